import { expect, test } from 'vitest';
import { guardPropagator } from '../../src/derive/guards.js';
import { testStrength } from '../../src/search/strength.js';
import { rulebook } from '../search/support.js';
import { DEFINITIONS } from './definitions.js';

const named = DEFINITIONS.flatMap((definition) =>
  definition.propagators
    .filter(({ name }) => name === 'domain')
    .map((propagator) => guardPropagator(definition, propagator, rulebook)),
);

test.each(named)('$definition.name keeps the promise of its name, `domain`', (propagator) => {
  const { domain } = testStrength(propagator, ['domain'], 150_000);
  expect(domain.shortfall).toBeUndefined();
  expect(domain.stores).toBeGreaterThan(5);
});
