import { describe, expect, test } from 'vitest';
import { Facts } from '../../src/derive/facts.js';
import { residue } from '../../src/derive/monotonicity.js';
import { readyAndDefined, settle } from '../../src/derive/settle.js';
import { tidy } from '../../src/derive/tidy.js';
import { canonical } from '../../src/rewrite/chains.js';
import { allSteps } from '../../src/rewrite/derivation.js';
import { record } from '../../src/rewrite/record.js';
import { replay } from '../../src/rewrite/replay.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { printTerm } from '../../src/syntax/printer.js';
import { CASES, OPTIONS, termOf } from './case-files.js';

const rulebook = loadRulebook();

/** What the product does with a normal form before it uses it. */
const FINISHES = {
  monotonicity: (term) => tidy(residue(term)),
  entailment: (term) => tidy(settle(term, Facts.NONE, readyAndDefined)),
  guards: (term) => settle(term, Facts.NONE),
};

describe.each([...new Set(CASES.map(({ family }) => family))])('%s', (family) => {
  for (const { title, input, result, rules, declared } of CASES.filter((entry) => entry.family === family)) {
    test(title, () => {
      const start = termOf(input, declared);
      const derivation = rulebook.rewrite(family, start, OPTIONS[family]);
      const written = termOf(result, declared);
      const expected = family === 'simplification' ? canonical(written) : written;

      expect(derivation.ending).toEqual({ kind: 'fixpoint' });
      expect(printTerm(FINISHES[family]?.(derivation.term) ?? derivation.term)).toBe(printTerm(expected));
      expect(allSteps(derivation.steps).map((step) => step.rule.name)).toEqual(expect.arrayContaining(rules));
      const replayed = replay(rulebook.system(family, OPTIONS[family]?.mechanisms), start, record(derivation));
      expect(replayed.error ?? replayed.term === derivation.term).toBe(true);
    });
  }
});
