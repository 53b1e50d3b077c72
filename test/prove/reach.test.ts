import { afterAll, expect, test } from 'vitest';
import { loadFile } from '../../src/elaborate/load.js';
import { Prover } from '../../src/prove/prover.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { bundled } from '../../src/support/paths.js';

const prover = new Prover(loadRulebook(), { smt: true, timeoutSeconds: 600, jobs: 1 });
afterAll(() => prover.close());

const { definitions, diagnostics } = loadFile(bundled('test', 'prove', 'fixtures', 'reach.idx'));

test('the fixture loads', () => {
  expect(diagnostics).toEqual([]);
});

test.each(definitions.map((definition) => [definition.name, definition]))('%s is proved', async (_, definition) => {
  const { verdicts } = await prover.prove(definition, definition.propagators[0]);
  expect([verdicts.correct.status, verdicts.checking.status]).toEqual(['proved', 'proved']);
});
