// The meaning of instructions.
import type { Term } from '../ir/term.js';
import { Undefined } from './errors.js';
import { Evaluator, type Setting } from './evaluate.js';
import type { IntSet } from './int-set.js';
import type { Domains, Store, Variable } from './store.js';

/** One change to the store. A `fail` has no variable. */
export interface Narrowing {
  /** A position in `Propagator.sites`. */
  readonly site: number | undefined;
  readonly variable?: Variable;
  readonly removed?: IntSet;
}

export interface RunSetting extends Setting {
  readonly onNarrow?: (narrowing: Narrowing) => void;
}

class Run {
  private readonly evaluator: Evaluator;
  private site: number | undefined;

  constructor(
    store: Store,
    private readonly setting: RunSetting,
  ) {
    this.evaluator = new Evaluator(store, setting);
  }

  /** Runs the instructions once: the domains afterwards, the same array if nothing changed. */
  pass(body: Term): Domains | undefined {
    try {
      return this.execute(body) ? this.evaluator.domains : undefined;
    } catch (error) {
      if (error instanceof Undefined) error.site = this.site;
      throw error;
    }
  }

  /** False if the store failed. */
  private execute(instruction: Term): boolean {
    const { evaluator } = this;
    const [first, second] = instruction.args;
    evaluator.budget.spend(1);
    switch (instruction.op) {
      case 'seq':
        return instruction.args.every((next) => this.execute(next));
      case 'tell':
        return this.narrow(evaluator.value(first) as Variable, evaluator.set(second));
      case 'fail':
        return this.fail();
      case 'once':
        return !evaluator.bool(first) || this.execute(second);
      case 'forall':
        return evaluator.each(first, () => this.execute(second));
      case 'need':
        evaluator.need(first);
        return true;
      case 'post':
        return this.post(first);
      case 'site': {
        const outer = this.site;
        this.site = Number(first.value);
        const survived = this.execute(second);
        this.site = outer;
        return survived;
      }
      default:
        throw new Error(`${instruction.op} cannot be run`);
    }
  }

  private post(call: Term): boolean {
    const constraint = this.evaluator.applied(call);
    const domainOf = ({ id }: Variable): IntSet => this.evaluator.domains[id];
    if (!constraint.isSatisfiable(domainOf)) return this.fail();
    return constraint.supports(domainOf).every(([variable, supported]) => this.narrow(variable, supported));
  }

  private fail(): boolean {
    this.setting.onNarrow?.({ site: this.site });
    return false;
  }

  private narrow(variable: Variable, allowed: IntSet): boolean {
    const before = this.evaluator.charged(this.evaluator.domains[variable.id]);
    const after = before.inter(allowed);
    if (after.equals(before)) return true;
    this.setting.onNarrow?.({ site: this.site, variable, removed: before.minus(after) });
    this.evaluator.domains = this.evaluator.domains.with(variable.id, after);
    return !after.isEmpty;
  }
}

/** One pass over the guarded instructions; `undefined` is failure. Throws `Undefined` or `OutOfSteps`. */
export function runOnce(body: Term, store: Store, setting: RunSetting = {}): Domains | undefined {
  return new Run(store, setting).pass(body);
}

/** P(S): the guarded instructions, repeated until nothing changes. It ends like `runOnce`. */
export function propagate(body: Term, store: Store, setting: RunSetting = {}): Domains | undefined {
  const run = new Run(store, setting);
  let before = store.domains;
  for (;;) {
    const after = run.pass(body);
    if (after === undefined || after === before) return after;
    before = after;
  }
}
