import { expect } from 'vitest';
import { storeData } from '../../src/api/stores.js';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadSource } from '../../src/elaborate/load.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';

export const rulebook = loadRulebook();

/** The first propagator of the source's last def. */
export function guarded(source) {
  const { definitions, diagnostics } = loadSource(source, 'test.idx');
  expect(diagnostics).toEqual([]);
  const definition = definitions.at(-1);
  return guardPropagator(definition, definition.propagators[0], rulebook);
}

/** A store as the JSON report gives it, with ordinary numbers. */
export function plainStore({ definition }, store, domains = store.domains) {
  const data = storeData(definition, store, domains);
  return JSON.parse(JSON.stringify(data, (_, value) => (typeof value === 'bigint' ? Number(value) : value)));
}
