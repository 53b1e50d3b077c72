import { describe, expect, test } from 'vitest';
import { Refuter } from '../../src/search/counterexample.js';
import { PROPERTIES } from '../../src/search/types.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { Variable } from '../../src/semantics/store.js';
import { guarded, plainStore } from './support.js';

function refute(source, { effort = 'quick', properties = PROPERTIES } = {}) {
  const propagator = guarded(source);
  const refuter = new Refuter(propagator);
  const found = refuter.search(properties, effort);
  const storeOf = (property) => plainStore(propagator, found.get(property).store);
  return { propagator, refuter, found, refuted: PROPERTIES.filter((property) => found.has(property)), storeOf };
}

function thoroughly(property, source) {
  return refute(source, { effort: 'thorough', properties: [property] });
}

const atMost = (instructions) => `def F(vint X, vint Y) {
  propagator {
    ${instructions}
  }
  checker { val(X) <= val(Y) }
}`;

describe('which properties fall', () => {
  test.each([
    ['X in inf .. max(Y);', []],
    ['X in inf .. max(Y) - 1;', ['singletonCorrect', 'correct', 'checking']],
    ['X in inf .. max(Y) + 1;', ['singletonComplete', 'checking']],
    ['X in inf .. max(Y); Y in max(X) .. sup;', ['monotonic', 'correct']],
    ['once(ground(X) or not ground(Y)) X in inf .. max(Y);', ['monotonic']],
    ['X in inf .. max(Y) + 0 / min(Y);', ['safe']],
  ])('%s', (instructions, expected) => {
    expect(refute(atMost(instructions)).refuted).toEqual(expected);
  });

  test('an undefined checker refutes safety alone', () => {
    const { refuted, found } = refute('def F(vint X) { propagator { X in -1 .. 1; } checker { 1 / val(X) != 0 } }');
    expect(refuted).toEqual(['safe']);
    expect(found.get('safe').description).toBe('in the checker, the divisor is zero');
  });

  test('without a checker, only safety and monotonicity are tried', () => {
    expect(refute('def F(vint X) { propagator { X in {max(X)}; } }').refuted).toEqual(['monotonic']);
  });
});

describe('a counterexample', () => {
  test('is small, and names the line and the value that it removes', () => {
    const { propagator, found, storeOf } = refute(atMost('X in inf .. max(Y);\nY in max(X) .. sup;'));
    const { store, solution, site, removed } = found.get('correct');
    expect(storeOf('correct')).toEqual({ X: [0, 1], Y: [0, 1] });
    expect(plainStore(propagator, store, solution)).toEqual({ X: [0], Y: [0] });
    expect(site.line).toBe(4);
    expect(removed).toEqual({ variable: store.values.get('Y'), value: 0n });
  });

  test('is the same in every run, whatever else the file holds', () => {
    const source = 'def F(vint[] X, vint N) { propagator { N in {sum(i in rng(X))(min(X[i]))}; } }';
    const unrelated = 'def G(vint Y) { propagator { Y in {7}; } }\n';
    expect(refute(unrelated + source).storeOf('monotonic')).toEqual(refute(source).storeOf('monotonic'));
  });

  test('repeats a variable only if it has to', () => {
    const { found } = thoroughly(
      'safe',
      `def F(vint X, vint Y) {
      propagator { once(min(Y) = 0) { X in 1 .. sup; Y in 0 .. 1 / b2i(min(Y) = 0); } }
    }`,
    );
    const { values } = found.get('safe').store;
    expect(values.get('X').id).toBe(values.get('Y').id);
    expect(refute(atMost('X in inf .. max(Y) - 1;')).found.get('correct').store.domains).toHaveLength(2);
  });
});

describe('stores that chance would not give', () => {
  test("a value at one of the def's own numbers", () => {
    const { storeOf } = refute(atMost('X in inf .. max(Y); Y in inf .. 24 * 3600;'));
    expect(storeOf('correct')).toEqual({ X: [0], Y: [86401] });
  });

  test("a length at one of the def's own numbers", () => {
    const { storeOf } = thoroughly(
      'checking',
      `def F(vint[] X) {
      propagator { forall(i in rng(X) inter (0 .. 63)) X[i] in 0 .. sup; }
      checker { and(i in rng(X))(val(X[i]) >= 0) }
    }`,
    );
    expect(storeOf('checking').X).toEqual([...Array(64).fill([0]), [-1]]);
  });

  test('a demanding requires', () => {
    const { storeOf } = thoroughly(
      'safe',
      `def F(int[] a, vint[] X, int k) {
      requires {
        card(rng(X)) >= 10 and card(rng(a)) = 2 * card(rng(X)) and k > 500 and k mod 7 = 3 and
        and(i in rng(X))(val(X[i]) > a[2 * i])
      }
      propagator { X[10] in 0 .. sup; }
    }`,
    );
    const { a, X, k } = storeOf('safe');
    expect([a.length, X.length, k % 7]).toEqual([20, 10, 3]);
  });

  test('constraint arguments that are opposite', () => {
    const meta = (posted) => `def F(vint X, vint B, cstr C, cstr NC) {
      requires { opposite(C, NC) }
      propagator { B in 0 .. 1; once(min(B) >= 1) post(C(X)); once(max(B) <= 0) post(NC(${posted})); }
      checker { val(B) = b2i(check(C(X))) }
    }`;
    expect(refute(meta('X')).refuted).toEqual([]);
    expect(refute(meta('B')).refuted).toContain('correct');
  });

  test('huge sets end the run, not the search', () => {
    const source = atMost('once(max(X) > 1) X in union(i in 0 .. 1000000000)({2 * i}); X in inf .. max(Y) + 1;');
    expect(thoroughly('safe', source).refuted).toEqual([]);
    expect(thoroughly('checking', source).refuted).toEqual(['checking']);
  });
});

describe('vacuity', () => {
  test.each([
    ['k > 3', 'val(X) = 5 * k', true, true],
    ['k > 3', 'val(X) < val(X)', true, false],
    ['k > 3 and k < 2', 'true', false, false],
  ])('requires %s, checker %s', (requires, checker, sawStore, sawSolution) => {
    const source = `def F(vint X, int k) { requires { ${requires} } propagator { } checker { ${checker} } }`;
    expect(refute(source, { properties: [] }).refuter).toMatchObject({ sawStore, sawSolution });
  });
});

describe('a hint from outside', () => {
  const propagator = guarded(atMost('X in inf .. max(Y); once(val(X) / 1000 / 1000 = 77) fail;'));
  const hint = (...domains) => ({
    store: {
      values: new Map([
        ['X', new Variable(0)],
        ['Y', new Variable(1)],
      ]),
      domains: domains.map((values) => IntSet.of(values)),
    },
  });

  test('is confirmed and shrunk', () => {
    const { store } = new Refuter(propagator).confirm('singletonCorrect', hint([77_123_456n], [90_000_000n]));
    expect(plainStore(propagator, store)).toEqual({ X: [77_000_000], Y: [77_000_000] });
  });

  test('is dropped if the interpreter sees no fault', () => {
    expect(new Refuter(propagator).confirm('correct', hint([5n], [6n]))).toBeUndefined();
    expect(new Refuter(propagator).confirm('safe', hint([], [6n]))).toBeUndefined();
  });
});
