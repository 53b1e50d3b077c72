import { describe, expect, test } from 'vitest';
import { canonical } from '../../src/rewrite/chains.js';
import { allSteps } from '../../src/rewrite/derivation.js';
import { record } from '../../src/rewrite/record.js';
import { replay } from '../../src/rewrite/replay.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { printTerm } from '../../src/syntax/printer.js';
import { CASES, OPTIONS, termOf } from './case-files.js';

const rulebook = loadRulebook();

describe.each([...new Set(CASES.map(({ family }) => family))])('%s', (family) => {
  for (const { title, input, result, rules, declared } of CASES.filter((entry) => entry.family === family)) {
    test(title, () => {
      const start = termOf(input, declared);
      const derivation = rulebook.rewrite(family, start, OPTIONS[family]);
      const written = termOf(result, declared);
      const expected = family === 'simplification' ? canonical(written) : written;

      expect(derivation.ending).toEqual({ kind: 'fixpoint' });
      expect(printTerm(derivation.term)).toBe(printTerm(expected));
      expect(allSteps(derivation.steps).map((step) => step.rule.name)).toEqual(expect.arrayContaining(rules));
      const replayed = replay(rulebook.system(family, OPTIONS[family]?.mechanisms), start, record(derivation));
      expect(replayed.error ?? replayed.term === derivation.term).toBe(true);
    });
  }
});
