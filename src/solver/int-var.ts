/** A variable's values lie within `-MAX_VALUE .. MAX_VALUE`. */
export const MAX_VALUE = 2 ** 31 - 2;

/** A decision variable. It shows its present domain, which `Model.propagate` narrows. */
export interface IntVar {
  readonly min: number;
  readonly max: number;
  /** The number of values. */
  readonly size: number;
  readonly isFixed: boolean;
  /** The only value. Throws if there are several. */
  readonly value: number;
  has(value: number): boolean;
  /** The domain as rising `[first, last]` ranges. */
  ranges(): [number, number][];
  values(): number[];
}

/** A set of integers, as values and `[first, last]` ranges in any order: `[1, 3, [10, 20]]`. */
export type SetLike = Iterable<number | readonly [number, number]>;
