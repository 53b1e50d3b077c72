// A solver with the interface that generated Comet text expects.
import type { Ranges } from '../protocol.js';

type Outcome = 'Failure' | 'Suspend' | 'Success';

/** The reader puts `$` before each of the text's names. */
interface Constraint {
  $post(level: string): Outcome;
  $propagate(): Outcome;
}

export class CometVariable {
  private readonly onMin: Constraint[] = [];
  private readonly onMax: Constraint[] = [];
  private readonly onDomain: Constraint[] = [];

  constructor(
    private readonly solver: CometSolver,
    public ranges: Ranges,
  ) {}

  getMin(): number {
    return this.ranges[0][0];
  }

  getMax(): number {
    return this.ranges.at(-1)![1];
  }

  getSize(): number {
    return this.ranges.reduce((size, [low, high]) => size + high - low + 1, 0);
  }

  bound(): boolean {
    return this.getMin() === this.getMax();
  }

  memberOf(value: number): boolean {
    return this.ranges.some(([low, high]) => low <= value && value <= high);
  }

  updateMin(value: number): Outcome {
    return this.keep([value, Infinity]);
  }

  updateMax(value: number): Outcome {
    return this.keep([-Infinity, value]);
  }

  removeValue(value: number): Outcome {
    return this.keep([-Infinity, value - 1], [value + 1, Infinity]);
  }

  addMin(constraint: Constraint): void {
    this.onMin.push(constraint);
  }

  addMax(constraint: Constraint): void {
    this.onMax.push(constraint);
  }

  addDomain(constraint: Constraint): void {
    this.onDomain.push(constraint);
  }

  /** A failure changes nothing, so it is lost unless the caller passes it on. */
  keep(...allowed: Ranges): Outcome {
    const [min, max, size] = [this.getMin(), this.getMax(), this.getSize()];
    const kept = allowed
      .flatMap(([from, to]) => this.ranges.map(([low, high]) => [Math.max(low, from), Math.min(high, to)] as const))
      .filter(([low, high]) => low <= high);
    if (kept.length === 0) return 'Failure';
    this.ranges = kept;
    if (this.getMin() !== min) this.solver.wake(this.onMin);
    if (this.getMax() !== max) this.solver.wake(this.onMax);
    if (this.getSize() !== size) this.solver.wake(this.onDomain);
    return 'Suspend';
  }
}

export class CometSolver {
  readonly variables: CometVariable[];
  failed = false;
  private entailed: readonly Constraint[] = [];
  private readonly queue = new Set<Constraint>();

  /** Whether Comet wakes a constraint by its own pruning is not known, so trials try it both ways. */
  constructor(
    domains: readonly Ranges[],
    private readonly wakesItself: boolean,
  ) {
    this.variables = domains.map((ranges) => new CometVariable(this, ranges));
  }

  /** Only `post` is called: `propagate` has no first run by itself. */
  post(constraint: Constraint): void {
    this.finish(constraint, constraint.$post('onDomains'));
    this.settle();
  }

  decide(variable: CometVariable, allowed: Ranges): void {
    this.failed = variable.keep(...allowed) === 'Failure';
    this.settle();
  }

  /** Does the work, and then backtracks. */
  tentatively<T>(work: () => T): T {
    const { failed, entailed } = this;
    const domains = this.variables.map(({ ranges }) => ranges);
    const result = work();
    this.variables.forEach((variable, id) => (variable.ranges = domains[id]));
    Object.assign(this, { failed, entailed });
    return result;
  }

  wake(constraints: readonly Constraint[]): void {
    for (const constraint of constraints) this.queue.add(constraint);
  }

  private settle(): void {
    for (const constraint of this.queue) {
      this.queue.delete(constraint);
      if (!this.failed && !this.entailed.includes(constraint)) this.finish(constraint, constraint.$propagate());
    }
  }

  private finish(constraint: Constraint, outcome: Outcome): void {
    if (!this.wakesItself) this.queue.delete(constraint);
    if (outcome === 'Success') this.entailed = [...this.entailed, constraint];
    this.failed = outcome === 'Failure';
  }
}
