import { normaliseRanges } from './normalise.js';

/** A list of safe integers. Unlike an array, it keeps its room when `length` is lowered. */
export class List {
  length = 0;

  constructor(readonly items: number[] = []) {
    this.length = items.length;
  }

  /** The entries go into an array that never held anything else, so that the engine stores them unboxed. */
  static of(values: readonly number[]): List {
    const items: number[] = [];
    for (const value of values) items.push(value);
    // An array that has grown has spare room, and its copy has none.
    return new List(items.slice());
  }

  copy(): List {
    return new List(this.items.slice(0, this.length));
  }

  push(value: number): void {
    this.items[this.length++] = value;
  }

  /** Makes a set of ranges, `low, high, low, high, ...`, that stand in any order and may overlap. */
  normalise(): void {
    if (this.length > 2) this.length = normaliseRanges(this.items, this.length);
  }
}
