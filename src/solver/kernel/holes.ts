import type { List } from './list.js';

/**
 * The values that were removed from the inside of a wide domain. It knows nothing of the domain's bounds, which
 * move without touching it. Every argument lies within those bounds, and the bounds themselves are never holes.
 */
export interface Holes {
  has(value: number): boolean;
  /** The least value from `value` on that is no hole. */
  skipUp(value: number): number;
  /** The greatest value up to `value` that is no hole. */
  skipDown(value: number): number;
  /** The last value before the first hole above `value`, or `max` if that is less. `value` is no hole. */
  runEnd(value: number, max: number): number;
  /** The number of holes between two values that are no holes. */
  count(min: number, max: number): number;
  add(from: number, to: number): void;
  /** Makes holes of the gaps in a set that spans the domain and is a part of it. Tells whether any hole is new. */
  addGaps(set: List): boolean;
}
