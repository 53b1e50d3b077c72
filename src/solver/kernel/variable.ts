import { bitRange } from './bits.js';
import { Domain } from './domain.js';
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

/** A domain that is trailed and watched. Whoever narrows it has made sure that this removes a value and leaves one. */
export class Variable extends Domain {
  /** The level at which `min`, `max` and `holes` were last put on the trail. */
  savedAt = 0;
  /** Backtracking never goes above it. */
  private limit = 0;
  /** The events that some propagator waits for. */
  private watched = 0;
  private header = 0;

  constructor(
    readonly store: Store,
    readonly index: number,
    min: number,
    max: number,
  ) {
    super();
    this.min = this.offset = min | 0;
    this.max = this.limit = max | 0;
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
