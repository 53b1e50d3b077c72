import { Undefined } from './errors.js';
import { IntSet } from './int-set.js';
import type { Int } from './integers.js';
import { Variable, type SampleConstraint, type Value } from './store.js';

interface Summand {
  readonly operand: Variable | IntSet;
  readonly negative: boolean;
}

type DomainOf = (variable: Variable) => IntSet;

function operands(value: Value): (Variable | IntSet)[] {
  if (Array.isArray(value)) return value.flatMap(operands);
  if (value instanceof Variable) return [value];
  if (value instanceof IntSet) return [IntSet.of([value.size])];
  if (typeof value === 'number') throw new Undefined('a constraint argument is applied to inf or sup');
  return [IntSet.of([typeof value === 'boolean' ? BigInt(value) : (value as Int)])];
}

/** A sample constraint with its arguments. Its tests and its pruning are safe, monotonic, correct and checking. */
export class AppliedConstraint {
  private readonly summands: Summand[];
  private readonly allowed: IntSet;

  constructor(constraint: SampleConstraint, args: readonly Value[]) {
    this.allowed = constraint.allowed;
    this.summands = args.flatMap((arg, position) =>
      operands(arg).map((operand) => ({ operand, negative: position % 2 === 1 })),
    );
    if (constraint.own) this.summands.push({ operand: constraint.own, negative: false });
  }

  private total(domainOf: DomainOf, without?: Summand): IntSet {
    let total = IntSet.of([0n]);
    for (const summand of this.summands) {
      if (summand === without) continue;
      const values = summand.operand instanceof Variable ? domainOf(summand.operand) : summand.operand;
      total = total.plus(summand.negative ? values.negated() : values);
    }
    return total;
  }

  isDecided(domainOf: DomainOf): boolean {
    return this.summands.every(({ operand }) => !(operand instanceof Variable) || domainOf(operand).isSingleton);
  }

  isSatisfiable(domainOf: DomainOf): boolean {
    return !this.total(domainOf).inter(this.allowed).isEmpty;
  }

  isEntailed(domainOf: DomainOf): boolean {
    return this.isSatisfiable(domainOf) && this.total(domainOf).isSubsetOf(this.allowed);
  }

  /** For each variable, the values that have a support. */
  supports(domainOf: DomainOf): [Variable, IntSet][] {
    return this.summands.flatMap((summand): [Variable, IntSet][] => {
      if (!(summand.operand instanceof Variable)) return [];
      const wanted = this.allowed.plus(this.total(domainOf, summand).negated());
      return [[summand.operand, summand.negative ? wanted.negated() : wanted]];
    });
  }
}

export function areOpposite(left: SampleConstraint, right: SampleConstraint): boolean {
  return left.own?.id === right.own?.id && left.allowed.equals(right.allowed.complement());
}
