// A set is its membership test. Far enough out, each set holds all integers or none, on either side.
import * as int from '../formula/arithmetic.js';
import { FINITE, forall } from '../formula/binding.js';
import { and, implies, ite, not, or } from '../formula/boolean.js';
import { FALSE, TRUE, type Expr } from '../formula/expr.js';
import * as ext from './extended.js';
import type { Extended } from './extended.js';

export interface SetModel {
  has(value: Expr): Expr;
  /** It is unbounded downward. */
  readonly below: Expr;
  readonly above: Expr;
  /** It is exactly this range. */
  readonly range?: readonly [Extended, Extended];
  /** How many members it has. */
  readonly size?: Expr;
  /** Its least and greatest member. It is not empty. */
  readonly bounds?: readonly [Expr, Expr];
  /** All of its members are among these, so it can be walked without a quantifier. */
  readonly candidates?: readonly Expr[];
}

/** More candidates than this are not worth writing out. */
const MAX_CANDIDATES = 12;

function few(candidates: readonly Expr[]): readonly Expr[] | undefined {
  const distinct = [...new Set(candidates)];
  return distinct.length <= MAX_CANDIDATES ? distinct : undefined;
}

export function finiteSet(has: SetModel['has'], candidates?: readonly Expr[]): SetModel {
  return { has, below: FALSE, above: FALSE, candidates };
}

export function isFinite(set: SetModel): Expr {
  return and(not(set.below), not(set.above));
}

function listed(low: Extended, high: Extended): readonly Expr[] | undefined {
  const width = int.subtract(high.value, low.value);
  const isKnown = ext.isFinite(low) === TRUE && ext.isFinite(high) === TRUE && width.kind === 'number';
  if (!isKnown || width.value >= MAX_CANDIDATES) return undefined;
  return Array.from({ length: Math.max(0, Number(width.value) + 1) }, (_, at) => int.add(low.value, int.number(at)));
}

export function range(low: Extended, high: Extended): SetModel {
  return {
    has: (value) => and(ext.atMost(low, ext.finite(value)), ext.atMost(ext.finite(value), high)),
    below: and(low.inf, not(high.inf)),
    above: and(high.sup, not(low.sup)),
    range: [low, high],
    candidates: listed(low, high),
  };
}

/** The indices of an array, whose length is not negative. */
export function positions(length: Expr): SetModel {
  return { ...range(ext.finite(int.number(0)), ext.finite(int.add(length, int.number(-1)))), size: length };
}

export function listOf(entries: readonly Extended[]): SetModel {
  const has = (value: Expr): Expr => or(...entries.map((entry) => ext.equal(entry, ext.finite(value))));
  const set = finiteSet(has, few(entries.map(({ value }) => value)));
  return entries.length === 1 && ext.isFinite(entries[0]) === TRUE ? { ...set, range: [entries[0], entries[0]] } : set;
}

export function forEvery(set: SetModel, body: (member: Expr) => Expr): Expr {
  const claim = (member: Expr): Expr => implies(set.has(member), body(member));
  if (set.candidates) return and(...set.candidates.map(claim));
  return forall(claim, isFinite(set) === TRUE ? FINITE : '');
}

export function forSome(set: SetModel, body: (member: Expr) => Expr): Expr {
  return not(forEvery(set, (member) => not(body(member))));
}

export function isInhabited(set: SetModel): Expr {
  if (set.bounds) return TRUE;
  if (!set.range) return forSome(set, () => TRUE);
  const [low, high] = set.range;
  return and(ext.atMost(low, high), not(low.sup), not(high.inf));
}

/** The set as a loop sees it. A loop over an infinite set is undefined; here it is empty. */
export function walkable(set: SetModel): SetModel {
  const bounded = isFinite(set);
  if (bounded === TRUE) return set;
  if (!set.range) return finiteSet((value) => and(bounded, set.has(value)), set.candidates);
  const [low, high] = set.range;
  const hasEnds = and(ext.isFinite(low), ext.isFinite(high));
  return range(ext.finite(low.value), ext.finite(ite(hasEnds, high.value, int.add(low.value, int.number(-1)))));
}

export function isSubset(part: SetModel, whole: SetModel): Expr {
  const ends = part.bounds?.map(ext.finite) ?? part.range;
  if (!ends || !whole.range) return forEvery(part, whole.has);
  const [low, high] = whole.range;
  return implies(isInhabited(part), and(ext.atMost(low, ends[0]), ext.atMost(ends[1], high)));
}

export function union(left: SetModel, right: SetModel): SetModel {
  return {
    has: (value) => or(left.has(value), right.has(value)),
    below: or(left.below, right.below),
    above: or(left.above, right.above),
    candidates: left.candidates && right.candidates && few([...left.candidates, ...right.candidates]),
  };
}

export function intersection(left: SetModel, right: SetModel): SetModel {
  return {
    has: (value) => and(left.has(value), right.has(value)),
    below: and(left.below, right.below),
    above: and(left.above, right.above),
    range: left.range &&
      right.range && [ext.greater(left.range[0], right.range[0]), ext.lesser(left.range[1], right.range[1])],
    candidates: left.candidates ?? right.candidates,
  };
}

export function complement(set: SetModel): SetModel {
  return { has: (value) => not(set.has(value)), below: not(set.below), above: not(set.above) };
}

export function choose(condition: Expr, then: SetModel, otherwise: SetModel): SetModel {
  return {
    has: (value) => ite(condition, then.has(value), otherwise.has(value)),
    below: ite(condition, then.below, otherwise.below),
    above: ite(condition, then.above, otherwise.above),
    candidates: union(then, otherwise).candidates,
  };
}

export function negated(set: SetModel): SetModel {
  return {
    has: (value) => set.has(int.negate(value)),
    below: set.above,
    above: set.below,
    range: set.range && [ext.negate(set.range[1]), ext.negate(set.range[0])],
    bounds: set.bounds && [int.negate(set.bounds[1]), int.negate(set.bounds[0])],
    candidates: set.candidates?.map(int.negate),
  };
}

function pairs(left: SetModel, right: SetModel, combine: (a: Expr, b: Expr) => Expr): readonly Expr[] | undefined {
  const seconds = right.candidates;
  return left.candidates && seconds && few(left.candidates.flatMap((a) => seconds.map((b) => combine(a, b))));
}

export function plus(left: SetModel, right: SetModel): SetModel {
  if (left.range && right.range) {
    const low = ext.add(left.range[0], right.range[0]);
    const high = ext.add(left.range[1], right.range[1]);
    return range(ext.choose(and(isInhabited(left), isInhabited(right)), low, ext.infinity(1)), high);
  }
  const [walked, tested] = right.candidates || left.range ? [right, left] : [left, right];
  const reaches = (side: 'below' | 'above'): Expr =>
    or(and(left[side], isInhabited(right)), and(right[side], isInhabited(left)));
  return {
    has: (value) => forSome(walked, (member) => tested.has(int.subtract(value, member))),
    below: reaches('below'),
    above: reaches('above'),
    candidates: pairs(left, right, int.add),
  };
}

/** `*`, `/` and `mod` of sets. */
export function pointWise(left: SetModel, right: SetModel, combine: (a: Expr, b: Expr) => Expr): SetModel {
  const has = (value: Expr): Expr =>
    forSome(walkable(left), (a) => forSome(walkable(right), (b) => int.equal(value, combine(a, b))));
  return finiteSet(has, pairs(left, right, combine));
}

export function unionOver(indices: SetModel, body: (index: Expr) => SetModel): SetModel {
  const lists = indices.candidates?.map((index) => body(index).candidates);
  return {
    has: (value) => forSome(indices, (index) => body(index).has(value)),
    below: forSome(indices, (index) => body(index).below),
    above: forSome(indices, (index) => body(index).above),
    candidates: lists?.every((list) => list !== undefined) ? few(lists.flat()) : undefined,
  };
}
