import { lowestBit } from './bits.js';
import { IntStack } from './int-stack.js';
import type { Runnable } from './propagator.js';
import { HEADER, ListField, listOf, WatchLists } from './watch-lists.js';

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
 * Wakes propagators and runs them, cheapest first. They go by number here: they are of many classes, so reading a
 * field of theirs would be a slow, megamorphic access.
 */
export class Scheduler {
  /** How often a propagator has run. */
  runs = 0;
  /** Entailed propagators, and (complemented) the lists that have lost an entry. */
  readonly retired = new IntStack();
  readonly lists = new WatchLists();
  private readonly propagators: Runnable[] = [];
  /** The method `propagate` of each. */
  private readonly methods: Runnable['propagate'][] = [];
  private readonly failures: number[] = [];
  private readonly records = new IntStack();
  /** The arguments of the calls of `unwatch` since the last fixpoint. */
  private readonly leaving = new IntStack();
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

  /** Takes a propagator off a list from the next fixpoint on, until backtracking. A failure saves that work. */
  unwatch(list: number, id: number): void {
    const position = this.leaving.extend(2);
    this.leaving.items[position] = list;
    this.leaving.items[position + 1] = id;
  }

  /** Queues the propagators that wait for any of `events` on a variable. */
  wake(header: number, events: number): void {
    const lists = this.lists.items;
    const records = this.records.items;
    for (let left = events; left !== 0; left &= left - 1) {
      const list = listOf(header, left);
      const start = lists[list + ListField.Start];
      const end = start + lists[list + ListField.Length];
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
    if (this.waiting !== 0) return Propagation.Unfinished;
    if (this.leaving.length > 0) this.shortenLists();
    return Propagation.Stable;
  }

  /** Empties the queue, and brings back what was retired after the first `length` entries. */
  undo(length: number): void {
    this.leaving.length = 0;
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
      else this.lists.restore(~entry);
    }
    this.retired.length = length;
  }

  /** At a fixpoint: the number of a variable's watchers that are not entailed, plus their failures if `weighted`. */
  degree(header: number, weighted: boolean): number {
    const lists = this.lists.items;
    let degree = 0;
    for (let list = header; list < header + HEADER; list += ListField.Size) {
      const start = lists[list + ListField.Start];
      for (let position = start; position < start + lists[list + ListField.Length]; position++) {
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

  private shortenLists(): void {
    const { leaving } = this;
    for (let position = 0; position < leaving.length; position += 2) {
      const list = leaving.items[position];
      const id = leaving.items[position + 1];
      const isEntailed = this.records.items[id + Field.State] < 0;
      if (!isEntailed && this.lists.remove(list, id)) this.retired.push(~list);
    }
    leaving.length = 0;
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
