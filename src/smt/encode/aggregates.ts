// Sums and extremes over index sets of any size. Each gets a name; `lemmas/` says what is known of the names.
import * as int from '../formula/arithmetic.js';
import { forall, replace, substitute } from '../formula/binding.js';
import { and, conjuncts, implies, ite, not } from '../formula/boolean.js';
import { contains, FALSE, freshVariable, parts, TRUE, type Expr } from '../formula/expr.js';
import { enclosingInterval, solveFor } from '../formula/intervals.js';
import { isIntroduced, type Theory } from '../formula/theory.js';
import * as ext from './extended.js';
import type { Extended } from './extended.js';
import * as sets from './sets.js';
import type { SetModel } from './sets.js';
import { isSolutionValue } from './variables.js';

/** `total` adds up `body` over the finitely many values of `index` for which `guard` holds. */
export interface Sum {
  readonly total: Expr;
  readonly index: Expr;
  readonly guard: Expr;
  readonly body: Expr;
}

/** `holds`: `value` is a sum with one `member` for each `index` for which `guard` holds. */
export interface SumOfSets {
  readonly holds: Expr;
  readonly value: Expr;
  readonly index: Expr;
  readonly guard: Expr;
  readonly member: Expr;
  readonly isMember: Expr;
}

/** A change of index after which the first array is read at the index itself, so that `X[i + 1]` meets `X[j]`. */
function alignment(index: Expr, formulas: readonly Expr[]): Expr {
  const reads = parts(formulas).filter((part) => part.kind === 'symbol' && !isIntroduced(part));
  const positions = reads.flatMap(({ args }) => args).filter((arg) => contains(arg, index));
  if (positions.includes(index)) return index;
  const outside = new Set(formulas.flatMap(({ free }) => free));
  const usable = positions.filter((arg) => arg.height === 0 && arg.free.every((variable) => outside.has(variable)));
  const shift = usable.map((arg) => int.asShift(arg, index)).find((found) => found !== undefined);
  return shift ? int.unshift(shift, index) : index;
}

/** The one value of the index that an equation in the guard leaves. */
function onlyValue(index: Expr, guard: Expr): Expr | undefined {
  const equations = conjuncts(guard).filter(({ head }) => head === '=');
  return equations.map((equation) => solveFor(equation, index)).find((solved) => solved !== undefined)?.value;
}

/** An entry of an array, at a position that an enclosing quantifier picks. */
function outerRead(index: Expr, formulas: readonly Expr[]): Expr | undefined {
  const outer = new Set(formulas.flatMap(({ free }) => free).filter((variable) => variable !== index));
  const isRead = (part: Expr): boolean => isSolutionValue(part) && part.args.length === 1 && outer.has(part.args[0]);
  return parts(formulas).find(isRead);
}

export class Aggregates {
  readonly sums: Sum[] = [];
  readonly sumsOfSets: SumOfSets[] = [];

  /** Make a sum that depends on `sol(X[i])` a function of that value and not of i, so that equal values meet. */
  byValue = false;

  constructor(private readonly theory: Theory) {}

  /** The total of a `Sum`. The guard must hold at finitely many indices only. */
  total(index: Expr, guard: Expr, body: Expr): Expr {
    const zero = int.number(0);
    if (guard === FALSE || body === zero) return zero;
    if (body.head === 'ite' && body.args[2] === zero) return this.total(index, and(guard, body.args[0]), body.args[1]);
    const only = onlyValue(index, guard);
    if (only) return substitute(ite(guard, body, zero), index, only);
    const read = this.byValue ? outerRead(index, [guard, body]) : undefined;
    if (read) {
      const value = freshVariable();
      return substitute(this.total(index, replace(guard, read, value), replace(body, read, value)), value, read);
    }
    const aligned = alignment(index, [body, guard]);
    const sum = { index, guard: substitute(guard, index, aligned), body: substitute(body, index, aligned) };
    return this.theory.name('sum', 'Int', [sum.guard, sum.body], [index], (total) => this.sums.push({ ...sum, total }));
  }

  /** How many values of the index meet the guard. */
  size(index: Expr, guard: Expr): Expr {
    const interval = enclosingInterval(index, guard);
    return interval?.guard === guard ? interval.size : this.total(index, guard, int.number(1));
  }

  private finiteSum(indices: SetModel, body: (index: Expr) => Expr): Expr {
    const { candidates } = indices;
    if (candidates) {
      const isNew = (at: number): Expr => and(...candidates.slice(0, at).map((c) => not(int.equal(c, candidates[at]))));
      return int.add(...candidates.map((c, at) => ite(and(indices.has(c), isNew(at)), body(c), int.number(0))));
    }
    const index = freshVariable();
    const summand = body(index);
    if (!indices.range || contains(summand, index)) return this.total(index, indices.has(index), summand);
    if (indices.size) return int.multiply(indices.size, summand);
    const [low, high] = indices.range;
    const size = int.add(high.value, int.negate(low.value), int.number(1));
    return ite(sets.isInhabited(indices), int.multiply(size, summand), int.number(0));
  }

  /** The index set must be `walkable`, here and below. */
  sum(indices: SetModel, body: (index: Expr) => Extended): Extended {
    const sup = sets.forSome(indices, (index) => body(index).sup);
    const inf = and(
      not(sup),
      sets.forSome(indices, (index) => body(index).inf),
    );
    return { value: this.finiteSum(indices, (index) => body(index).value), inf, sup };
  }

  /** The least value of `body`. The set need not be finite if `attained` holds. */
  minimum(indices: SetModel, body: (index: Expr) => Extended, attained: Expr = TRUE): Extended {
    const none = ext.infinity(1);
    if (indices.candidates) {
      return indices.candidates.map((c) => ext.choose(indices.has(c), body(c), none)).reduce(ext.lesser, none);
    }
    const index = freshVariable();
    const { value, inf, sup } = body(index);
    const definition = [indices.has(index), value, inf, sup, attained];
    const best = this.theory.name('best', 'Int', definition, [index], (best) => {
      const isBest = (other: Expr): Expr => and(indices.has(best), ext.atMost(body(best), body(other)));
      this.theory.assume(
        implies(
          attained,
          forall((other) => implies(indices.has(other), isBest(other))),
        ),
        [best],
      );
      if (indices.bounds || indices.range) {
        this.theory.assume(implies(and(attained, sets.isInhabited(indices)), indices.has(best)), [best]);
      }
    });
    return ext.choose(indices.bounds ? TRUE : indices.has(best), body(best), none);
  }

  maximum(indices: SetModel, body: (index: Expr) => Extended, attained?: Expr): Extended {
    return ext.negate(this.minimum(indices, (index) => ext.negate(body(index)), attained));
  }

  /** The set's least member for a sign of -1, its greatest for 1. */
  end(set: SetModel, sign: 1 | -1): Extended {
    const side = sign < 0 ? 0 : 1;
    if (set.bounds) return ext.finite(set.bounds[side]);
    if (set.range) return ext.choose(sets.isInhabited(set), set.range[side], ext.infinity(sign < 0 ? 1 : -1));
    const unbounded = sign < 0 ? set.below : set.above;
    const member =
      sign < 0 ? this.minimum(set, ext.finite, not(unbounded)) : this.maximum(set, ext.finite, not(unbounded));
    return ext.choose(unbounded, ext.infinity(sign), member);
  }

  sumOfSets(indices: SetModel, body: (index: Expr) => SetModel): SetModel {
    const zero = sets.listOf([ext.finite(int.number(0))]);
    const { candidates } = indices;
    if (candidates?.length === 1 || candidates?.every((candidate) => candidate.kind === 'number')) {
      return candidates.map((c) => sets.choose(indices.has(c), body(c), zero)).reduce(sets.plus, zero);
    }
    const inhabited = sets.forEvery(indices, (index) => sets.isInhabited(body(index)));
    const [index, member] = [freshVariable(), freshVariable()];
    if (body(index).range) {
      const [low, high] = [0, 1].map((side) => this.sum(indices, (at) => body(at).range![side]));
      return sets.range(ext.choose(inhabited, low, ext.infinity(1)), high);
    }
    const value = freshVariable();
    const shape = { index, member, value, guard: indices.has(index), isMember: body(index).has(member) };
    const holds = this.theory.name('among', 'Bool', [shape.guard, shape.isMember, value], [index, member], (holds) =>
      this.sumsOfSets.push({ ...shape, holds }),
    );
    return {
      has: (candidate) => substitute(holds, value, candidate),
      below: and(
        inhabited,
        sets.forSome(indices, (at) => body(at).below),
      ),
      above: and(
        inhabited,
        sets.forSome(indices, (at) => body(at).above),
      ),
    };
  }
}
