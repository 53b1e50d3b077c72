import type { Holes } from './holes.js';
import { IntStack } from './int-stack.js';
import type { Restorable, Trail } from './trail.js';

/** Holes as sorted ranges that do not touch, so that the width of a domain costs nothing. */
export class HoleRanges implements Holes, Restorable {
  /** The first and last value of each range. */
  private readonly bounds = new IntStack();
  /** The ranges that `add` merged away, kept for backtracking. */
  private readonly merged = new IntStack();

  constructor(private readonly trail: Trail) {}

  has(value: number): boolean {
    return this.covers(this.locate(value), value);
  }

  skipUp(value: number): number {
    const position = this.locate(value);
    return this.covers(position, value) ? this.bounds.items[position + 1] + 1 : value;
  }

  skipDown(value: number): number {
    const position = this.locate(value);
    return this.covers(position, value) ? this.bounds.items[position] - 1 : value;
  }

  runEnd(value: number, max: number): number {
    const position = this.locate(value);
    return position < this.bounds.length ? Math.min(max, this.bounds.items[position] - 1) : max;
  }

  count(min: number, max: number): number {
    const { items, length } = this.bounds;
    let count = 0;
    for (let position = this.locate(min); position < length && items[position] < max; position += 2) {
      count += items[position + 1] - items[position] + 1;
    }
    return count;
  }

  add(from: number, to: number): void {
    const { items, length } = this.bounds;
    const start = this.locate(from - 1);
    let end = start;
    while (end < length && items[end] <= to + 1) end += 2;
    const first = end > start ? Math.min(from, items[start]) : from;
    const last = end > start ? Math.max(to, items[end - 1]) : to;

    if (this.trail.level > 0) {
      for (let position = start; position < end; position++) this.merged.push(items[position]);
      this.trail.record(this, start, end);
    }
    this.moveTail(end, start + 2);
    this.bounds.items[start] = first;
    this.bounds.items[start + 1] = last;
  }

  restore(start: number, end: number): void {
    this.moveTail((start + 2) | 0, end | 0);
    for (let position = end - 1; position >= start; position--) this.bounds.items[position] = this.merged.pop();
  }

  /** The position of the first range that ends at `value` or later. */
  private locate(value: number): number {
    const { items } = this.bounds;
    let low = 0;
    let high = this.bounds.length >> 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (items[2 * middle + 1] < value) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }

  private covers(position: number, value: number): boolean {
    return position < this.bounds.length && this.bounds.items[position] <= value;
  }

  private moveTail(from: number, to: number): void {
    if (from === to) return;
    const length = this.bounds.extend(to - from);
    this.bounds.items.copyWithin(to, from, length);
  }
}
