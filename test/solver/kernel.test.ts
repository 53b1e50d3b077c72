import { describe, expect, test } from 'vitest';
import { MAX_VALUE } from '../../src/solver/int-var.js';
import { List } from '../../src/solver/kernel/list.js';
import { Propagation } from '../../src/solver/kernel/scheduler.js';
import { Store } from '../../src/solver/kernel/store.js';
import { Cell } from '../../src/solver/kernel/trail.js';
import { Random } from '../../src/support/random.js';
import { boundsOf, narrowAtRandom } from './domain-model.js';

const EVENTS = ['fixed', 'min', 'max', 'bounds', 'domain'] as const;

function range(min, width) {
  return Array.from({ length: width }, (_, i) => min + i);
}

function expectDomain(variable, values, random) {
  const [min, max] = [values[0], values.at(-1)];
  const bounds = boundsOf(values).items;
  const probe = random.between(min, max);
  expect({
    bounds: variable.ranges().flat().join(),
    size: variable.size,
    fixed: variable.isFixed,
    interval: variable.isInterval,
    has: [min - 1, probe, max + 1].map((value) => variable.has(value)),
    around: [variable.atMost(probe), variable.atLeast(probe)],
  }).toEqual({
    bounds: bounds.join(),
    size: values.length,
    fixed: values.length === 1,
    interval: bounds.length === 2,
    has: [false, values.includes(probe), false],
    around: [values.findLast((value) => value <= probe), values.find((value) => value >= probe)],
  });
}

describe('a domain', () => {
  // The widths lie on both sides of each change of representation.
  test.each([2, 7, 31, 32, 33, 64, 65, 300, 4096, 4097])('of width %i behaves like a set, and backtracks', (width) => {
    const random = new Random(width);
    for (const min of [0, -5, -MAX_VALUE, MAX_VALUE - width + 1]) {
      const store = new Store();
      const variable = store.newVariable(min, min + width - 1);
      let values = range(min, width);
      if (width > 7) values = narrowAtRandom(variable, values, random);
      const earlier = [];
      for (let step = 0; step < 250; step++) {
        if (earlier.length > 0 && (values.length === 1 || random.chance(0.15))) {
          store.pop();
          values = earlier.pop();
        } else if (earlier.length === 0 || random.chance(0.25)) {
          store.push();
          earlier.push(values);
        } else {
          values = narrowAtRandom(variable, values, random);
        }
        expectDomain(variable, values, random);
      }
    }
  });

  test('of the greatest width takes holes of any size', () => {
    const store = new Store();
    const variable = store.newVariable(-MAX_VALUE, MAX_VALUE);
    variable.remove(0);
    store.push();
    variable.narrow(new List([-MAX_VALUE, -2e9, 1e9, 1e9, 2e9, MAX_VALUE]));
    expect(variable.size).toBe(2 * (MAX_VALUE - 2e9 + 1) + 1);
    variable.setMin(-2e9 + 1);
    expect(String(variable)).toBe(`{1000000000, 2000000000..${MAX_VALUE}}`);
    store.pop();
    expect(variable.ranges()).toEqual([[-MAX_VALUE, -1], [1, MAX_VALUE]]);
    expect([0.5, NaN, Infinity, 2 ** 32 + 1].some((value) => variable.has(value))).toBe(false);
  });
});

test.each([40, 3000, 2 ** 21 - 2, 2 ** 21 + 2, 2 ** 40])('ranges in a span of %i are sorted and joined', (span) => {
  const random = new Random(span);
  for (let round = 0; round < 100; round++) {
    const least = random.pick([0, -span, 2 ** 45]);
    const starts = range(0, random.pick([1, 5, 200])).map(() => least + Math.floor(random.next() * (span - 35)));
    const ranges = starts.map((start) => [start, start + random.pick([0, 0, 1, 30, 31, 32, 33])]);
    ranges.push([least + span, least + span], [least, least]);
    const values = new Set(ranges.flatMap(([low, high]) => range(low, high - low + 1)));
    const list = new List(ranges.flat());
    list.normalise();
    expect(list.copy()).toEqual(boundsOf([...values].sort((a, b) => a - b)));
  }
});

describe('the scheduler', () => {
  function spy(store, log, name, { cost = 0, outcome = () => 'fixpoint' } = {}) {
    return store.scheduler.add({ propagate: () => (log.push(name), outcome()) }, cost);
  }

  function runs(store, log) {
    log.length = 0;
    store.propagate(Infinity);
    return [...log];
  }

  test('wakes exactly those that wait for what happened', () => {
    const random = new Random(1);
    for (let round = 0; round < 300; round++) {
      const [store, log] = [new Store(), []];
      let values = range(-3, random.pick([6, 40]));
      const variable = store.newVariable(values[0], values.at(-1));
      for (const event of EVENTS) variable.watch(event, spy(store, log, event));
      expect(runs(store, log)).toEqual(EVENTS);
      while (values.length > 1) {
        const left = narrowAtRandom(variable, values, random);
        const [min, max] = [left[0] !== values[0], left.at(-1) !== values.at(-1)];
        const domain = left.length < values.length;
        const happened = { fixed: left.length === 1, min, max, bounds: min || max, domain };
        expect(runs(store, log).sort()).toEqual(EVENTS.filter((event) => happened[event]).sort());
        values = left;
      }
    }
  });

  test('runs cheaper propagators first, and equals in turn', () => {
    const [store, log] = [new Store(), []];
    [2, 1, 0, 1, 0].forEach((cost, name) => spy(store, log, name, { cost }));
    expect(runs(store, log)).toEqual([2, 4, 1, 3, 0]);
  });

  test('keeps a subsumed propagator and a dropped watch off until backtracking', () => {
    const [store, log] = [new Store(), []];
    const x = store.newVariable(0, 99);
    const ids = range(0, 9).map((name) => {
      return spy(store, log, name, { outcome: () => (name === 2 && x.min > 0 ? 'subsumed' : 'fixpoint') });
    });
    for (const id of ids) x.watch('bounds', id);
    runs(store, log);
    store.push();
    x.unwatch('bounds', ids[5]);
    x.setMin(1);
    runs(store, log);
    x.setMin(2);
    expect(runs(store, log).sort()).toEqual([0, 1, 3, 4, 6, 7, 8]);
    store.pop();
    x.setMax(50);
    expect(runs(store, log).sort()).toEqual(range(0, 9));
  });

  test('forgets the queue of a failed node, but wakes its propagators again', () => {
    const [store, log] = [new Store(), []];
    const x = store.newVariable(0, 9);
    x.watch('domain', spy(store, log, 'first', { outcome: () => (x.min > 0 ? 'failed' : 'fixpoint') }));
    x.watch('domain', spy(store, log, 'second', { cost: 1 }));
    runs(store, log);
    store.push();
    x.setMin(1);
    expect(store.propagate(Infinity)).toBe(Propagation.Failed);
    store.pop();
    expect(runs(store, log)).toEqual([]);
    x.setMax(5);
    expect(runs(store, log)).toEqual(['first', 'second']);
  });
});

test('a cell gets back the value of each level, and is trailed once a level', () => {
  const store = new Store();
  const cell = new Cell(store.trail, 1);
  cell.set(2);
  store.push();
  cell.set(2 ** 50);
  store.push();
  for (let value = 0; value < 100; value++) cell.set(value);
  expect(store.trail.length).toBe(2);
  store.pop();
  expect(cell.value).toBe(2 ** 50);
  store.push();
  cell.set(7);
  store.pop();
  expect(cell.value).toBe(2 ** 50);
  store.pop();
  expect(cell.value).toBe(2);
});
