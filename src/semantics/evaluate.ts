// The meaning of expressions. It is plain on purpose: everything else is tested against it.
import { onSolution } from '../ir/stores.js';
import type { Term } from '../ir/term.js';
import { mentions } from '../ir/traverse.js';
import { Choices } from './choices.js';
import { Budget, Undefined } from './errors.js';
import { IntSet } from './int-set.js';
import { add, greater, isFiniteInt, lesser, type Int } from './integers.js';
import { OPERATIONS, setSum } from './operations.js';
import { AppliedConstraint } from './sample-constraint.js';
import type { Domains, SampleConstraint, Store, Value, Variable } from './store.js';

export interface Setting {
  readonly budget?: Budget;
  /** The value of a pattern variable at the given indices. It may throw `Undefined`. */
  readonly patterns?: (name: string, indices: readonly Int[]) => Value;
  /** The stores that `at` names, by number. */
  readonly stores?: ReadonlyMap<number, Domains>;
  /** The assignment of `sol`, outside `need` and `given`. */
  readonly solution?: Domains;
}

const dependsOnChoice = new WeakMap<Term, boolean>();

function isChosen(term: Term): boolean {
  if (!dependsOnChoice.has(term)) dependsOnChoice.set(term, mentions(term, 'sol', 'solves'));
  return dependsOnChoice.get(term)!;
}

export class Evaluator {
  domains: Domains;
  readonly budget: Budget;
  /** The values of the enclosing binders' indices, innermost last. */
  private readonly indices: bigint[] = [];
  private choices: Choices | undefined;

  constructor(
    private readonly store: Store,
    private readonly setting: Setting = {},
  ) {
    this.domains = store.domains;
    this.budget = setting.budget ?? new Budget();
  }

  int(term: Term): Int {
    return this.value(term) as Int;
  }

  bool(term: Term): boolean {
    return this.value(term) as boolean;
  }

  set(term: Term): IntSet {
    return this.value(term) as IntSet;
  }

  value(term: Term): Value {
    this.budget.spend(1);
    const [first, second, third] = term.args;
    const operation = OPERATIONS[term.op];
    if (operation) {
      const left = first && this.charged(this.value(first));
      const right = second && this.charged(this.value(second));
      return operation(left as never, right as never, this.budget);
    }
    switch (term.op) {
      case 'num':
        return term.value;
      case 'param':
        return this.parameter(term.name);
      case 'bound':
        return this.indices[this.indices.length - 1 - Number(term.value)];
      case 'pattern':
        return this.setting.patterns!(term.name, term.args.map((arg) => this.int(arg)));
      case 'setOf':
        return IntSet.of(term.args.map((arg) => this.int(arg)));
      case 'and':
        return this.bool(first) && this.bool(second);
      case 'or':
        return this.bool(first) || this.bool(second);
      case 'implies':
        return !this.bool(first) || this.bool(second);
      case 'if':
        return this.value(this.bool(first) ? second : third);
      case 'given':
        this.need(first);
        return this.value(second);
      case 'at':
        return this.value(second);
      default:
        return term.args.length === 1 ? this.read(term) : this.aggregate(term);
    }
  }

  /** Calls `visit` with each member of the set as the innermost index, rising, until it returns false. */
  each(set: Term, visit: (index: bigint) => boolean | void): boolean {
    for (const index of this.set(set).values()) {
      this.indices.push(index);
      try {
        if (visit(index) === false) return false;
      } finally {
        this.indices.pop();
      }
    }
    return true;
  }

  /** Work on a set grows with its ranges, so a set with very many of them cannot outlast the budget. */
  charged<T extends Value>(value: T): T {
    if (value instanceof IntSet) this.budget.spend(value.ranges.length);
    return value;
  }

  private fold<T extends Value>(term: Term, empty: T, combine: (total: T, next: T) => T): T {
    let total = empty;
    this.each(term.args[0], () => {
      total = combine(this.charged(total), this.value(term.args[1]) as T);
    });
    return total;
  }

  private aggregate(term: Term): Value {
    const [set, body] = term.args;
    switch (term.op) {
      case 'sum':
        return this.fold<Int>(term, 0n, add);
      case 'minOver':
        return this.fold<Int>(term, Infinity, lesser);
      case 'maxOver':
        return this.fold<Int>(term, -Infinity, greater);
      case 'unionOver':
        return this.fold(term, IntSet.EMPTY, (total, next) => total.union(next));
      case 'interOver':
        return this.fold(term, IntSet.UNIVERSE, (total, next) => total.inter(next));
      case 'setSum':
        return this.fold(term, IntSet.of([0n]), (total, next) => setSum(total, next, this.budget));
      case 'all':
        return this.each(set, () => this.bool(body));
      case 'any':
        return !this.each(set, () => !this.bool(body));
      case 'filter': {
        const kept: bigint[] = [];
        this.each(set, (index) => {
          if (this.bool(body)) kept.push(index);
        });
        return IntSet.of(kept);
      }
      default:
        throw new Error(`${term.op} has no value`);
    }
  }

  private read(term: Term): Value {
    const [subject] = term.args;
    const domains = subject.op === 'at' ? this.setting.stores!.get(Number(subject.args[0].value))! : this.domains;
    if (subject.type === 'cstr') return this.query(term, (variable) => domains[variable.id]);
    if (subject.type !== 'vint') throw new Error(`${term.op} has no value`);

    const variable = this.value(subject) as Variable;
    const domain = domains[variable.id];
    switch (term.op) {
      case 'dom':
        return domain;
      case 'min':
        return domain.min;
      case 'max':
        return domain.max;
      case 'ground':
        return domain.isSingleton;
      case 'val':
        if (!domain.isSingleton) throw new Undefined('val reads a variable that is not fixed');
        return domain.min;
      case 'sol':
        return this.solutionValue(variable);
      default:
        throw new Error(`${term.op} has no value`);
    }
  }

  private query(term: Term, domainOf: (variable: Variable) => IntSet): boolean {
    const constraint = this.applied(term.args[0]);
    switch (term.op) {
      case 'entails':
        return constraint.isEntailed(domainOf);
      case 'admits':
        return constraint.isSatisfiable(domainOf);
      case 'decided':
        return constraint.isDecided(domainOf);
      case 'holds':
        if (!constraint.isDecided(domainOf)) throw new Undefined('check reads a variable that is not fixed');
        return constraint.isSatisfiable(domainOf);
      case 'solves':
        return constraint.isSatisfiable((variable) => IntSet.of([this.solutionValue(variable)]));
      default:
        throw new Error(`${term.op} has no value`);
    }
  }

  applied(term: Term): AppliedConstraint {
    if (term.op === 'at') return this.applied(term.args[1]);
    const [constraint, ...args] = (term.op === 'apply' ? term.args : [term]).map((arg) => this.value(arg));
    return new AppliedConstraint(constraint as SampleConstraint, args);
  }

  private solutionValue({ id }: Variable): Int {
    return this.choices ? this.choices.choose(id, () => this.domains[id]) : this.setting.solution![id].min;
  }

  private parameter(name: string): Value {
    const value = this.store.values.get(name);
    if (value !== undefined) return value;
    if (name.startsWith('?') && this.choices) return this.choices.choose(name, () => this.probes());
    throw new Error(`the store has no value for ${name}`);
  }

  /** A `?` parameter ranges over all integers; these are the ones near the values that the store holds. */
  private probes(): IntSet {
    const constants = [...this.store.values.values()].flat();
    const sets = [...this.domains, ...constants.filter((value) => value instanceof IntSet)];
    const landmarks = [0n, ...constants.filter((value) => typeof value === 'bigint')];
    const edges = sets.flatMap((set) => set.ranges.flat()).filter(isFiniteInt);
    return IntSet.of([...landmarks, ...edges]).plus(IntSet.range(-2n, 2n));
  }

  need(requirement: Term): void {
    if (!this.holdsThroughout(requirement)) throw new Undefined('a call breaks the `requires` of its callee');
  }

  /** Whether the formula holds for every choice of `sol` within the store. */
  holdsThroughout(formula: Term): boolean {
    const [first, second] = formula.args;
    if (this.choices) return this.bool(formula);
    // Conjuncts are tried apart, or their choices would multiply.
    if (formula.op === 'and') return this.holdsThroughout(first) && this.holdsThroughout(second);
    if (formula.op === 'all' && !isChosen(first)) return this.each(first, () => this.holdsThroughout(second));
    this.choices = new Choices();
    try {
      do {
        if (!this.bool(formula)) return false;
      } while (this.choices.advance());
      return true;
    } finally {
      this.choices = undefined;
    }
  }
}

/** The value of a closed expression. Throws `Undefined` or `OutOfSteps`. */
export function evaluate(term: Term, store: Store, setting?: Setting): Value {
  return new Evaluator(store, setting).value(term);
}

const promises = new WeakMap<Term, Term>();

/** Whether a def's `requires` is defined and true on every assignment within the store. Throws `OutOfSteps`. */
export function meetsRequires(requires: Term, store: Store, setting?: Setting): boolean {
  if (!promises.has(requires)) promises.set(requires, onSolution(requires));
  try {
    return new Evaluator(store, setting).holdsThroughout(promises.get(requires)!);
  } catch (error) {
    if (error instanceof Undefined) return false;
    throw error;
  }
}
