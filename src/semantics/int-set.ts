import { Undefined } from './errors.js';
import { add, greater, isFiniteInt, lesser, showInt, type Int } from './integers.js';

export type Range = readonly [low: Int, high: Int];

/** An immutable set of integers, possibly infinite, as sorted ranges with gaps between them. */
export class IntSet {
  static readonly EMPTY = new IntSet([]);
  static readonly UNIVERSE = new IntSet([[-Infinity, Infinity]]);

  private constructor(readonly ranges: readonly Range[]) {}

  static range(low: Int, high: Int): IntSet {
    return low > high || low === Infinity || high === -Infinity ? IntSet.EMPTY : new IntSet([[low, high]]);
  }

  /** Infinite values are left out, as no set contains them. */
  static of(values: Iterable<Int>): IntSet {
    return IntSet.ofRanges([...values].filter(isFiniteInt).map((value) => [value, value]));
  }

  /** The union of non-empty ranges in any order. */
  static ofRanges(ranges: readonly Range[]): IntSet {
    const sorted = ranges.toSorted(([left], [right]) => Number(left > right) - Number(left < right));
    const merged: Range[] = [];
    for (const [low, high] of sorted) {
      const last = merged.at(-1);
      if (last && low <= add(last[1], 1n)) merged[merged.length - 1] = [last[0], greater(last[1], high)];
      else merged.push([low, high]);
    }
    return new IntSet(merged);
  }

  get isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  get isFinite(): boolean {
    return this.min !== -Infinity && this.max !== Infinity;
  }

  get isSingleton(): boolean {
    return this.min === this.max;
  }

  get min(): Int {
    return this.isEmpty ? Infinity : this.ranges[0][0];
  }

  get max(): Int {
    return this.isEmpty ? -Infinity : this.ranges[this.ranges.length - 1][1];
  }

  get size(): bigint {
    if (!this.isFinite) throw new Undefined('an infinite set is counted or iterated over');
    return this.ranges.reduce((total, [low, high]) => total + BigInt(high) - BigInt(low) + 1n, 0n);
  }

  has(value: Int): boolean {
    return isFiniteInt(value) && this.ranges.some(([low, high]) => low <= value && value <= high);
  }

  /** The members, rising. */
  *values(): Generator<bigint> {
    if (!this.isFinite) throw new Undefined('an infinite set is iterated over');
    for (const [low, high] of this.ranges) {
      for (let value = BigInt(low); value <= high; value++) yield value;
    }
  }

  equals(other: IntSet): boolean {
    if (this.ranges.length !== other.ranges.length) return false;
    return this.ranges.every(([low, high], at) => low === other.ranges[at][0] && high === other.ranges[at][1]);
  }

  isSubsetOf(other: IntSet): boolean {
    return this.inter(other).equals(this);
  }

  union(other: IntSet): IntSet {
    return IntSet.ofRanges([...this.ranges, ...other.ranges]);
  }

  inter(other: IntSet): IntSet {
    const common: Range[] = [];
    let mine = 0;
    let theirs = 0;
    while (mine < this.ranges.length && theirs < other.ranges.length) {
      const low = greater(this.ranges[mine][0], other.ranges[theirs][0]);
      const high = lesser(this.ranges[mine][1], other.ranges[theirs][1]);
      if (low <= high) common.push([low, high]);
      if (this.ranges[mine][1] === high) mine++;
      else theirs++;
    }
    return new IntSet(common);
  }

  complement(): IntSet {
    const gaps: Range[] = [];
    let from: Int = -Infinity;
    for (const [low, high] of this.ranges) {
      if (low !== -Infinity) gaps.push([from, add(low, -1n)]);
      from = add(high, 1n);
    }
    if (from !== Infinity) gaps.push([from, Infinity]);
    return new IntSet(gaps);
  }

  minus(other: IntSet): IntSet {
    return this.inter(other.complement());
  }

  /** Point-wise negation. */
  negated(): IntSet {
    return new IntSet(this.ranges.map(([low, high]): Range => [-high, -low]).reverse());
  }

  /** Point-wise sum. */
  plus(other: IntSet): IntSet {
    const sums = this.ranges.flatMap(([low, high]) =>
      other.ranges.map(([otherLow, otherHigh]): Range => [add(low, otherLow), add(high, otherHigh)]),
    );
    return IntSet.ofRanges(sums);
  }

  /** In the language's own syntax. */
  toString(): string {
    if (this.isEmpty) return 'emptyset';
    if (this.equals(IntSet.UNIVERSE)) return 'univ';
    const isLong = ([low, high]: Range): boolean => add(low, 3n) < high;
    if (!this.ranges.some(isLong)) return `{${[...this.values()].join(', ')}}`;
    const show = ([low, high]: Range): string => (low === high ? `{${low}}` : `${showInt(low)} .. ${showInt(high)}`);
    return this.ranges.map(show).join(' union ');
  }
}
