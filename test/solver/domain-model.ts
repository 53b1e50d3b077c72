import { List } from '../../src/solver/kernel/list.js';
import type { Variable } from '../../src/solver/kernel/variable.js';
import type { Random } from '../../src/support/random.js';

/** Sorted values as the solver's list of range bounds. */
export function boundsOf(values: readonly number[]): List {
  const bounds: number[] = [];
  for (const value of values) {
    if (bounds.at(-1) === value - 1) bounds[bounds.length - 1] = value;
    else bounds.push(value, value);
  }
  return new List(bounds);
}

/** Narrows a variable of two or more `values` in some way, and returns the values that should be left. */
export function narrowAtRandom(variable: Variable, values: readonly number[], random: Random): number[] {
  const [min, max] = [values[0], values[values.length - 1]];
  const member = random.pick(values);
  const step = random.between(1, Math.ceil((max - min) / 4));
  const way = random.between(0, 11);
  if (way === 0) {
    variable.assign(member);
    return [member];
  }
  if (way === 1) {
    variable.setMin(min + step);
    return values.filter((value) => value >= min + step);
  }
  if (way === 2) {
    variable.setMax(max - step);
    return values.filter((value) => value <= max - step);
  }
  if (way <= 6) {
    variable.remove(member);
    return values.filter((value) => value !== member);
  }
  const from = random.pick(values);
  const thinned = random.chance(0.5);
  const goes = (value: number) => value >= from && value < from + step && (!thinned || random.chance(0.5));
  const kept = values.filter((value) => value === member || !goes(value));
  variable.narrow(boundsOf(kept));
  return kept;
}
