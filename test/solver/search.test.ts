import * as solver from 'idxprove/solver';
import { describe, expect, test } from 'vitest';
import { VALUE_ORDERS, VARIABLE_ORDERS } from '../../src/solver/search/orders.js';

const { ALLDIFFERENT, LINEAR_LEQ, LT, MAX_VALUE, Model, NEQ, NEQ_OFFSET, SCALAR_PRODUCT } = solver;

function queens(n) {
  const model = new Model();
  const rows = model.intVars(n, 1, n);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) for (const c of [0, j - i, i - j]) NEQ_OFFSET(model, rows[i], rows[j], c);
  }
  return { model, rows };
}

/** It has no solution, and value propagation needs 19! nodes to see that. */
function pigeons() {
  const model = new Model();
  ALLDIFFERENT(model, model.intVars(20, 1, 19));
  return model;
}

describe('orders', () => {
  test.each(VARIABLE_ORDERS)('%s finds each solution once, with every value order', (variable) => {
    const { model, rows } = queens(7);
    for (const value of VALUE_ORDERS) {
      const found = [...model.solutions({ branch: { variables: rows, variable, value } })];
      expect(new Set(found.map((solution) => solution.values(rows).join())).size).toBe(40);
      expect(found).toHaveLength(40);
    }
  });

  test.each([
    ['min', [-3, 0, 1, 2, 9]],
    ['max', [9, 2, 1, 0, -3]],
    ['middle', [2, 1, 0, -3, 9]],
    ['median', [1, 0, 2, -3, 9]],
    ['split', [-3, 0, 1, 2, 9]],
    ['reverse_split', [9, 2, 1, 0, -3]],
    ['interval', [-3, 0, 1, 2, 9]],
    ['exclude_min', [9, 2, 1, 0, -3]],
    ['exclude_max', [-3, 0, 1, 2, 9]],
  ])('%s tries values in its order', (value, expected) => {
    const model = new Model();
    const x = model.intVar([9, -3, [0, 2]]);
    expect([...model.solutions({ branch: { variables: [x], value } })].map((s) => s.value(x))).toEqual(expected);
  });

  test.each([
    ['input_order', 0],
    ['first_fail', 1],
    ['anti_first_fail', 2],
    ['smallest', 3],
    ['largest', 4],
    ['max_regret', 5],
    ['occurrence', 6],
    ['most_constrained', 7],
    ['dom_w_deg', 7],
  ])('%s picks its variable', (variable, expected) => {
    const model = new Model();
    const domains = [[1, 2, 3], [1, 2], [[1, 9]], [-5, -4, 0], [1, 2, 50], [1, 8, 9], [[1, 8]], [1, 2]];
    const xs = domains.map((domain) => model.intVar(domain));
    for (const i of [6, 6, 6, 7, 7]) NEQ(model, xs[i], model.intVar([-99, 1, 99]));
    // Of all variables, only the one that is picked first can get its greatest value.
    const tops = xs.map((x) => {
      const top = model.boolVar();
      solver.EQ_REIF(model, x, x.max, top);
      return top;
    });
    solver.SUM_LEQ(model, tops, 1);
    const solution = model.solve({ branch: { variables: xs, variable, value: 'max' } });
    expect(solution.values(tops).indexOf(1)).toBe(expected);
  });

  test('random orders repeat for a seed, and differ between seeds', () => {
    const model = new Model();
    const variables = model.intVars(5, 0, 1e9);
    const first = (seed) => model.solve({ branch: { variables, variable: 'random', value: 'random' }, seed });
    expect(first(1).values(variables)).toEqual(first(1).values(variables));
    expect(first(1).values(variables)).not.toEqual(first(2).values(variables));
  });

  test('branchings are taken in turn, and the other variables follow', () => {
    const model = new Model();
    const [a, b, c] = model.boolVars(3);
    const branch = [{ variables: [c], value: 'max' }, { variables: [a] }];
    const digits = (options) => [...model.solutions(options)].map((s) => s.values([c, a, b]).join('')).join(' ');
    expect(digits({ branch })).toBe('100 101 110 111 000 001 010 011');
    expect(digits({ branch, project: true })).toBe('100 110 000 010');
  });
});

describe('a search', () => {
  test('takes the nodes that Gecode takes for 20 queens', () => {
    const search = queens(20).model.solutions();
    search.next();
    expect(search.statistics).toMatchObject({ nodes: 74651, failures: 37320, solutions: 1, propagators: 570 });
  });

  test('improves until the optimum, in either direction', () => {
    const model = new Model();
    const amounts = model.intVars(3, 0, 3);
    const profit = model.intVar(-MAX_VALUE, MAX_VALUE);
    LINEAR_LEQ(model, [4, 3, 2], amounts, 9);
    SCALAR_PRODUCT(model, [15, 10, -7], amounts, profit);
    const search = model.solutions({ maximize: profit });
    expect([...search].map((solution) => solution.value(profit))).toEqual([0, 10, 20, 30]);
    expect(search.status).toBe('complete');
    expect(model.solve({ minimize: profit }).values([...amounts, profit])).toEqual([0, 0, 3, -21]);
  });

  test('goes straight to the best value of a free objective', () => {
    const model = new Model();
    const x = model.intVar(0, 1e9);
    expect([...model.solutions({ maximize: x })].map((solution) => solution.value(x))).toEqual([1e9]);
  });

  test('leaves the model as it was, to be changed and searched again', () => {
    const { model, rows } = queens(6);
    const first = model.solve();
    expect(rows[0].values()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(model.solutions().count()).toBe(4);
    LT(model, rows[0], rows[5]);
    expect(model.solutions().count()).toBe(2);
    expect(first.values(rows)).toEqual([2, 4, 6, 1, 3, 5]);
  });

  test('that was left suspended gives way to a change, and says so', () => {
    const { model, rows } = queens(6);
    const search = model.solutions();
    search.next();
    NEQ(model, rows[0], 2);
    expect(() => search.next()).toThrow('its model was changed');
    expect(model.solutions().count()).toBe(3);
  });

  test('goes 200,000 choices deep', () => {
    const model = new Model();
    const xs = model.intVars(200_000, 0, 2);
    for (let i = 1; i < xs.length; i++) NEQ(model, xs[i - 1], xs[i]);
    const search = model.solutions();
    expect(search.next().value.values(xs.slice(-2))).toEqual([0, 1]);
    expect(search.statistics.peakDepth).toBe(200_000);
  });

  test('of a model without variables has one solution, and with an empty domain none', () => {
    const model = new Model();
    expect(model.solutions().count()).toBe(1);
    model.intVar(1, 0);
    expect([model.solve(), model.propagate()]).toEqual([undefined, false]);
  });
});

describe('limits', () => {
  test('on nodes are exact, and one that is not needed does not show', () => {
    const limited = pigeons().solutions({ nodeLimit: 1000 });
    expect([limited.count(), limited.status, limited.statistics.nodes]).toEqual([0, 'nodeLimit', 1000]);
    const model = new Model();
    model.boolVar();
    const enough = model.solutions({ nodeLimit: 3 });
    expect([enough.count(), enough.status]).toEqual([2, 'complete']);
  });

  test('on time end a search', () => {
    const search = pigeons().solutions({ timeLimit: 20 });
    expect([search.count(), search.status]).toEqual([0, 'timeLimit']);
  });

  test('on time end a propagation that creeps, which a later search takes up again', () => {
    const model = new Model();
    const [x, y] = model.intVars(2, -MAX_VALUE, MAX_VALUE);
    LT(model, x, y);
    LT(model, y, x);
    const search = model.solutions({ timeLimit: 20 });
    expect([search.count(), search.status]).toEqual([0, 'timeLimit']);
    solver.INSET(model, x, [[0, 100]]);
    expect(model.propagate()).toBe(false);
  });

  test('a signal ends a search between solutions', () => {
    const controller = new AbortController();
    const search = queens(8).model.solutions({ signal: controller.signal });
    search.next();
    controller.abort();
    expect([search.count(), search.status]).toEqual([1, 'aborted']);
  });

  test('with for await, a timer can end a search', async () => {
    const search = pigeons().solutions({ signal: AbortSignal.timeout(20) });
    for await (const solution of search) expect.unreachable(String(solution));
    expect(search.status).toBe('aborted');
  });

  test('for await gives the same solutions, and break releases the model', async () => {
    const { model, rows } = queens(6);
    const found = [];
    for await (const solution of model.solutions()) if (found.push(solution.value(rows[0])) === 3) break;
    expect([found, rows[0].size]).toEqual([[2, 3, 4], 6]);
  });
});
