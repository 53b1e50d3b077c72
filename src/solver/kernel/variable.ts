import type { IntVar } from '../int-var.js';
import { bitRange, countBits, highestBit, lowestBit } from './bits.js';
import { HoleBits } from './hole-bits.js';
import { HoleRanges } from './hole-ranges.js';
import type { Holes } from './holes.js';
import type { List } from './list.js';
import { Event, eventBit, type WakeEvent } from './propagator.js';
import type { Store } from './store.js';

/** Domains up to this width keep their holes as bits, wider ones as ranges. */
const BIT_SET_WIDTH = 4096;

const enum Raised {
  Min = Event.Min | Event.Bounds | Event.Domain,
  Max = Event.Max | Event.Bounds | Event.Domain,
}

/**
 * A domain: two bounds, and the holes between them. Whoever narrows it has made sure that this removes a value
 * and leaves one. What is stored is cut to 32 bits with `| 0`, since a single float would make the engine box
 * that field in every variable.
 */
export class Variable implements IntVar {
  min = 0;
  max = 0;
  /** 0 if there never was a hole. In a domain that began with at most 32 values, a bit for each hole; else 1. */
  holes = 0;
  /** The level at which the three fields above were last put on the trail. */
  savedAt = 0;
  /** The first bounds. */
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
    return value >= this.min && value <= this.max && (value | 0) === value && !this.isHole(value | 0);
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
    this.notify(Event.Fixed | (value > min ? Raised.Min : 0) | (value < max ? Raised.Max : 0));
  }

  remove(value: number): void {
    if (value === this.min) this.setMin(value + 1);
    else if (value === this.max) this.setMax(value - 1);
    else this.addHoles(value | 0, value | 0);
  }

  /** Makes the domain equal to a set, `low, high, low, high, ...`, that is a part of it. */
  narrow({ items, length }: List): void {
    if (items[0] > this.min) this.setMin(items[0]);
    if (items[length - 1] < this.max) this.setMax(items[length - 1]);
    for (let position = 2; position < length; position += 2) {
      const from = (items[position - 1] + 1) | 0;
      const to = (items[position] - 1) | 0;
      if (this.atLeast(from) <= to) this.addHoles(from, to);
    }
  }

  /** Has propagator `id` woken by `event`. */
  watch(event: WakeEvent, id: number): void {
    if (this.min === this.max) return;
    if (this.watched === 0) this.header = this.store.scheduler.newHeader();
    this.watched |= eventBit(event);
    this.store.scheduler.watch(this.header, eventBit(event), id);
  }

  /** Undoes one `watch`, until backtracking. */
  unwatch(event: WakeEvent, id: number): void {
    if (this.min !== this.max) this.store.scheduler.unwatch(this.header, eventBit(event), id);
  }

  degree(weighted: boolean): number {
    return this.watched === 0 ? 0 : this.store.scheduler.degree(this.header, weighted);
  }

  private isHole(value: number): boolean {
    if (this.holes === 0) return false;
    return this.wide === undefined ? (this.holes & (1 << (value - this.offset))) !== 0 : this.wide.has(value);
  }

  private addHoles(from: number, to: number): void {
    this.save();
    if (this.limit - this.offset < 32) {
      this.holes |= bitRange(from - this.offset, to - this.offset);
    } else {
      this.holes = 1;
      (this.wide ??= this.newHoles()).add(from, to);
    }
    this.notify(Event.Domain);
  }

  private newHoles(): Holes {
    const width = this.limit - this.offset + 1;
    const { trail } = this.store;
    return width <= BIT_SET_WIDTH ? new HoleBits(trail, this.offset, width) : new HoleRanges(trail);
  }

  private save(): void {
    if (this.savedAt !== this.store.trail.level) this.store.save(this);
  }

  private notify(events: number): void {
    if ((events & this.watched) !== 0) this.store.scheduler.wake(this.header, events & this.watched);
  }
}
