import type { IntVar } from '../int-var.js';
import { bitRange, countBits, highestBit, lowestBit } from './bits.js';
import { HoleBits } from './hole-bits.js';
import { HoleRanges } from './hole-ranges.js';
import type { Holes } from './holes.js';
import type { List } from './list.js';
import { Event, eventBit, type WakeEvent } from './propagator.js';
import type { Store } from './store.js';
import { listOf } from './watch-lists.js';

/** Domains up to this width keep their holes as bits, wider ones as ranges. */
const BIT_SET_WIDTH = 4096;

const enum Raised {
  Min = Event.Min | Event.Bounds | Event.Domain,
  Max = Event.Max | Event.Bounds | Event.Domain,
}

/**
 * A domain: two bounds, and the holes between them. Whoever narrows it has made sure that this removes a value
 * and leaves one. What is stored is cut to 32 bits with `| 0`, since a single float would make the engine box
 * that field in every variable. Arguments are cut early for the same reason: a product or quotient may be -0.
 */
export class Variable implements IntVar {
  min = 0;
  max = 0;
  /** 0 if there never was a hole. If `offset .. limit` has at most 32 values, a bit for each hole; else 1. */
  holes = 0;
  /** The level at which the three fields above were last put on the trail. */
  savedAt = 0;
  /** Bounds that backtracking never goes beyond. */
  private offset = 0;
  private limit = 0;
  /** The holes of a wider domain, from the first one on. */
  private wide: Holes | undefined = undefined;
  /** The events that some propagator waits for. */
  private watched = 0;
  private header = 0;

  constructor(
    readonly store: Store,
    readonly index: number,
    min: number,
    max: number,
  ) {
    this.min = this.offset = min | 0;
    this.max = this.limit = max | 0;
  }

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
  meets(other: Variable, shift: number): boolean {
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

  setMin(value: number): void {
    this.save();
    this.min = this.atLeast(value | 0);
    this.notify(this.min === this.max ? Raised.Min | Event.Fixed : Raised.Min);
  }

  setMax(value: number): void {
    this.save();
    this.max = this.atMost(value | 0);
    this.notify(this.min === this.max ? Raised.Max | Event.Fixed : Raised.Max);
  }

  assign(value: number): void {
    const { min, max } = this;
    this.save();
    this.min = this.max = value | 0;
    this.notify(Event.Fixed | (this.min > min ? Raised.Min : 0) | (this.max < max ? Raised.Max : 0));
  }

  remove(value: number): void {
    const integer = value | 0;
    if (integer === this.min) this.setMin(integer + 1);
    else if (integer === this.max) this.setMax(integer - 1);
    else this.addHole(integer);
  }

  /** Makes the domain equal to a set, `low, high, low, high, ...`, that is a part of it. */
  narrow(set: List): void {
    const min = set.items[0] | 0;
    const max = set.items[set.length - 1] | 0;
    let events = (min > this.min ? Raised.Min : 0) | (max < this.max ? Raised.Max : 0);
    if (events !== 0 && min === max) events |= Event.Fixed;
    this.save();
    this.min = min;
    this.max = max;
    if (set.length > 2 && this.addGaps(set)) events |= Event.Domain;
    this.notify(events);
  }

  /** Lets a domain that has shrunk for good keep its holes as a narrower one would. Only before any choice. */
  rebase(): void {
    if (this.holes !== 0 || (this.offset === this.min && this.limit === this.max)) return;
    this.offset = this.min;
    this.limit = this.max;
    this.wide = undefined;
  }

  /** Has propagator `id` woken by `event`. */
  watch(event: WakeEvent, id: number): void {
    if (this.min === this.max) return;
    const { lists } = this.store.scheduler;
    if (this.watched === 0) this.header = lists.newHeader();
    this.watched |= eventBit(event);
    lists.add(listOf(this.header, eventBit(event)), id);
  }

  /** Undoes one `watch`, until backtracking. */
  unwatch(event: WakeEvent, id: number): void {
    if (this.min !== this.max) this.store.scheduler.unwatch(listOf(this.header, eventBit(event)), id);
  }

  degree(weighted: boolean): number {
    return this.watched === 0 ? 0 : this.store.scheduler.degree(this.header, weighted);
  }

  private isHole(value: number): boolean {
    if (this.holes === 0) return false;
    return this.wide === undefined ? (this.holes & (1 << (value - this.offset))) !== 0 : this.wide.has(value);
  }

  private addHole(value: number): void {
    this.save();
    const wide = this.wideHoles();
    if (wide === undefined) this.holes |= 1 << (value - this.offset);
    else wide.add(value, value);
    this.notify(Event.Domain);
  }

  /** Tells whether any hole is new. */
  private addGaps(set: List): boolean {
    const wide = this.wideHoles();
    if (wide !== undefined) return wide.addGaps(set);
    const { holes, offset } = this;
    for (let position = 2; position < set.length; position += 2) {
      this.holes |= bitRange(set.items[position - 1] + 1 - offset, set.items[position] - 1 - offset);
    }
    return this.holes !== holes;
  }

  /** Where a new hole goes, unless that is the word `holes`. */
  private wideHoles(): Holes | undefined {
    const { trail } = this.store;
    if (trail.level === 0) this.rebase();
    const width = this.limit - this.offset + 1;
    if (width <= 32) return undefined;
    this.holes = 1;
    return (this.wide ??= width <= BIT_SET_WIDTH ? new HoleBits(trail, this.offset, width) : new HoleRanges(trail));
  }

  private save(): void {
    if (this.savedAt !== this.store.trail.level) this.store.save(this);
  }

  private notify(events: number): void {
    if ((events & this.watched) !== 0) this.store.scheduler.wake(this.header, events & this.watched);
  }
}
