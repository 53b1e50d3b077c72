/** A longer copy of `array`, with room for at least `length` entries. */
export function grown(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** A stack of 32-bit integers that allocates only when it passes its greatest height so far. */
export class IntStack {
  items: Int32Array = new Int32Array(16);
  length = 0;

  /** Makes room for `count` more entries, and returns the position of the first. It may replace `items`. */
  extend(count: number): number {
    const position = this.length;
    this.length = position + count;
    if (this.length > this.items.length) this.items = grown(this.items, this.length);
    return position;
  }

  push(item: number): void {
    const position = this.extend(1);
    this.items[position] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }
}
