import type { Store } from '../kernel/store.js';
import { DepthFirst, Step } from './depth-first.js';
import { allPhases, type Plan } from './options.js';
import { seededRandom } from './orders.js';
import { Snapshot, type Solution } from './solution.js';

/** `complete`: there is no further solution, so with an objective the last one is optimal. */
export type SearchStatus = 'open' | 'complete' | 'nodeLimit' | 'timeLimit' | 'aborted';

export interface Statistics {
  /** The root, and every branch that was taken. */
  readonly nodes: number;
  readonly failures: number;
  readonly solutions: number;
  readonly propagators: number;
  /** Runs of propagators. */
  readonly propagations: number;
  /** The greatest number of choices that were open at once. */
  readonly peakDepth: number;
  /** Milliseconds from the first request for a solution to the last answer. */
  readonly time: number;
}

/** The solutions of a model, each found when it is asked for. `for await` lets other tasks run meanwhile. */
export interface Search extends IterableIterator<Solution, undefined>, AsyncIterable<Solution> {
  readonly status: SearchStatus;
  readonly statistics: Statistics;
  /** Runs to the end without keeping solutions, and returns how many it has found in all. */
  count(): number;
}

/** The milliseconds for which an asynchronous search keeps the event loop waiting. */
const TURN = 20;

export class TreeSearch implements Search {
  status: SearchStatus = 'open';
  private tree: DepthFirst | undefined = undefined;
  private closed = false;
  private atSolution = false;
  private solutions = 0;
  private propagations = 0;
  private started = 0;
  private time = 0;
  /** `store.resets` while the store is in this search's state. */
  private resets = 0;

  constructor(
    private readonly store: Store,
    private readonly plan: Plan,
  ) {}

  get statistics(): Statistics {
    const { nodes = 0, failures = 0, peakDepth = 0 } = this.tree ?? {};
    const { solutions, propagations, time } = this;
    const propagators = this.store.scheduler.propagatorCount;
    return { nodes, failures, solutions, propagators, propagations, peakDepth, time };
  }

  next(): IteratorResult<Solution, undefined> {
    while (!this.closed) {
      if (this.advance()) return { done: false, value: new Snapshot(this.store) };
    }
    return { done: true, value: undefined };
  }

  return(): IteratorResult<Solution, undefined> {
    this.close(this.status);
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Solution, void> {
    try {
      let turnStarted = performance.now();
      while (!this.closed) {
        if (this.advance()) yield new Snapshot(this.store);
        if (performance.now() - turnStarted < TURN) continue;
        await new Promise((resolve) => setTimeout(resolve));
        turnStarted = performance.now();
      }
    } finally {
      this.return();
    }
  }

  count(): number {
    while (!this.closed) this.advance();
    return this.solutions;
  }

  /** What `console.log` shows under Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { status: this.status, statistics: this.statistics };
  }

  /** Does a slice of work, and tells whether it ended at a solution. */
  private advance(): boolean {
    const { store, plan } = this;
    const tree = (this.tree ??= this.start());
    if (this.resets !== store.resets) {
      throw new Error('This search cannot go on: its model was changed or searched again in the meantime.');
    }
    if (plan.signal?.aborted) return this.close('aborted');
    if (plan.timeLimit < Infinity && performance.now() - this.started >= plan.timeLimit) return this.close('timeLimit');

    if (this.atSolution && plan.project) tree.abandonFrom(plan.phases.length);
    const before = store.scheduler.runs;
    const step = tree.run();
    this.propagations += store.scheduler.runs - before;
    this.time = performance.now() - this.started;
    if (step === Step.Exhausted) return this.close('complete');
    if (step === Step.NodeLimit) return this.close('nodeLimit');
    this.atSolution = step === Step.Solution;
    if (this.atSolution) this.solutions++;
    return this.atSolution;
  }

  private start(): DepthFirst {
    const { store, plan } = this;
    store.reset();
    store.scheduler.forgetFailures();
    this.resets = store.resets;
    this.started = performance.now();
    return new DepthFirst(store, allPhases(store, plan), plan.objective, plan.nodeLimit, seededRandom(plan.seed));
  }

  private close(status: SearchStatus): false {
    if (this.tree !== undefined && this.resets === this.store.resets) this.store.reset();
    this.closed = true;
    this.status = status;
    return false;
  }
}
