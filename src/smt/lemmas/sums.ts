// What is known of finite sums. These lemmas are trusted; choosing where to use them is not.
import type { Aggregates, Sum, SumOfSets } from '../encode/aggregates.js';
import {
  add,
  atMost,
  below,
  equal,
  factors,
  multiply,
  number,
  polynomial,
  scale,
  subtract,
} from '../formula/arithmetic.js';
import { exists, forall, substitute, substituteAll } from '../formula/binding.js';
import { and, conjuncts, iff, implies, ite, not, or } from '../formula/boolean.js';
import { contains, FALSE, TRUE, type Expr } from '../formula/expr.js';
import { enclosingInterval } from '../formula/intervals.js';

/** Sums, each with a coefficient. */
export type Combination = readonly (readonly [bigint, Sum])[];

function counts(sum: Sum, index: Expr): Expr {
  return substitute(sum.guard, sum.index, index);
}

function summand(sum: Sum, index: Expr): Expr {
  return ite(counts(sum, index), substitute(sum.body, sum.index, index), number(0));
}

function outside(points: readonly Expr[], index: Expr): Expr {
  return and(...points.map((point) => not(equal(point, index))));
}

/**
 * Take the terms at `points` out of a combination of sums. Then some other term is positive, or else the rest is
 * not positive and, with `eachTerm`, at most each of its terms.
 */
export function comparison(combination: Combination, points: readonly Expr[], eachTerm: boolean): Expr {
  const zero = number(0);
  const weighted = (part: (sum: Sum) => Expr): Expr => add(...combination.map(([by, sum]) => scale(by, part(sum))));
  const term = (index: Expr): Expr => weighted((sum) => summand(sum, index));
  const rest = weighted((sum) => {
    const taken = points.map((point, at) => ite(outside(points.slice(0, at), point), summand(sum, point), zero));
    return subtract(sum.total, add(...taken));
  });
  const boundsEach = eachTerm ? forall((index) => implies(outside(points, index), atMost(rest, term(index)))) : TRUE;
  return or(
    exists((index) => and(outside(points, index), below(zero, term(index)))),
    and(atMost(rest, zero), boundsEach),
  );
}

/** A sum splits over `+`, and factors that do not mention the index move out. */
export function linearity(sum: Sum, aggregates: Aggregates): Expr {
  const { index, guard } = sum;
  const { constant, terms } = polynomial(sum.body);
  const product = (parts: readonly Expr[]): Expr => parts.reduce(multiply, number(1));
  const pieces = [...terms].map(([monomial, coefficient]) => {
    const inside = product(factors(monomial).filter((factor) => contains(factor, index)));
    const moved = product(factors(monomial).filter((factor) => !contains(factor, index)));
    const total = inside === number(1) ? aggregates.size(index, guard) : aggregates.total(index, guard, inside);
    return scale(coefficient, multiply(moved, total));
  });
  if (constant !== 0n) pieces.push(scale(constant, aggregates.size(index, guard)));
  return equal(sum.total, add(...pieces));
}

/**
 * A double sum may be taken in either order. `inner` has one free variable, `outer` is a guard on it that holds at
 * finitely many values, and the inner index has to lie in one interval throughout.
 */
export function exchange(inner: Sum, outer: Expr, aggregates: Aggregates): Expr {
  const [outerIndex] = inner.total.free;
  const shared = and(...conjuncts(inner.guard).filter((part) => !contains(part, outerIndex)));
  if (!enclosingInterval(inner.index, shared)) return TRUE;
  const rest = and(...conjuncts(inner.guard).filter((part) => contains(part, outerIndex)));
  const across = aggregates.total(outerIndex, and(outer, rest), inner.body);
  return equal(aggregates.total(outerIndex, outer, inner.total), aggregates.total(inner.index, shared, across));
}

/** Of `size` terms, one is at least the mean (sign 1) and one at most (sign -1). */
export function meanValue(sum: Sum, size: Expr, sign: bigint): Expr {
  const reachesMean = (index: Expr): Expr =>
    atMost(scale(sign, sum.total), scale(sign, multiply(size, substitute(sum.body, sum.index, index))));
  return implies(
    below(number(0), size),
    exists((index) => and(counts(sum, index), reachesMean(index))),
  );
}

/** What is counted, if anything, lies between a first and a last member, which are one only if the count is 1. */
export function span(count: Sum, first: Expr, last: Expr): Expr {
  const one = number(1);
  const isInhabited = atMost(one, count.total);
  const isWithin = (index: Expr): Expr => and(isInhabited, atMost(first, index), atMost(index, last));
  return and(
    atMost(number(0), count.total),
    forall((index) => implies(counts(count, index), isWithin(index))),
    implies(
      isInhabited,
      and(
        counts(count, first),
        counts(count, last),
        iff(equal(first, last), equal(count.total, one)),
        atMost(count.total, add(subtract(last, first), one)),
      ),
    ),
  );
}

/** The pigeonhole principle: distinct values at n indices spread over at least n integers, and fill n `holes`. */
export function pigeonhole(count: Sum, value: (index: Expr) => Expr, holes: readonly Sum[]): Expr {
  const somePair = (relation: (one: Expr, other: Expr) => Expr): Expr =>
    exists((one) => exists((other) => and(counts(count, one), counts(count, other), relation(one, other))));
  const collides = somePair((one, other) => and(below(one, other), equal(value(one), value(other))));
  const spreads = somePair((one, other) => atMost(count.total, add(subtract(value(other), value(one)), number(1))));
  const fills = holes.map((hole) =>
    or(
      atMost(count.total, hole.total),
      exists((index) => and(counts(count, index), not(counts(hole, value(index))))),
    ),
  );
  return or(atMost(count.total, number(0)), collides, and(spreads, ...fills));
}

/** The same for weights: intervals that start at `start`, and are as long as the terms, overlap or span the total. */
export function packing(sum: Sum, start: (index: Expr) => Expr): Expr {
  const end = (index: Expr): Expr => add(start(index), substitute(sum.body, sum.index, index));
  const isInterval = (index: Expr): Expr => and(counts(sum, index), below(start(index), end(index)));
  const somePair = (relation: (one: Expr, other: Expr) => Expr): Expr =>
    exists((one) => exists((other) => and(isInterval(one), isInterval(other), relation(one, other))));
  return or(
    atMost(sum.total, number(0)),
    somePair((one, other) => and(below(one, other), below(start(one), end(other)), below(start(other), end(one)))),
    somePair((one, other) => atMost(sum.total, subtract(end(other), start(one)))),
  );
}

/** The values taken at n indices are at most n, so they add at most n to those that are `known`. */
export function image(count: Sum, value: (index: Expr) => Expr, values: Sum, known?: Sum): Expr {
  const isTaken = (target: Expr): Expr => exists((index) => and(counts(count, index), equal(value(index), target)));
  const isKnown = (target: Expr): Expr => (known ? counts(known, target) : FALSE);
  return or(
    atMost(values.total, add(count.total, known?.total ?? number(0))),
    exists((target) => and(counts(values, target), not(isKnown(target)), not(isTaken(target)))),
  );
}

/** Whether `choice`, a term over the index, picks a member of each set, and these add up to the value. */
export function isChoice(sum: SumOfSets, choice: Expr, aggregates: Aggregates): Expr {
  const picks = implies(sum.guard, substituteAll(sum.isMember, new Map([[sum.member, choice]])));
  return and(
    forall((index) => substitute(picks, sum.index, index)),
    equal(sum.value, aggregates.total(sum.index, sum.guard, choice)),
  );
}

/** The count of the other indices in the interval that the count runs over. */
export function complement(count: Sum): Sum | undefined {
  const interval = enclosingInterval(count.index, count.guard);
  if (!interval) return undefined;
  return { ...count, total: subtract(interval.size, count.total), guard: and(interval.guard, not(count.guard)) };
}

/** The count with one more index. */
export function including(count: Sum, point: Expr): Sum {
  const total = add(count.total, ite(counts(count, point), number(0), number(1)));
  return { ...count, total, guard: or(count.guard, equal(count.index, point)) };
}
