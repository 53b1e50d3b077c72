import { lowestBit } from './bits.js';
import { IntStack } from './int-stack.js';
import type { Event } from './propagator.js';

const EVENTS = 5;

/** The fields of a list. */
export const enum ListField {
  Start = 0,
  Length = 1,
  /** Where `remove` last found an entry. */
  Finger = 2,
  Size = 3,
}

/** The integers that describe a variable's lists, one for each event. */
export const HEADER = EVENTS * ListField.Size;

export function listOf(header: number, event: Event): number {
  return header + ListField.Size * lowestBit(event);
}

/** Which propagators wait for which event on which variable. One array holds all headers and all entries. */
export class WatchLists extends IntStack {
  /** Empty lists for a variable. */
  newHeader(): number {
    return this.extend(HEADER);
  }

  /** Not for use during search. A list moves to the end of the array when it doubles. */
  add(list: number, id: number): void {
    const length = this.items[list + ListField.Length];
    if ((length & (length - 1)) === 0) {
      const old = this.items[list + ListField.Start];
      const start = this.extend(Math.max(1, 2 * length));
      if (length > 0) this.items.copyWithin(start, old, old + length);
      this.items[list + ListField.Start] = start;
    }
    this.items[this.items[list + ListField.Start] + length] = id;
    this.items[list + ListField.Length] = length + 1;
  }

  /** Moves an entry just behind the end of its list, and tells whether it was there. */
  remove(list: number, id: number): boolean {
    const { items } = this;
    const position = this.find(list, id);
    if (position < 0) return false;
    const start = items[list + ListField.Start];
    const last = start + --items[list + ListField.Length];
    items[position] = items[last];
    items[last] = id;
    items[list + ListField.Finger] = position - start;
    return true;
  }

  /** Undoes the last `remove` from a list. */
  restore(list: number): void {
    this.items[list + ListField.Length]++;
  }

  /** Propagators tend to leave a list in the order in which they stand, so the search spreads from the last find. */
  private find(list: number, id: number): number {
    const { items } = this;
    const start = items[list + ListField.Start];
    const end = start + items[list + ListField.Length];
    let up = Math.min(start + items[list + ListField.Finger], end);
    for (let down = up - 1; down >= start || up < end; down--, up++) {
      if (up < end && items[up] === id) return up;
      if (down >= start && items[down] === id) return down;
    }
    return -1;
  }
}
