// What docs/language.md says of expressions, from source text through to the reference interpreter.
import { expect, test } from 'vitest';
import { loadSource } from '../../src/elaborate/load.js';
import { Undefined } from '../../src/semantics/errors.js';
import { evaluate } from '../../src/semantics/evaluate.js';

function valueOf(formula: string) {
  const { definitions, diagnostics } = loadSource(`def T() { propagator { } checker { ${formula} } }`, 'test.idx');
  expect(diagnostics).toEqual([]);
  return evaluate(definitions[0].checker!, { values: new Map(), domains: [] });
}

const TRUTHS = {
  division: [
    '-7 / 2 = -3',
    '7 / -2 = -3',
    '-7 mod 2 = -1',
    '7 mod -2 = 1',
    'floordiv(-7, 2) = -4',
    'ceildiv(-7, 2) = -3',
    'ceildiv(7, -2) = -3',
  ],
  infinities: [
    'sup + 3 = sup',
    'inf - 3 = inf',
    '-inf = sup',
    'abs(inf) = sup',
    'min(sup, 3) = 3',
    'sup - inf = sup',
    'not sup memberOf univ',
    '{sup} = emptyset',
    'inf .. sup = univ',
    'sup .. sup = emptyset',
    '3 .. 2 = emptyset',
    '{} = emptyset',
  ],
  'empty aggregates': [
    'sum(i in emptyset)(i) = 0',
    'sum(i in emptyset)({i}) = {0}',
    'min(i in emptyset)(i) = sup',
    'max(i in emptyset)(i) = inf',
    'and(i in emptyset)(false)',
    'not or(i in emptyset)(true)',
    'union(i in emptyset)({i}) = emptyset',
    'inter(i in emptyset)({i}) = univ',
    'min(emptyset) = sup and max(emptyset) = inf',
  ],
  'set arithmetic': [
    'min(univ) = inf and max(3 .. sup) = sup',
    '-{1, 2} = {-1, -2}',
    '-(1 .. sup) = inf .. -1',
    '{1, 2} * 3 = {3, 6}',
    '10 - {1, 2} = 8 .. 9',
    '{6} / {0, 2} = {3}',
    '{7} mod {0, 2} = {1}',
    '{6} / 0 = emptyset',
    '(1 .. sup) + {1} = 2 .. sup',
    'univ + emptyset = emptyset',
  ],
  precedence: [
    '1 + 2 * 3 = 7',
    '1 - 2 - 3 = -4',
    '2 * 3 mod 4 = 2',
    '- 2 * 3 = -6',
    '- - 2 = 2',
    '1 - -1 = 2',
    '1 .. 2 + 1 = {1, 2, 3}',
    '{1} union {2} inter {3} = {1}',
    '{1, 2} minus {1} union {1} = {1, 2}',
    '{1} union {2} minus {1} = {2}',
    '1 .. 5 inter 4 .. 9 = 4 .. 5',
    '1 .. 5 minus 2 .. 4 = {1, 5}',
    'true or false and false',
    'not false and true',
    'not 1 = 2',
    'not not true',
    'false implies false implies false',
    'not (true or false implies false)',
    '(1 < 2) = true',
    '(1 < 2) != false',
  ],
  'short circuits': [
    '{1} != {2}',
    '(if true then 1 else 1 / 0) = 1',
    'if false then false else false or true',
    '(if true then if false then 1 else 2 else 3) = 2',
    'true or 1 / 0 = 1',
    'not (false and 1 / 0 = 1)',
    'false implies 1 / 0 = 1',
    'or(i in 0 .. 1)(1 / (1 - i) = 1)',
    'not and(i in 0 .. 1)(1 / (1 - i) = 2)',
  ],
  'the rest': [
    'sum(i in 1 .. 2)(sum(i in 1 .. i)(i)) = 4',
    'card({i in 1 .. 9 : i mod 3 = 0}) = 3',
    'card({1, 1, 2}) = 2',
    '007 = 7',
    '99999999999999999999 + 1 = 100000000000000000000',
    'true and and(i in {1})(true)',
    'false or or(i in {1})(true)',
    '{1} union union(i in {2})({i}) = 1 .. 2',
    '{1} inter inter(i in {1})({i}) = {1}',
    'true and (1 < 2)',
    '{1} union ({2}) = 1..2',
    'min({1, 2}) = 1 and min(1, 2) = 1 and min(i in {1, 2})(-i) = -2',
    'sum(i in 1 .. 2)(i) * 2 = 6',
    'sum(i in 1 .. 2)(0 .. i) = 0 .. 3',
    'emptyset subseteq emptyset',
    '1..3 subseteq 0..sup',
    'b2i(true) + b2i(false) = 1',
    'min(i in {1})(sup) = sup',
    'sum(i in 1 .. 2)(sup) = sup',
    'inf < sup and inf <= inf and sup = sup',
  ],
};

test.each(Object.entries(TRUTHS))('%s', (_, formulas) => {
  expect(formulas.filter((formula) => valueOf(formula) !== true)).toEqual([]);
});

test.each([
  '1 / 0 = 0',
  '1 mod 0 = 0',
  'floordiv(1, 0) = 0',
  'ceildiv(sup, 1) = 0',
  'inf + sup = 0',
  'sup - sup = 0',
  '0 * sup = 0',
  '{1} * sup = emptyset',
  '(0 .. sup) * {1} = emptyset',
  '{1} / (1 .. sup) = emptyset',
  'card(univ) = 0',
  'or(i in 0 .. sup)(true)',
  '{i in univ : i = 0} = {0}',
  '1 / 0 = 1 or true',
])('%s is undefined', (formula) => {
  expect(() => valueOf(formula)).toThrow(expect.any(Undefined));
});
