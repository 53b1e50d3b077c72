// MiniZinc writes the position of `a[x, y, ...]` as a linear equation, and the look-up needs the holes of its domains.
import { MAX_VALUE, type IntVar } from '../../solver/index.js';
import type { Poster } from '../native.js';

/** Domain propagation goes through all combinations of the indices, so it is used only up to this many. */
const MOST_COMBINATIONS = 20_000;

interface Summand {
  readonly weight: number;
  readonly variable: IntVar;
}

/** The greatest magnitude of a sum of some of them. */
function reachOf(summands: readonly Summand[]): number {
  const reach = ({ weight, variable }: Summand): number => Math.abs(weight) * Math.max(-variable.min, variable.max);
  return summands.reduce((sum, summand) => sum + reach(summand), 0);
}

/** Of the variables with a weight of 1 or -1, the one with the most values. */
function resultOf(summands: readonly Summand[]): Summand | undefined {
  const units = summands.filter(({ weight }) => Math.abs(weight) === 1);
  return units.sort((left, right) => right.variable.size - left.variable.size)[0];
}

/** Posts the equation with domain propagation, one index at a time, if it has the shape. Tells whether it did. */
export function postPosition(
  poster: Poster,
  weights: readonly number[],
  variables: readonly IntVar[],
  bound: number,
): boolean {
  const summands = variables.map((variable, position) => ({ weight: weights[position], variable }));
  const result = resultOf(summands);
  if (!result || summands.length < 3) return false;
  const sign = result.weight;
  const indices = summands
    .filter((summand) => summand !== result)
    .map(({ weight, variable }) => ({ weight: -sign * weight, variable }));
  const combinations = indices.reduce((product, { variable }) => product * variable.size, 1);
  if (combinations > MOST_COMBINATIONS || reachOf(indices) > MAX_VALUE) return false;

  const post = (left: Summand, right: Summand, offset: number, sum: IntVar): void =>
    poster.post('POSITION', left.weight, left.variable, right.weight, right.variable, offset, sum);
  const last = indices.pop()!;
  const others = indices.reduce((left, right) => {
    const reach = reachOf([left, right]);
    const sum = poster.model.intVar(-reach, reach);
    post(left, right, 0, sum);
    return { weight: 1, variable: sum };
  });
  post(others, last, sign * bound, result.variable);
  return true;
}
