import { lowestBit } from './bits.js';
import { IntStack } from './int-stack.js';
import type { Event, Runnable } from './propagator.js';

/** The integers that hold a variable's watch lists: a start and a length for each event. */
const HEADER = 10;
const COSTS = 3;
const NONE = -1;

/** The fields of a propagator's record. */
const enum Field {
  /** Its cost + 1 while it can be woken; the negation while it is queued, running or entailed. */
  State = 0,
  /** The propagator after it in its queue. */
  Next = 1,
  Size = 2,
}

export const enum Propagation {
  Failed,
  Stable,
  /** The budget ran out. The queue is intact, and the next run goes on with it. */
  Unfinished,
}

/**
 * Knows which propagator waits for what, and runs those that were woken, cheapest first. Propagators go by number
 * here: they are of many classes, so reading a field of theirs would be a slow, megamorphic access.
 */
export class Scheduler {
  /** How often a propagator has run. */
  runs = 0;
  /** Entailed propagators, and (complemented) the positions of the lengths that `unwatch` has lowered. */
  readonly retired = new IntStack();
  private readonly propagators: Runnable[] = [];
  /** The method `propagate` of each. */
  private readonly methods: Runnable['propagate'][] = [];
  private readonly failures: number[] = [];
  private readonly records = new IntStack();
  /** The headers and the entries of all watch lists. A list moves to the end when it doubles. */
  private readonly lists = new IntStack();
  private readonly heads = new Int32Array(COSTS).fill(NONE);
  private readonly tails = new Int32Array(COSTS);
  /** A bit for each cost whose queue is not empty. */
  private waiting = 0;

  get propagatorCount(): number {
    return this.propagators.length;
  }

  /** The number that `add` will give next. */
  get nextId(): number {
    return this.records.length;
  }

  /** Queues a new propagator, and returns its number. Its cost is 0, 1 or 2. */
  add(propagator: Runnable, cost: number): number {
    const id = this.records.extend(Field.Size);
    this.propagators.push(propagator);
    this.methods.push(propagator.propagate);
    this.failures.push(0);
    this.records.items[id + Field.State] = -(cost + 1);
    this.enqueue(id, cost);
    return id;
  }

  /** Empty watch lists for a variable. */
  newHeader(): number {
    return this.lists.extend(HEADER);
  }

  /** Not for use during search: backtracking does not undo it. */
  watch(header: number, event: Event, id: number): void {
    const { lists } = this;
    const list = header + 2 * lowestBit(event);
    const length = lists.items[list + 1];
    if ((length & (length - 1)) === 0) {
      const start = lists.extend(Math.max(1, 2 * length));
      if (length > 0) lists.items.copyWithin(start, lists.items[list], lists.items[list] + length);
      lists.items[list] = start;
    }
    lists.items[lists.items[list] + length] = id;
    lists.items[list + 1] = length + 1;
  }

  /** Undoes one `watch`, until backtracking. */
  unwatch(header: number, event: Event, id: number): void {
    const { items } = this.lists;
    const list = header + 2 * lowestBit(event);
    const start = items[list];
    const last = start + items[list + 1] - 1;
    for (let position = last; position >= start; position--) {
      if (items[position] !== id) continue;
      items[position] = items[last];
      items[last] = id;
      items[list + 1]--;
      this.retired.push(~(list + 1));
      return;
    }
  }

  /** Queues the propagators that wait for any of `events` on a variable. */
  wake(header: number, events: number): void {
    const lists = this.lists.items;
    const records = this.records.items;
    for (let left = events; left !== 0; left &= left - 1) {
      const list = header + 2 * lowestBit(left);
      const start = lists[list];
      const end = start + lists[list + 1];
      for (let position = start; position < end; position++) {
        const id = lists[position];
        const state = records[id + Field.State];
        if (state > 0) {
          records[id + Field.State] = -state;
          this.enqueue(id, state - 1);
        }
      }
    }
  }

  /** Runs queued propagators, at most `budget` of them. */
  run(budget: number): Propagation {
    const { propagators, methods, heads } = this;
    const records = this.records.items;
    let runs = 0;
    while (this.waiting !== 0 && runs < budget) {
      const cost = lowestBit(this.waiting);
      const id = heads[cost];
      const next = records[id + Field.Next];
      heads[cost] = next;
      if (next === NONE) this.waiting ^= 1 << cost;

      runs++;
      const outcome = methods[id >> 1].call(propagators[id >> 1]);
      if (outcome === 'fixpoint') {
        records[id + Field.State] = cost + 1;
      } else if (outcome === 'subsumed') {
        this.retired.push(id);
      } else {
        records[id + Field.State] = cost + 1;
        this.failures[id >> 1]++;
        this.runs += runs;
        return Propagation.Failed;
      }
    }
    this.runs += runs;
    return this.waiting === 0 ? Propagation.Stable : Propagation.Unfinished;
  }

  /** Empties the queue, and brings back what was retired after the first `length` entries. */
  undo(length: number): void {
    const records = this.records.items;
    for (; this.waiting !== 0; this.waiting &= this.waiting - 1) {
      const cost = lowestBit(this.waiting);
      for (let id = this.heads[cost]; id !== NONE; id = records[id + Field.Next]) records[id + Field.State] = cost + 1;
      this.heads[cost] = NONE;
    }
    const retired = this.retired.items;
    for (let position = this.retired.length - 1; position >= length; position--) {
      const entry = retired[position];
      if (entry >= 0) records[entry + Field.State] = -records[entry + Field.State];
      else this.lists.items[~entry]++;
    }
    this.retired.length = length;
  }

  /** At a fixpoint: the number of a variable's watchers that are not entailed, plus their failures if `weighted`. */
  degree(header: number, weighted: boolean): number {
    const lists = this.lists.items;
    let degree = 0;
    for (let list = header; list < header + HEADER; list += 2) {
      for (let position = lists[list]; position < lists[list] + lists[list + 1]; position++) {
        const id = lists[position];
        if (this.records.items[id + Field.State] > 0) degree += weighted ? 1 + this.failures[id >> 1] : 1;
      }
    }
    return degree;
  }

  /** Makes the next search independent of the earlier ones. */
  forgetFailures(): void {
    this.failures.fill(0);
  }

  private enqueue(id: number, cost: number): void {
    const records = this.records.items;
    records[id + Field.Next] = NONE;
    if (this.heads[cost] === NONE) {
      this.heads[cost] = id;
      this.waiting |= 1 << cost;
    } else {
      records[this.tails[cost] + Field.Next] = id;
    }
    this.tails[cost] = id;
  }
}
