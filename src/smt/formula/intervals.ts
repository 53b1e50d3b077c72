// What comparisons say about one variable.
import { add, asShift, atMost, number, subtract, unshift } from './arithmetic.js';
import { and, conjuncts, ite } from './boolean.js';
import type { Expr } from './expr.js';

/** The value at which both sides of the comparison are equal, and the variable's sign on its left. */
export function solveFor(comparison: Expr, index: Expr): { value: Expr; sign: bigint } | undefined {
  const shift = asShift(subtract(comparison.args[0], comparison.args[1]), index);
  return shift && { value: unshift(shift, number(0)), sign: shift.sign };
}

/** The first lower and upper bound that the formula puts on the variable. */
export function boundsOn(index: Expr, formula: Expr): readonly [Expr, Expr] | undefined {
  const bounds: (Expr | undefined)[] = [];
  for (const conjunct of conjuncts(formula)) {
    const isStrict = conjunct.head === 'not';
    const comparison = isStrict ? conjunct.args[0] : conjunct;
    const solved = comparison.head === '<=' ? solveFor(comparison, index) : undefined;
    if (!solved) continue;
    const isUpper = solved.sign > 0n !== isStrict;
    const margin = isUpper ? -1 : 1;
    bounds[Number(isUpper)] ??= isStrict ? add(solved.value, number(margin)) : solved.value;
  }
  return bounds[0] && bounds[1] && [bounds[0], bounds[1]];
}

export interface Interval {
  /** That the variable lies in it. */
  readonly guard: Expr;
  readonly size: Expr;
}

/** An interval that holds every value of the variable for which the formula is true. */
export function enclosingInterval(index: Expr, formula: Expr): Interval | undefined {
  const bounds = boundsOn(index, formula);
  if (!bounds) return undefined;
  const [low, high] = bounds;
  const size = ite(atMost(low, high), add(subtract(high, low), number(1)), number(0));
  return { guard: and(atMost(low, index), atMost(index, high)), size };
}
