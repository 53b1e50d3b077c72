// How far an assignment is from satisfying a formula. It only guides the search: no verdict rests on it.
import type { Term } from '../ir/term.js';
import { isArrayType } from '../ir/types.js';
import { Undefined, type Budget } from '../semantics/errors.js';
import { Evaluator } from '../semantics/evaluate.js';
import type { IntSet } from '../semantics/int-set.js';
import { isFiniteInt, type Int } from '../semantics/integers.js';
import type { Store, Value } from '../semantics/store.js';
import { magnitude } from './palette.js';
import { variableIn, type Place } from './places.js';

/** Something that a comparison has read, and whose change might mend it. */
export type Cause =
  | { readonly kind: 'variable'; readonly id: number }
  | { readonly kind: 'constant'; readonly place: Place }
  | { readonly kind: 'length'; readonly name: string };

/** A comparison with the wrong outcome. */
export interface Fault {
  /** By how much it misses; at least 1. */
  readonly gap: bigint;
  readonly causes: readonly Cause[];
}

/** Zero exactly when there is no fault. A fault counts for more than the size of its gap does. */
export function distance(faults: readonly Fault[]): number {
  return faults.reduce((total, { gap }) => total + 4 + Math.log2(Number(gap)), 0);
}

function between(left: Int, right: Int): bigint {
  return isFiniteInt(left) && isFiniteInt(right) ? magnitude(left - right) : 1n;
}

function toNearest(value: Int, set: IntSet): bigint {
  const gaps = set.ranges
    .flat()
    .filter(isFiniteInt)
    .map((edge) => between(value, edge));
  return gaps.length === 0 ? 1n : gaps.reduce((least, gap) => (gap < least ? gap : least));
}

class FaultFinder extends Evaluator {
  private causes: Cause[] = [];

  override value(term: Term): Value {
    const value = super.value(term);
    const [first, second] = term.args;
    const isScalar = term.op === 'index' || (term.op === 'param' && !isArrayType(term.type));
    if (term.op === 'rng') this.causes.push({ kind: 'length', name: first.name });
    if (!isScalar) return value;
    const variable = variableIn(value);
    if (variable) {
      this.causes.push({ kind: 'variable', id: variable.id });
    } else if (term.type !== 'cstr') {
      const place = first ? { name: first.name, index: Number(this.int(second)) } : { name: term.name };
      this.causes.push({ kind: 'constant', place });
    }
    return value;
  }

  /** What keeps the formula from having the wanted value. */
  faults(formula: Term, wanted: boolean): Fault[] {
    this.causes = [];
    try {
      return this.descend(formula, wanted);
    } catch (error) {
      if (error instanceof Undefined) return [{ gap: 1n, causes: this.causes }];
      throw error;
    }
  }

  private descend(formula: Term, wanted: boolean): Fault[] {
    const [first, second, third] = formula.args;
    switch (formula.op) {
      case 'not':
        return this.faults(first, !wanted);
      case 'if':
        return this.faults(this.bool(first) ? second : third, wanted);
      case 'given':
        return this.faults(second, wanted);
      case 'and':
      case 'or':
      case 'implies': {
        const left = this.faults(first, formula.op === 'implies' ? !wanted : wanted);
        if ((formula.op === 'and') === wanted) return [...left, ...this.faults(second, wanted)];
        return left.length === 0 ? left : this.nearest([left, this.faults(second, wanted)]);
      }
      case 'all':
      case 'any':
        return this.quantified(formula, wanted);
      default:
        return this.bool(formula) === wanted ? [] : [{ gap: this.gap(formula, wanted), causes: this.causes }];
    }
  }

  private quantified({ op, args: [set, body] }: Term, wanted: boolean): Fault[] {
    const needsAll = (op === 'all') === wanted;
    const ofTheSet = this.causes;
    const parts: Fault[][] = [];
    this.each(set, () => {
      parts.push(this.faults(body, wanted));
      return needsAll || parts[parts.length - 1].length > 0;
    });
    if (needsAll) return parts.flat();
    return parts.length === 0 ? [{ gap: 1n, causes: ofTheSet }] : this.nearest(parts);
  }

  private nearest(options: readonly Fault[][]): Fault[] {
    return options.reduce((best, option) => (distance(option) < distance(best) ? option : best));
  }

  private gap({ op, args: [left, right] }: Term, wanted: boolean): bigint {
    if (op === 'member')
      return toNearest(this.int(left), wanted ? this.set(right) : this.set(right).complement()) || 1n;
    if (left?.type !== 'int' || right?.type !== 'int') return 1n;
    const isStrict = op === 'lt' || op === 'gt' ? wanted : (op === 'le' || op === 'ge') && !wanted;
    return between(this.int(left), this.int(right)) + BigInt(isStrict) || 1n;
  }
}

/** The comparisons that keep the formula from holding on the assignment. Throws `OutOfSteps`. */
export function faultsOf(formula: Term, assignment: Store, budget: Budget): Fault[] {
  return new FaultFinder(assignment, { budget }).faults(formula, true);
}
