import type { IntVar } from '../int-var.js';
import { bitRange, countBits, highestBit, lowestBit } from './bits.js';
import type { Holes } from './holes.js';

/**
 * Two bounds, and the holes between them. What is stored is cut to 32 bits with `| 0`, since a single float would make
 * the engine box that field in every domain. Arguments are cut early for the same reason: a product may be -0.
 */
export class Domain implements IntVar {
  min = 0;
  max = 0;
  /** 0 if there never was a hole. In a narrow domain, a bit for each hole; in a wide one, 1. */
  holes = 0;
  /** The value of the lowest bit. Backtracking never goes below it. */
  protected offset = 0;
  /** The holes of a domain that spans more than 32 values, from the first one on. */
  protected wide: Holes | undefined = undefined;

  get isFixed(): boolean {
    return this.min === this.max;
  }

  get value(): number {
    if (this.min !== this.max) throw new Error('The variable is not fixed: read it from a solution.');
    return this.min;
  }

  get size(): number {
    const { min, max, holes, wide, offset } = this;
    if (holes === 0) return max - min + 1;
    if (wide === undefined) return countBits(~holes & bitRange(min - offset, max - offset));
    return max - min + 1 - wide.count(min, max);
  }

  get isInterval(): boolean {
    return this.holes === 0 || this.runEnd(this.min) === this.max;
  }

  has(value: number): boolean {
    const integer = value | 0;
    return integer === value && integer >= this.min && integer <= this.max && !this.isHole(integer);
  }

  /** The least value from `value` on, which must not be above `max`. */
  atLeast(value: number): number {
    if (value <= this.min) return this.min;
    if (this.holes === 0) return value | 0;
    if (this.wide !== undefined) return this.wide.skipUp(value | 0);
    return (value + lowestBit(~this.holes >> (value - this.offset))) | 0;
  }

  /** The greatest value up to `value`, which must not be below `min`. */
  atMost(value: number): number {
    if (value >= this.max) return this.max;
    if (this.holes === 0) return value | 0;
    if (this.wide !== undefined) return this.wide.skipDown(value | 0);
    return this.offset + highestBit(~this.holes & bitRange(0, value - this.offset));
  }

  /** The value after `value`, or `max + 1` if there is none. */
  next(value: number): number {
    return value < this.max ? this.atLeast(value + 1) : this.max + 1;
  }

  /** The last value of the unbroken run that goes up from `value`, which must be in the domain. */
  runEnd(value: number): number {
    if (this.holes === 0) return this.max;
    if (this.wide !== undefined) return this.wide.runEnd(value, this.max);
    const above = this.holes >> (value - this.offset);
    return above === 0 ? this.max : Math.min(this.max, value + lowestBit(above) - 1);
  }

  /** Whether it shares a value with the other domain, moved up by `shift`. */
  meets(other: Domain, shift: number): boolean {
    const low = Math.max(this.min, other.min + shift);
    const high = Math.min(this.max, other.max + shift);
    if (low > high) return false;
    if (this.holes === 0 && other.holes === 0) return true;
    // Each domain in turn skips to the other's next value.
    for (let value = this.atLeast(low); value <= high; ) {
      const theirs = other.atLeast(value - shift) + shift;
      if (theirs === value) return true;
      if (theirs > high) return false;
      value = this.atLeast(theirs);
    }
    return false;
  }

  ranges(): [number, number][] {
    const ranges: [number, number][] = [];
    for (let first = this.min; first <= this.max; first = this.next(this.runEnd(first))) {
      ranges.push([first, this.runEnd(first)]);
    }
    return ranges;
  }

  values(): number[] {
    const values: number[] = [];
    for (let value = this.min; value <= this.max; value = this.next(value)) values.push(value);
    return values;
  }

  toString(): string {
    const parts = this.ranges().map(([first, last]) => (first === last ? `${first}` : `${first}..${last}`));
    return `{${parts.join(', ')}}`;
  }

  /** `x < y` would otherwise compare two strings, in silence. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('A variable is no number: post a constraint such as LT or PLUS, or read it from a solution.');
  }

  toJSON(): [number, number][] {
    return this.ranges();
  }

  /** What `console.log` shows under Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `IntVar ${this.toString()}`;
  }

  private isHole(value: number): boolean {
    if (this.holes === 0) return false;
    return this.wide === undefined ? (this.holes & (1 << (value - this.offset))) !== 0 : this.wide.has(value);
  }
}
