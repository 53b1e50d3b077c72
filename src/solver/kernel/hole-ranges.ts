import type { Holes } from './holes.js';
import { IntStack } from './int-stack.js';
import type { List } from './list.js';
import type { Restorable, Trail } from './trail.js';

/** Holes as sorted ranges that do not touch, so that the width of a domain costs nothing. */
export class HoleRanges implements Holes, Restorable {
  /** The first and last value of each range. */
  private readonly bounds = new IntStack();
  /** For backtracking: the bounds that each change has replaced, then their number. */
  private readonly replaced = new IntStack();
  /** What `locate` found last. A walk through the domain needs that range or the next. */
  private latest = 0;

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

    this.replace(start, end, 2);
    this.bounds.items[start] = first;
    this.bounds.items[start + 1] = last;
  }

  addGaps({ items, length }: List): boolean {
    const start = this.locate(items[0]);
    let end = this.locate(items[length - 1]);
    // Gaps that are holes already stay as they are, at either end, which keeps the trail short.
    let from = 1;
    let below = length - 1;
    let position = start;
    for (; from < below && position < end && this.equals(position, items, from); from += 2) position += 2;
    for (; from < below && position < end && this.equals(end - 2, items, below - 2); below -= 2) end -= 2;
    if (from === below) return false;

    this.replace(position, end, below - from);
    for (; from < below; from += 2, position += 2) {
      this.bounds.items[position] = items[from] + 1;
      this.bounds.items[position + 1] = items[from + 1] - 1;
    }
    return true;
  }

  restore(start: number, end: number): void {
    const count = this.replaced.pop();
    this.moveTail(end | 0, (start + count) | 0);
    for (let position = start + count - 1; position >= start; position--) {
      this.bounds.items[position] = this.replaced.pop();
    }
  }

  /** Whether the range at `position` is the gap between `items[before]` and the next item. */
  private equals(position: number, items: readonly number[], before: number): boolean {
    const bounds = this.bounds.items;
    return bounds[position] === items[before] + 1 && bounds[position + 1] === items[before + 1] - 1;
  }

  /** Makes room for `count` bounds in place of those from `start` to before `end`. */
  private replace(start: number, end: number, count: number): void {
    if (this.trail.level > 0) {
      for (let position = start; position < end; position++) this.replaced.push(this.bounds.items[position]);
      this.replaced.push(end - start);
      this.trail.record(this, start, start + count);
    }
    this.moveTail(end, start + count);
  }

  /** The position of the first range that ends at `value` or later. */
  private locate(value: number): number {
    const { items, length } = this.bounds;
    const { latest } = this;
    if (latest + 2 < length && (latest === 0 || items[latest - 1] < value)) {
      if (value <= items[latest + 1]) return latest;
      if (value <= items[latest + 3]) return (this.latest = latest + 2);
    }
    let low = 0;
    let high = length >> 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (items[2 * middle + 1] < value) low = middle + 1;
      else high = middle;
    }
    return (this.latest = 2 * low);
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
