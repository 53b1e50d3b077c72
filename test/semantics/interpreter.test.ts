// The interpreter is the meaning of the language, so these values are worked out by hand.
import { describe, expect, test } from 'vitest';
import { parseTerm } from '../../src/elaborate/rules.js';
import { Budget, OutOfSteps, Undefined } from '../../src/semantics/errors.js';
import { evaluate, meetsRequires } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { propagate, runOnce } from '../../src/semantics/propagate.js';
import { Variable } from '../../src/semantics/store.js';
import { Random } from '../../src/support/random.js';

const read = (text) => parseTerm(text, 'vint X, vint Y, vint Z, vint Same, int[] w', 'param');
const setOf = (...values) => IntSet.of(values.map(BigInt));

const store = {
  values: new Map(
    Object.entries({ X: new Variable(0), Y: new Variable(1), Z: new Variable(2), Same: new Variable(0), w: [4n, -1n] }),
  ),
  domains: [setOf(1, 2, 5), setOf(0, 1, 2, 3), setOf(7)],
};

function thrownBy(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

describe('expressions', () => {
  test.each([
    ['-7 / 2', -3n],
    ['7 / -2', -3n],
    ['-7 mod 2', -1n],
    ['7 mod -2', 1n],
    ['floordiv(-7, 2)', -4n],
    ['floordiv(-7, -2)', 3n],
    ['ceildiv(-7, 2)', -3n],
    ['ceildiv(7, 2)', 4n],
    ['4294967296 * 4294967296 + 1', 18446744073709551617n],
    ['sup + 3', Infinity],
    ['3 - sup', -Infinity],
    ['abs(inf)', Infinity],
    ['sum(i in emptyset)(i)', 0n],
    ['min(i in emptyset)(i)', Infinity],
    ['max(emptyset)', -Infinity],
    ['and(i in emptyset)(false)', true],
    ['or(i in emptyset)(true)', false],
    ['sup memberOf univ', false],
    ['card(1 .. 1000000000)', 1000000000n],
    ['sum(i in rng(w))(w[i] * (i + 1))', 2n],
    ['max(X) - min(Y) + val(Z)', 12n],
    ['ground(Z) and not ground(X)', true],
    ['false and 1 / 0 = 0', false],
    ['true or w[2] = 0', true],
    ['false implies w[2] = 0', true],
    ['if true then 1 else 1 / 0', 1n],
    ['or(i in 0 .. 5)(w[i] < 0)', true],
    ['and(i in 0 .. 5)(w[i] > 0)', false],
  ])('%s is %s', (text, value) => {
    expect(evaluate(read(text), store)).toBe(value);
  });

  test.each([
    ['3 .. 2', IntSet.EMPTY],
    ['{sup, 1}', setOf(1)],
    ['-dom(X)', setOf(-5, -2, -1)],
    ['dom(X) + 1', setOf(2, 3, 6)],
    ['{1, 2} - {0, 10}', setOf(-9, -8, 1, 2)],
    ['{2, 3} * {-1, 2}', setOf(-3, -2, 4, 6)],
    ['{7} / {0, 2, -3}', setOf(-2, 3)],
    ['{7} mod {0}', IntSet.EMPTY],
    ['{i in dom(Y) : i mod 2 = 1}', setOf(1, 3)],
    ['sum(i in emptyset)(dom(X))', setOf(0)],
    ['sum(i in rng(w))({0, w[i]})', setOf(-1, 0, 3, 4)],
    ['inter(i in emptyset)(dom(X))', IntSet.UNIVERSE],
    ['univ minus (inf .. 0)', IntSet.range(1n, Infinity)],
  ])('%s is the set %s', (text, value) => {
    expect(evaluate(read(text), store)).toEqual(value);
  });

  test.each([
    '1 / 0',
    '1 mod 0',
    'ceildiv(1, 0)',
    'w[2]',
    'w[-1]',
    'inf + sup',
    'sup - sup',
    '0 * sup',
    'floordiv(inf, 2)',
    '(0 .. sup) * {1}',
    'card(univ)',
    'or(i in 0 .. sup)(true)',
    'or(i in 0 .. 5)(w[i] = 0)',
    'val(X)',
  ])('%s is undefined', (text) => {
    expect(thrownBy(() => evaluate(read(text), store))).toBeInstanceOf(Undefined);
  });

  test('a long loop ends with the budget', () => {
    const sum = () => evaluate(read('sum(i in 1 .. 1000000000)(i)'), store, { budget: new Budget(1000) });
    expect(thrownBy(sum)).toBeInstanceOf(OutOfSteps);
  });
});

describe('instructions', () => {
  const run = (text, how = propagate) => how(read(`do { ${text} }`), store);

  test('each runs on the store that the one before left', () => {
    expect(run('X in 2 .. sup; Y in dom(X);', runOnce)).toEqual([setOf(2, 5), setOf(2), setOf(7)]);
  });

  test('they repeat until nothing changes', () => {
    const text = 'Y in dom(X); X in 2 .. sup;';
    expect(run(text, runOnce)[1]).toEqual(setOf(1, 2));
    expect(run(text)[1]).toEqual(setOf(2));
  });

  test('forall reads its set once, and once its condition', () => {
    expect(run('forall(v in dom(Y)) { Y in inf .. 1; X in univ minus {v}; }', runOnce)[0]).toEqual(setOf(5));
    expect(run('once(min(Y) = 0) { Y in 1 .. sup; X in {5}; }')[0]).toEqual(setOf(5));
  });

  test('an empty domain or fail ends the run at once', () => {
    expect(run('X in {3}; Y in {1 / 0};')).toBeUndefined();
    expect(run('fail; Y in {1 / 0};')).toBeUndefined();
  });

  test('a variable that is passed twice has one domain', () => {
    expect(run('X in inf .. max(Same) - 1;')).toBeUndefined();
  });
});

test.each([
  ['val(X) >= 1', true],
  ['val(X) != 2', false],
  ['val(X) != 3', true],
  ['val(X) = val(Same)', true],
  ['val(X) + val(Y) > 1', false],
  ['7 / val(Y) > 0', false],
])('requires { %s } is met by every assignment: %s', (text, isMet) => {
  expect(meetsRequires(read(text), store)).toBe(isMet);
});

test('sets of ranges agree with sets of values', () => {
  const random = new Random(1);
  const values = () => Array.from({ length: random.between(0, 6) }, () => random.between(-5, 5));
  for (let round = 0; round < 300; round++) {
    const [left, right] = [values(), values()];
    const [one, other] = [setOf(...left), setOf(...right)];
    expect(one.union(other)).toEqual(setOf(...left, ...right));
    expect(one.inter(other)).toEqual(setOf(...left.filter((value) => right.includes(value))));
    expect(one.minus(other)).toEqual(setOf(...left.filter((value) => !right.includes(value))));
    expect(one.plus(other)).toEqual(setOf(...left.flatMap((a) => right.map((b) => a + b))));
    expect(one.isSubsetOf(other)).toBe(left.every((value) => right.includes(value)));
    expect([...one.values()].map(Number)).toEqual([...new Set(left)].sort((a, b) => a - b));
  }
});
