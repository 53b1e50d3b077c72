// Reads the form of sums and formulas, to guess which lemmas will help. A wrong guess costs time, not soundness.
import type { Sum } from '../encode/aggregates.js';
import { atMost, below, number, polynomial, subtract } from '../formula/arithmetic.js';
import { substitute, substituteAll } from '../formula/binding.js';
import { and, not } from '../formula/boolean.js';
import { contains, freshVariable, isGround, parts, symbol, type Expr } from '../formula/expr.js';
import { boundsOn, enclosingInterval, solveFor } from '../formula/intervals.js';
import { isIntroduced, type Theory } from '../formula/theory.js';
import type { Combination } from './sums.js';

/** The same sum over new variables, so that two uses of it can stand in one lemma. */
export function renamed(sum: Sum): Sum {
  const values = new Map([sum.index, ...sum.total.free].map((variable) => [variable, freshVariable()]));
  const [total, index, guard, body] = [sum.total, sum.index, sum.guard, sum.body].map((e) => substituteAll(e, values));
  return { total, index, guard, body };
}

/** For a sum whose range moves with one variable: the same sum with that variable one less. */
export function oneStepBack(sum: Sum): Sum | undefined {
  const [position, ...others] = sum.total.free;
  if (!position || others.length > 0 || contains(sum.body, position) || !contains(sum.guard, position))
    return undefined;
  const [total, guard] = [sum.total, sum.guard].map((part) =>
    substitute(part, position, subtract(position, number(1))),
  );
  return { ...sum, total, guard };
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

/** The indices that the sum treats apart, as `j != i` does with i, and the ends of a window that moves. */
export function singledOut(sum: Sum): Expr[] {
  const visible = new Set(sum.total.free);
  const excepted = parts([sum.guard, sum.body])
    .filter((part) => part.head === '=' && contains(part, sum.index))
    .flatMap((equation) => solveFor(equation, sum.index)?.value ?? []);
  const ends = boundsOn(sum.index, sum.guard)?.filter((end) => !isGround(end)) ?? [];
  return [...excepted, ...ends].filter((value) => value.free.every((variable) => visible.has(variable)));
}

/** The sum that a term stands for, if it applies the name of one. */
export function sumAt(term: Expr, sums: readonly Sum[]): Sum | undefined {
  const sum = term.kind === 'symbol' ? sums.find(({ total }) => total.head === term.head) : undefined;
  if (!sum) return undefined;
  const values = new Map(sum.total.args.map((parameter, at) => [parameter, term.args[at]]));
  const [guard, body] = [sum.guard, sum.body].map((part) => substituteAll(part, values));
  return { total: term, index: sum.index, guard, body };
}

/** The sums that the formulas add to one another, each with its coefficient. */
export function addedTogether(formulas: readonly Expr[], sums: readonly Sum[]): Combination[] {
  const combinations = new Map<string, Combination>();
  for (const part of parts(formulas)) {
    if (part.head !== '+' && part.head !== '<=' && part.head !== '=') continue;
    const { terms } = polynomial(part.head === '+' ? part : subtract(part.args[0], part.args[1]));
    const found = [...terms].filter(([term]) => sumAt(term, sums)).sort(([one], [other]) => one.id - other.id);
    if (found.length < 2) continue;
    const sign = found[0][1] < 0n ? -1n : 1n;
    // A quantifier's own variable must not stand free in a lemma, where another quantifier could capture it.
    const freed = new Map(part.free.map((variable) => [variable, freshVariable()]));
    combinations.set(
      found.map(([total, by]) => `${sign * by} ${total.id}`).join(),
      found.map(([total, by]) => [sign * by, sumAt(substituteAll(total, freed), sums)!]),
    );
  }
  return [...combinations.values()];
}

/** The finite ranges, as conditions on the sum's one parameter, of the quantifiers under which it stands. */
export function quantifiedRanges(formulas: readonly Expr[], { total }: Sum): Expr[] {
  return parts(formulas)
    .filter((part) => part.kind === 'forall' && isGround(part) && part.args[1].head === 'or')
    .filter(({ args: [variable, body] }) => parts([body]).includes(symbol(total.head, 'Int', [variable])))
    .flatMap(({ args: [variable, body] }) => {
      const conditions = substitute(and(...body.args.map(not)), variable, total.free[0]);
      return enclosingInterval(total.free[0], conditions)?.guard ?? [];
    });
}

/** The count of the whole range that the sum runs over, which needs no name. */
export function extentOf({ index, guard }: Sum): Sum | undefined {
  const interval = enclosingInterval(index, guard);
  return interval && { total: interval.size, index, guard: interval.guard, body: number(1) };
}

export function entryOf(array: string): (index: Expr) => Expr {
  return (index) => symbol(array, 'Int', [index]);
}

/** Whether the sum runs over `range`, a condition on `position`. */
export function sharesRange(sum: Sum, range: Expr, position: Expr): boolean {
  return extentOf(sum)?.guard === substitute(range, position, sum.index);
}

/** The count of the entries of the array whose solution is the function `sol.NAME`. */
export function entriesOf(solution: string): Sum {
  const index = freshVariable();
  const length = symbol(solution.replace(/^sol/, 'length'), 'Int');
  const { guard, size } = enclosingInterval(index, and(atMost(number(0), index), below(index, length)))!;
  return { total: size, index, guard, body: number(1) };
}

export function isNestedIn(theory: Theory, inner: Sum, outer: Sum): boolean {
  return deepParts(theory, [outer.guard, outer.body]).some(
    (part) => part.head === inner.total.head && contains(part, outer.index),
  );
}

/** A label for the stores that the sum's terms read. */
export function storesRead(theory: Theory, sum: Sum): string {
  const stores = deepParts(theory, [sum.guard, sum.body])
    .filter((part) => part.kind === 'symbol' && !isGround(part))
    .flatMap(({ head }) => {
      if (/^(sol|solves)\./.test(head)) return ['solution'];
      return /^(min|max|dom|entails|admits|decided)\./.test(head) ? [head.split('@')[1] ?? '0'] : [];
    });
  return [...new Set(stores)].sort().join();
}
