// The examples of sections 6.1 and 7.1 of the paper.
import { expect, test } from 'vitest';
import { entailmentTest, satisfiabilityTest } from '../../src/derive/entailment.js';
import { residue } from '../../src/derive/monotonicity.js';
import { parseTerm } from '../../src/elaborate/rules.js';
import { plain } from '../../src/ir/annotations.js';
import { make, TRUE } from '../../src/ir/term.js';
import { printInstructions, printTerm } from '../../src/syntax/printer.js';
import { guarded, rulebook } from '../search/support.js';

test.each([
  ['X in {val(Y)};', 'once(ground(Y)) X in {val(Y)};', true],
  [
    'B in b2i(val(X) = v) .. b2i(v memberOf dom(X));',
    'B in b2i(ground(X) and val(X) = v) .. b2i(v memberOf dom(X));',
    true,
  ],
  ['once(min(B) = 1) X in {v};', 'once(min(B) = 1) X in {v};', false],
  ['once(min(B) >= 1) X in {v};', 'once(min(B) >= 1) X in {v};', true],
  ['once(val(B) = 1) X in {v};', 'once(ground(B) and val(B) = 1) X in {v};', true],
])('%s is guarded as %s, and monotonic is %s', (written, expected, isMonotonic) => {
  const body = plain(guarded(`def ROW(vint B, vint X, vint Y, int v) { propagator { ${written} } }`).body);
  expect(printInstructions(body).join(' ')).toBe(expected);
  const condition = residue(rulebook.rewrite('monotonicity', make('monotonicInstr', body)).term);
  expect(condition === TRUE).toBe(isMonotonic);
});

test('the two tests of EQ', () => {
  const checker = parseTerm('val(X) = val(Y)', 'vint X, vint Y', 'param');
  expect(printTerm(satisfiabilityTest(checker, rulebook).term)).toBe('not dom(X) inter dom(Y) = emptyset');
  expect(printTerm(entailmentTest(checker, rulebook).term)).toBe('ground(X) and ground(Y) and val(X) = val(Y)');
});
