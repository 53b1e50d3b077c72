import { bitRange, countBits, highestBit, lowestBit } from './bits.js';
import type { Holes } from './holes.js';
import type { List } from './list.js';
import type { Restorable, Trail } from './trail.js';

const NONE = -1;

/** Holes as a bit for each value from `offset` on. */
export class HoleBits implements Holes, Restorable {
  private readonly words: Int32Array;

  constructor(
    private readonly trail: Trail,
    private readonly offset: number,
    width: number,
  ) {
    this.words = new Int32Array((width + 31) >> 5);
  }

  has(value: number): boolean {
    const bit = value - this.offset;
    return (this.words[bit >> 5] & (1 << bit)) !== 0;
  }

  skipUp(value: number): number {
    const bit = value - this.offset;
    let index = bit >> 5;
    let present = ~this.words[index] & (-1 << bit);
    while (present === 0) present = ~this.words[++index];
    return this.offset + (index << 5) + lowestBit(present);
  }

  skipDown(value: number): number {
    const bit = value - this.offset;
    let index = bit >> 5;
    let present = ~this.words[index] & bitRange(0, bit);
    while (present === 0) present = ~this.words[--index];
    return this.offset + (index << 5) + highestBit(present);
  }

  runEnd(value: number, max: number): number {
    const bit = value - this.offset;
    const last = (max - this.offset) >> 5;
    let index = bit >> 5;
    let absent = this.words[index] & (-1 << bit);
    while (absent === 0 && index < last) absent = this.words[++index];
    return absent === 0 ? max : Math.min(max, this.offset + (index << 5) + lowestBit(absent) - 1);
  }

  count(min: number, max: number): number {
    const last = max - this.offset;
    let count = 0;
    for (let bit = min - this.offset; bit <= last; bit = (bit | 31) + 1) {
      count += countBits(this.words[bit >> 5] & bitRange(bit, Math.min(last, bit | 31)));
    }
    return count;
  }

  add(from: number, to: number): void {
    this.fill(from, to, NONE);
  }

  addGaps({ items, length }: List): boolean {
    let saved = NONE;
    for (let position = 2; position < length; position += 2) {
      saved = this.fill((items[position - 1] + 1) | 0, (items[position] - 1) | 0, saved);
    }
    return saved !== NONE;
  }

  restore(index: number, word: number): void {
    this.words[index] = word;
  }

  /** Sets the bits of a range. The word at `saved` is on the trail already; the result is the last one that is. */
  private fill(from: number, to: number, saved: number): number {
    const { words } = this;
    const last = to - this.offset;
    let latest = saved;
    for (let bit = from - this.offset; bit <= last; bit = (bit | 31) + 1) {
      const index = bit >> 5;
      const filled = words[index] | bitRange(bit, Math.min(last, bit | 31));
      if (filled === words[index]) continue;
      if (index !== latest) this.trail.record(this, index, words[index]);
      latest = index;
      words[index] = filled;
    }
    return latest;
  }
}
