import { inspect } from 'node:util';
import * as solver from 'idxprove/solver';
import { describe, expect, test } from 'vitest';

const { EQ, INSET, LEQ, LINEAR_EQ, MAX_VALUE, Model, NEQ, OverflowError, RequiresError, SUM, TIMES } = solver;

describe('variables', () => {
  test('take bounds, or values and ranges in any order', () => {
    const model = new Model();
    expect(model.intVar(-1, 2).values()).toEqual([-1, 0, 1, 2]);
    expect(model.intVar([7, [1, 3], 4, [2, 3], [9, 8]]).ranges()).toEqual([[1, 4], [7, 7]]);
    expect(model.intVars(2, new Set([5, 1])).map(String)).toEqual(['{1, 5}', '{1, 5}']);
    expect(inspect(model.boolVar())).toBe('IntVar {0..1}');
  });

  test('of a billion values are narrowed without a walk', () => {
    const model = new Model();
    const [x, y] = model.intVars(2, 0, 1e9);
    NEQ(model, x, 5e8);
    INSET(model, y, [[10, 6e8], [7e8, 2e9]]);
    EQ(model, x, y);
    expect(model.propagate()).toBe(true);
    expect(String(y)).toBe('{10..499999999, 500000001..600000000, 700000000..1000000000}');
    expect(model.solve({ maximize: x, branch: { variables: [y], value: 'reverse_split' } }).value(y)).toBe(1e9);
  });
});

describe('posting', () => {
  test('takes an integer for a variable, and a named propagator', () => {
    const model = new Model();
    const x = model.intVar([0, 4]);
    const [weak, strong] = model.intVars(2, 0, 9);
    SUM(model, [x, 1], weak);
    solver.SUM_domain(model, [x, 1], strong);
    model.propagate();
    expect([String(weak), String(strong)]).toEqual(['{1..5}', '{1, 5}']);
  });

  test('chooses the overload by the arguments', () => {
    const model = new Model();
    const [x, y] = model.intVars(2, 0, 2);
    // Only the overload for a constant takes one that no variable could hold.
    NEQ(model, x, 2 ** 40);
    NEQ(model, 0, x);
    NEQ(model, x, y);
    expect(model.solutions().count()).toBe(4);
  });

  test('copies arrays', () => {
    const model = new Model();
    const [weights, xs] = [[1, 2], model.intVars(2, 0, 4)];
    const before = [...xs];
    LINEAR_EQ(model, weights, xs, 4);
    weights[0] = 100;
    expect(model.solutions().count()).toBe(3);
    expect(xs.every((x, i) => x === before[i])).toBe(true);
  });

  test('refuses what may overflow, unless the constraints so far narrow it enough', () => {
    const model = new Model();
    const [x, y, z] = model.intVars(3, 0, MAX_VALUE);
    expect(() => TIMES(model, x, y, z)).toThrow(OverflowError);
    expect(model.solutions({ nodeLimit: 1 }).statistics.propagators).toBe(0);
    LEQ(model, x, 1000);
    TIMES(model, x, y, z);
    EQ(model, z, 2 * 997);
    expect(model.solutions().count()).toBe(3);
  });
});

test('variables, solutions and searches print as their content', () => {
  const model = new Model();
  const x = model.intVar([1, [3, 5]]);
  expect([`${x}`, inspect(x), JSON.stringify(x)]).toEqual(['{1, 3..5}', 'IntVar {1, 3..5}', '[[1,1],[3,5]]']);
  expect(inspect(model.solve())).toBe('{ values: [ 1 ] }');
  expect(inspect(model.solutions())).toMatch(/^{\s+status: 'open',\s+statistics: /);
});

describe('bad input', () => {
  const model = new Model();
  const x = model.intVar(0, 5);
  const stranger = new Model().intVar(0, 5);

  test.each([
    [() => model.intVar(0.5, 2), TypeError, 'min must be an integer, not 0.5.'],
    [() => model.intVar(0), TypeError, 'max must be an integer, not undefined.'],
    [() => model.intVar(0, 2 ** 31), RangeError, 'max must lie within ±2147483646'],
    [() => model.intVar(0, Infinity), RangeError, 'max must lie within'],
    [() => model.intVar('12'), TypeError, "not the string '12'"],
    [() => model.intVar([[1, 2, 3]]), TypeError, 'values[0] must be an integer, not an array.'],
    [() => model.intVars(-1, 0, 1), RangeError, 'count must not be negative'],
    [() => x.value, Error, 'not fixed'],
    [() => SUM([x], x), TypeError, 'The first argument must be a Model, not an array.'],
    [() => SUM(model, [x]), TypeError, 'Expected SUM(vint[] X, vint N), but after the model came (an array).'],
    [() => SUM(model, x, x), TypeError, 'SUM: X must be an array, not a variable.'],
    [() => SUM(model, [x].concat(Array(2)), x), TypeError, 'SUM: X[1] must be a variable or an integer, not undefined'],
    [() => SUM(model, [x], stranger), TypeError, 'SUM: N belongs to another model.'],
    [() => EQ(model, x, true), TypeError, 'EQ(vint X, vint Y) or EQ(vint X, int c)'],
    [() => EQ(model, x, NaN), TypeError, 'EQ: c must be an integer, not NaN.'],
    [() => EQ(model, x, 2 ** 52), OverflowError, 'EQ: c must lie within'],
    [() => LINEAR_EQ(model, [], [x], 3), RequiresError, "'requires': card(rng(a)) = card(rng(X))."],
    [() => LINEAR_EQ(model, Int32Array.of(1), [x], 3), TypeError, 'a must be an array, not a typed array.'],
    [() => x < 3, TypeError, 'A variable is no number'],
    [() => model.solve({ minimise: x }), TypeError, "not 'minimise'"],
    [() => model.solve({ minimize: x, maximize: x }), TypeError, 'not both'],
    [() => model.solve({ branch: [x] }), TypeError, 'A branching is an object with the keys'],
    [() => model.solve({ branch: { variables: [x], value: 'least' } }), RangeError, "Unknown value order 'least'"],
    [() => model.solve({ timeLimit: -1 }), RangeError, 'timeLimit'],
    [() => model.solve({ signal: new AbortController() }), TypeError, 'signal must be an AbortSignal'],
    [() => model.solve({ seed: 0.5 }), TypeError, 'seed must be an integer'],
    [() => model.solve({ project: 1 }), TypeError, 'project must be true or false'],
    [() => model.solve().values(x), TypeError, 'must be an array, not a variable'],
    [() => model.solve().value(stranger), RangeError, 'not in the model'],
  ])('%s is refused, and loses nothing', (action, kind, message) => {
    expect(action).toThrow(kind);
    expect(action).toThrow(message);
    expect(model.solutions().count()).toBe(6);
  });
});
