// MiniZinc text for the language's sets. Those may be infinite and may depend on variables, and MiniZinc's may not.
import { and, atMost, either, equal, exists, FALSE, finite, forall, not, or, TRUE, type Extended } from './formulas.js';

/**
 * A set, as a test of membership and a constant, finite `cover`. The kinds say what the cover tells:
 * `exact`: it is the set; `finite`: it includes the set; `open`: it is a range, and on each side of it either
 * all integers are members or none.
 */
export interface SetText {
  readonly kind: 'exact' | 'finite' | 'open';
  readonly cover: string;
  readonly has: (value: string) => string;
  /** The only member, if the set is written `{e}`. */
  readonly only?: string;
}

/** A loop over a set's candidates. `counts` says whether `index` is a member. */
export interface Loop {
  readonly index: string;
  readonly generator: string;
  readonly counts: string;
}

export function exact(cover: string): SetText {
  return { kind: 'exact', cover, has: (value) => `(${value} in ${cover})` };
}

// `{}` has no type of its own in MiniZinc, which makes calls ambiguous.
export const EMPTY = exact('(1..0)');
export const UNIVERSE: SetText = { kind: 'open', cover: EMPTY.cover, has: () => TRUE };

export function listed(entries: readonly Extended[]): SetText {
  const cover = `array_union([${entries.map(({ value }) => `idx_span(${value})`).join(', ')}])`;
  const has = (value: string): string => or(...entries.map((entry) => equal(finite(value), entry)));
  const isSingleton = entries.length === 1 && or(entries[0].isInf, entries[0].isSup) === FALSE;
  return { kind: 'finite', cover, has, only: isSingleton ? entries[0].value : undefined };
}

export function range(low: Extended, high: Extended): SetText {
  return {
    kind: or(low.isInf, high.isSup) === FALSE ? 'finite' : 'open',
    cover: `idx_hull(idx_span(${low.value}) union idx_span(${high.value}))`,
    has: (value) => and(atMost(low, finite(value)), atMost(finite(value), high)),
  };
}

/** A set whose members come from these two, by the test `has`. */
function merged(left: SetText, right: SetText, has: SetText['has']): SetText {
  const cover = `(${left.cover} union ${right.cover})`;
  const isOpen = left.kind === 'open' || right.kind === 'open';
  return isOpen ? { kind: 'open', cover: `idx_hull${cover}`, has } : { kind: 'finite', cover, has };
}

function areExact(...sets: SetText[]): boolean {
  return sets.every(({ kind }) => kind === 'exact');
}

export function union(left: SetText, right: SetText): SetText {
  if (areExact(left, right)) return exact(`(${left.cover} union ${right.cover})`);
  return merged(left, right, (value) => or(left.has(value), right.has(value)));
}

export function inter(left: SetText, right: SetText): SetText {
  if (areExact(left, right)) return exact(`(${left.cover} intersect ${right.cover})`);
  const has = (value: string): string => and(left.has(value), right.has(value));
  if (left.kind !== 'open' && right.kind !== 'open') {
    return { kind: 'finite', cover: `(${left.cover} intersect ${right.cover})`, has };
  }
  const bounded = [left, right].find(({ kind }) => kind !== 'open');
  return bounded ? { kind: 'finite', cover: bounded.cover, has } : merged(left, right, has);
}

export function minus(left: SetText, right: SetText): SetText {
  if (areExact(left, right)) return exact(`(${left.cover} diff ${right.cover})`);
  const has = (value: string): string => and(left.has(value), not(right.has(value)));
  return left.kind === 'open' ? merged(left, right, has) : { kind: 'finite', cover: left.cover, has };
}

export function conditional(condition: string, yes: SetText, no: SetText): SetText {
  return merged(yes, no, (value) => either(condition, yes.has(value), no.has(value)));
}

export function negated(set: SetText): SetText {
  return {
    kind: set.kind === 'open' ? 'open' : 'finite',
    cover: `idx_opposite(${set.cover})`,
    has: (value) => set.has(`(-${value})`),
    only: set.only && `(-${set.only})`,
  };
}

/** The integers at which to test a set: one from beyond each end stands for all that lie there. */
export function probe({ kind, cover }: SetText): string {
  return kind === 'open' ? `idx_around(${cover})` : cover;
}

/** The operations that need an index of their own. */
export class SetLoops {
  constructor(private readonly newIndex: () => string) {}

  over(set: SetText): Loop {
    const index = this.newIndex();
    return { index, generator: `${index} in ${probe(set)}`, counts: set.kind === 'exact' ? TRUE : set.has(index) };
  }

  some(set: SetText, test: (member: string) => string): string {
    if (set.only) return test(set.only);
    const { index, generator, counts } = this.over(set);
    return exists(generator, and(counts, test(index)));
  }

  isSubset(left: SetText, right: SetText): string {
    if (left.only) return right.has(left.only);
    const { index, generator, counts } = this.over(left.kind === 'open' ? merged(left, right, left.has) : left);
    return forall(generator, or(not(counts), right.has(index)));
  }

  plus(left: SetText, right: SetText): SetText {
    const through = (first: SetText, second: SetText, value: string): string =>
      this.some(first, (member) => second.has(`(${value} - ${member})`));
    const kind = left.kind === 'open' || right.kind === 'open' ? 'open' : 'finite';
    const has = (value: string): string => {
      if (right.only || (left.kind === 'open' && right.kind !== 'open')) return through(right, left, value);
      // If both are open, a pair of summands can slide until one of them is at a probed place.
      return or(through(left, right, value), left.kind === 'open' ? through(right, left, value) : FALSE);
    };
    return { kind, cover: `idx_plus(${probe(left)}, ${probe(right)})`, has };
  }

  /** Of finite sets. `skipsZero` leaves out the right operand 0. */
  pointwise(left: SetText, right: SetText, apply: (x: string, y: string) => string, skipsZero: boolean): SetText {
    const [x, y] = [this.newIndex(), this.newIndex()];
    const gives = (value: string, first: string, second: string): string =>
      and(skipsZero ? `(${second} != 0)` : TRUE, `(${value} = ${apply(first, second)})`);
    return {
      kind: 'finite',
      cover: `{${apply(x, y)} | ${x} in ${left.cover}, ${y} in ${right.cover}}`,
      has: (value) => this.some(left, (first) => this.some(right, (second) => gives(value, first, second))),
    };
  }
}
