// Sorts and joins ranges in place, without allocating. Unions of many values spend most of their time here.
import { lowestBit } from './bits.js';

/** A bit for each value. All 0 between calls. */
const bitmap = new Int32Array(1 << 16);

/** A bit for each word of the bitmap that holds a part of a range, or the value after one. */
const painted = new Int32Array(bitmap.length >> 5);

/** The bitmap is used if that visits at most this many words for each range. */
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
  const end = max + 1 - min;
  const words = end / 1024 + covered / 32;
  if (end < 32 * bitmap.length && 2 * words <= WORDS_PER_RANGE * length) {
    paint(items, length, min);
    return collect(items, min, end >> 10);
  }
  sortByLow(items, length);
  return join(items, length);
}

function paint(items: readonly number[], length: number, offset: number): void {
  for (let position = 0; position < length; position += 2) {
    const end = (items[position + 1] + 1 - offset) | 0;
    let bit = (items[position] - offset) | 0;
    for (; (bit | 31) < end; bit = (bit | 31) + 1) paintWord(bit >> 5, -1 << bit);
    paintWord(bit >> 5, (-1 << bit) & ~(-1 << end));
  }
}

function paintWord(index: number, bits: number): void {
  bitmap[index] |= bits;
  painted[index >> 5] |= 1 << index;
}

/** Reads the bitmap as ranges, and clears it. */
function collect(items: number[], offset: number, lastGroup: number): number {
  let length = 0;
  let carry = 0;
  for (let group = 0; group <= lastGroup; group++) {
    for (let left = painted[group]; left !== 0; left &= (left - 1) | 0) {
      const index = (group << 5) + lowestBit(left);
      const word = bitmap[index];
      bitmap[index] = 0;
      // The bits that differ from the one below: in turn the start of a range, and the value after its end.
      for (let edges = word ^ ((word << 1) | carry); edges !== 0; edges &= (edges - 1) | 0) {
        items[length] = offset + (index << 5) + lowestBit(edges) - (length & 1);
        length++;
      }
      carry = word >>> 31;
    }
    painted[group] = 0;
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
