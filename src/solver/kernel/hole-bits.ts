import { bitRange, countBits, highestBit, lowestBit } from './bits.js';
import type { Holes } from './holes.js';
import type { Restorable, Trail } from './trail.js';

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
    const last = to - this.offset;
    for (let bit = from - this.offset; bit <= last; bit = (bit | 31) + 1) {
      const index = bit >> 5;
      const word = this.words[index];
      this.trail.record(this, index, word);
      this.words[index] = word | bitRange(bit, Math.min(last, bit | 31));
    }
  }

  restore(index: number, word: number): void {
    this.words[index] = word;
  }
}
