// Reads the form of sums and formulas, to guess which lemmas will help. A wrong guess costs time, not soundness.
import type { Sum } from '../encode/aggregates.js';
import { add, asShift, atMost, number, subtract, unshift } from '../formula/arithmetic.js';
import { substituteAll } from '../formula/binding.js';
import { and, conjuncts, ite } from '../formula/boolean.js';
import { contains, freshVariable, isGround, parts, type Expr } from '../formula/expr.js';
import { isIntroduced, type Theory } from '../formula/theory.js';

/** The same sum over new variables, so that two uses of it can stand in one lemma. */
export function renamed(sum: Sum): Sum {
  const values = new Map([sum.index, ...sum.total.free].map((variable) => [variable, freshVariable()]));
  const [total, index, guard, body] = [sum.total, sum.index, sum.guard, sum.body].map((e) => substituteAll(e, values));
  return { total, index, guard, body };
}

export function isCount(sum: Sum): boolean {
  return sum.body === number(1);
}

/** The arguments with which an application picks an entry of an array. */
export function arrayIndices(term: Expr): readonly Expr[] {
  if (term.kind !== 'symbol' || isIntroduced(term) || /^(round|solves|try)\./.test(term.head)) return [];
  return /^(dom|set)\./.test(term.head) ? term.args.slice(0, -1) : term.args;
}

/** All parts of the formulas, and of what the introduced names in them stand for. */
export function deepParts(theory: Theory, formulas: readonly Expr[]): Expr[] {
  const shallow = parts(formulas);
  const hidden = shallow.filter(isIntroduced).flatMap((term) => theory.behind(term));
  return hidden.length === 0 ? shallow : [...new Set([...shallow, ...deepParts(theory, hidden)])];
}

/** Whether the sum walks over an array's positions, and not over values. */
export function walksArray(theory: Theory, sum: Sum): boolean {
  return deepParts(theory, [sum.guard, sum.body])
    .flatMap(arrayIndices)
    .some((index) => contains(index, sum.index));
}

export function groundIndices(formulas: readonly Expr[]): Expr[] {
  return [...new Set(parts(formulas).flatMap(arrayIndices).filter(isGround))];
}

function solveFor(comparison: Expr, index: Expr): { value: Expr; sign: bigint } | undefined {
  const shift = asShift(subtract(comparison.args[0], comparison.args[1]), index);
  return shift && { value: unshift(shift, number(0)), sign: shift.sign };
}

/** The indices that the sum treats apart, as `j != i` does with i. */
export function singledOut(sum: Sum): Expr[] {
  const visible = new Set(sum.total.free);
  return parts([sum.guard, sum.body])
    .filter((part) => part.head === '=' && contains(part, sum.index))
    .flatMap((equation) => solveFor(equation, sum.index)?.value ?? [])
    .filter((value) => value.free.every((variable) => visible.has(variable)));
}

/** The first lower and upper bound that the guard puts on the index. */
export function indexBounds(sum: Sum): readonly [Expr, Expr] | undefined {
  const bounds: (Expr | undefined)[] = [];
  for (const conjunct of conjuncts(sum.guard)) {
    const isStrict = conjunct.head === 'not';
    const comparison = isStrict ? conjunct.args[0] : conjunct;
    const solved = comparison.head === '<=' ? solveFor(comparison, sum.index) : undefined;
    if (!solved) continue;
    const isUpper = solved.sign > 0n !== isStrict;
    const margin = isUpper ? -1 : 1;
    bounds[Number(isUpper)] ??= isStrict ? add(solved.value, number(margin)) : solved.value;
  }
  return bounds[0] && bounds[1] && [bounds[0], bounds[1]];
}

/** The count of a whole range, which needs no name. */
export function rangeCount(index: Expr, [low, high]: readonly [Expr, Expr]): Sum {
  const total = ite(atMost(low, high), add(subtract(high, low), number(1)), number(0));
  return { total, index, guard: and(atMost(low, index), atMost(index, high)), body: number(1) };
}
