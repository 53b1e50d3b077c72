// Sorts and joins ranges in place, without allocating. Unions of many values spend most of their time here.
import { bitRange, lowestBit } from './bits.js';

/** All 0 between calls. */
const bitmap = new Int32Array(1 << 15);

/** The bitmap is used if it takes at most this many words for each range. */
const WORDS_PER_RANGE = 8;

/** Turns the first `length` items, `low, high, low, high, ...`, into a set, and returns its length. */
export function normaliseRanges(items: number[], length: number): number {
  let min = items[0];
  let max = items[1];
  let covered = 0;
  for (let position = 0; position < length; position += 2) {
    if (items[position] < min) min = items[position];
    if (items[position + 1] > max) max = items[position + 1];
    covered += items[position + 1] - items[position];
  }
  const words = (max - min + 2 + covered) / 32;
  if (words < bitmap.length && 2 * words <= WORDS_PER_RANGE * length) {
    paint(items, length, min);
    return collect(items, min, (max - min + 1) >> 5);
  }
  sortByLow(items, length);
  return join(items, length);
}

function paint(items: readonly number[], length: number, offset: number): void {
  for (let position = 0; position < length; position += 2) {
    const last = (items[position + 1] - offset) | 0;
    let bit = (items[position] - offset) | 0;
    for (; (bit | 31) < last; bit = (bit | 31) + 1) bitmap[bit >> 5] |= -1 << bit;
    bitmap[bit >> 5] |= bitRange(bit, last);
  }
}

/** Reads the bitmap as ranges, and clears it. The last word ends in a bit that is not set. */
function collect(items: number[], offset: number, lastWord: number): number {
  let length = 0;
  let carry = 0;
  for (let index = 0; index <= lastWord; index++) {
    const word = bitmap[index];
    bitmap[index] = 0;
    // The bits that differ from the one below: in turn the start of a range, and the value after its end.
    for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= (edges - 1) | 0) {
      items[length] = offset + (index << 5) + lowestBit(edges) - (length & 1);
      length++;
    }
    carry = word >>> 31;
  }
  return length;
}

/** Shell's method, on pairs. */
function sortByLow(items: number[], length: number): void {
  let gap = 2;
  while (9 * gap < length) gap = 3 * gap + 2;
  for (; gap > 0; gap = ((gap - 2) / 3) | 0) {
    for (let next = gap; next < length; next += 2) {
      const low = items[next];
      const high = items[next + 1];
      let position = next;
      for (; position >= gap && items[position - gap] > low; position -= gap) {
        items[position] = items[position - gap];
        items[position + 1] = items[position - gap + 1];
      }
      items[position] = low;
      items[position + 1] = high;
    }
  }
}

function join(items: number[], length: number): number {
  let end = 1;
  for (let position = 2; position < length; position += 2) {
    if (items[position] > items[end] + 1) {
      items[++end] = items[position];
      items[++end] = items[position + 1];
    } else if (items[position + 1] > items[end]) {
      items[end] = items[position + 1];
    }
  }
  return end + 1;
}
