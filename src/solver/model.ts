import { mismatch, toInteger, toSet } from './arguments.js';
import { type IntVar, MAX_VALUE, type SetLike } from './int-var.js';
import { List } from './kernel/list.js';
import { Propagation } from './kernel/scheduler.js';
import { Store } from './kernel/store.js';
import { type SearchOptions, toPlan } from './search/options.js';
import { type Search, TreeSearch } from './search/search.js';
import type { Solution } from './search/solution.js';

/** The store of a model, with every choice taken back so that it can be changed. */
export let rootStore: (model: Model) => Store;

/** Variables, and the constraints that are posted on them: `SUM(model, terms, total)`. */
export class Model {
  readonly #store = new Store();

  static {
    rootStore = (model) => {
      if (!(model instanceof Model)) throw mismatch('The first argument', 'a Model', model);
      model.#store.reset();
      return model.#store;
    };
  }

  /** A variable over `min .. max`, or over the values of a set. Without any value, the model has no solution. */
  intVar(min: number, max: number): IntVar;
  intVar(values: SetLike): IntVar;
  intVar(minOrValues: number | SetLike, max?: number): IntVar {
    return this.#newVariable(toDomain(minOrValues, max));
  }

  /** `count` variables with the same domain. */
  intVars(count: number, min: number, max: number): IntVar[];
  intVars(count: number, values: SetLike): IntVar[];
  intVars(count: number, minOrValues: number | SetLike, max?: number): IntVar[] {
    if (toInteger(count, 'count', MAX_VALUE) < 0) throw new RangeError(`count must not be negative, but is ${count}.`);
    const domain = toDomain(minOrValues, max);
    return Array.from({ length: count }, () => this.#newVariable(domain));
  }

  /** A variable over 0 (false) and 1 (true). */
  boolVar(): IntVar {
    return this.intVar(0, 1);
  }

  boolVars(count: number): IntVar[] {
    return this.intVars(count, 0, 1);
  }

  /** Narrows the domains as far as the propagators can without search. False means that there is no solution. */
  propagate(): boolean {
    return rootStore(this).propagate(Infinity) === Propagation.Stable;
  }

  /** All solutions, or with an objective ever better ones. The model can be changed and searched again afterwards. */
  solutions(options: SearchOptions = {}): Search {
    return new TreeSearch(this.#store, toPlan(this.#store, options));
  }

  /** The first solution, or with an objective the best one that is found within the limits. */
  solve(options: SearchOptions = {}): Solution | undefined {
    let last: Solution | undefined;
    for (last of this.solutions(options)) {
      if (options.minimize === undefined && options.maximize === undefined) break;
    }
    return last;
  }

  #newVariable(domain: List): IntVar {
    const store = rootStore(this);
    if (domain.length === 0) {
      store.failed = true;
      return store.newVariable(0, 0);
    }
    const variable = store.newVariable(domain.items[0], domain.items[domain.length - 1]);
    if (domain.length > 2) variable.narrow(domain);
    return variable;
  }
}

function toDomain(minOrValues: number | SetLike, max: number | undefined): List {
  if (typeof minOrValues !== 'number' && max === undefined) return toSet(minOrValues, 'values', MAX_VALUE);
  const first = toInteger(minOrValues, 'min', MAX_VALUE);
  const last = toInteger(max, 'max', MAX_VALUE);
  return new List(first <= last ? [first, last] : []);
}
