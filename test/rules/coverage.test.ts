import { beforeAll, expect, test } from 'vitest';
import { countFirings } from '../../src/authoring/coverage.js';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadPaths } from '../../src/elaborate/load.js';
import { FALSE } from '../../src/ir/term.js';
import { analysesBy } from '../../src/prove/analyses.js';
import { Argument } from '../../src/prove/argument.js';
import { denial } from '../../src/prove/settler.js';
import { FAMILIES } from '../../src/rulebook/families.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { bundled } from '../../src/support/paths.js';
import { CASES, OPTIONS, termOf } from './case-files.js';

const rulebook = loadRulebook();
const firings = countFirings(rulebook);
const endings = new Set();
const correctByRules = [];

/** The prover's argument with the rules alone, and without its search for counterexamples. */
function argumentFor(definition, propagator) {
  const rewritten = (family, start) => rulebook.rewrite(family, start).term;
  return new Argument(guardPropagator(definition, propagator, rulebook), analysesBy(rewritten), async (obligation) =>
    rewritten('simplification', denial(obligation)) === FALSE
      ? { shown: true, by: 'rules', from: [obligation] }
      : { shown: false, open: obligation, reason: 'left to Z3' },
  );
}

beforeAll(async () => {
  rulebook.listen((_, { ending }) => endings.add(ending.kind));
  for (const definition of loadPaths([bundled('corpus')]).definitions) {
    for (const propagator of definition.propagators) {
      const argument = argumentFor(definition, propagator);
      await argument.prove('monotonic');
      await argument.prove('checking');
      correctByRules.push((await argument.prove('correct')).shown);
    }
  }
  for (const { family, input, declared } of CASES) rulebook.rewrite(family, termOf(input, declared), OPTIONS[family]);
});

test.each(FAMILIES)('every %s rule fires in the corpus or in a case', (family) => {
  const names = rulebook.rulesOf(family).map(({ name }) => name);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !firings.has(name))).toEqual([]);
});

test('every rewriting reaches a fixpoint', () => {
  expect([...endings]).toEqual(['fixpoint']);
});

test('the rules alone prove most of the corpus correct', () => {
  expect(correctByRules.filter(Boolean).length / correctByRules.length).toBeGreaterThan(0.75);
});
