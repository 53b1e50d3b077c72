// The benchmark's models, each written once. `m.vars` makes variables, and `m.post` takes a corpus constraint's name.
import { Random } from '../../dist/support/random.js';

const range = (from, below) => Array.from({ length: below - from }, (_, i) => from + i);
const pairs = (n) => range(0, n).flatMap((i) => range(i + 1, n).map((j) => [i, j]));

function queens(m, n) {
  const rows = m.vars(n, 1, n);
  for (const [i, j] of pairs(n)) {
    m.post('NEQ', rows[i], rows[j]);
    m.post('NEQ_OFFSET', rows[i], rows[j], j - i);
    m.post('NEQ_OFFSET', rows[i], rows[j], i - j);
  }
  return { goal: 'first', variables: rows };
}

function magicSequence(m, n) {
  const counts = m.vars(n, 0, n - 1);
  for (const value of range(0, n)) m.post('EXACTLY', counts, counts[value], value);
  m.post('SUM', counts, n);
  m.post('LINEAR_EQ', range(0, n), counts, n);
  return { goal: 'all', variables: counts };
}

function golombRuler(m, n) {
  const marks = [...m.vars(1, 0, 0), ...m.vars(n - 1, 1, n * n)];
  const distances = pairs(n).map(([i, j]) => {
    const [distance] = m.vars(1, ((j - i) * (j - i + 1)) / 2, n * n);
    m.post('PLUS', marks[i], distance, marks[j]);
    return distance;
  });
  m.post('ALLDIFFERENT', distances);
  m.post('LT', distances[0], distances.at(-1));
  return { goal: 'minimize', objective: marks.at(-1), variables: marks };
}

function allInterval(m, n) {
  const notes = m.vars(n, 0, n - 1);
  const steps = m.vars(n - 1, 1 - n, n - 1);
  const intervals = m.vars(n - 1, 1, n - 1);
  for (const i of range(0, n - 1)) {
    m.post('PLUS', notes[i], steps[i], notes[i + 1]);
    m.post('ABS_domain', steps[i], intervals[i]);
  }
  m.post('ALLDIFFERENT', notes);
  m.post('ALLDIFFERENT', intervals);
  m.post('LT', notes[0], notes[1]);
  m.post('LT', intervals[0], intervals.at(-1));
  return { goal: 'all', variables: notes };
}

/** Three capacities, and up to two of each item. */
function knapsack(m, n) {
  const random = new Random(1);
  const draw = () => range(0, n).map(() => random.between(10, 99));
  const amounts = m.vars(n, 0, 2);
  for (const weights of [draw(), draw(), draw()]) m.post('LINEAR_LEQ', weights, amounts, 30 * n);
  const [profit] = m.vars(1, 0, 200 * n);
  m.post('SCALAR_PRODUCT', draw(), amounts, profit);
  return { goal: 'maximize', objective: profit, variables: amounts, value: 'max' };
}

/** Every model branches in input order, on the smallest value unless it says otherwise. */
export const MODELS = {
  queens: { title: 'Queens', build: queens, size: 20, quickSize: 10 },
  magic: { title: 'Magic sequence', build: magicSequence, size: 700, quickSize: 20 },
  golomb: { title: 'Golomb ruler', build: golombRuler, size: 10, quickSize: 6 },
  interval: { title: 'All-interval', build: allInterval, size: 11, quickSize: 7 },
  knapsack: { title: 'Knapsack', build: knapsack, size: 22, quickSize: 10 },
};
