// Finite sums as lists of signed terms. The terms stay as they were written, so that cached values still match.
import { compareTerms, make, num, type Term } from '../../ir/term.js';

export interface Summand {
  readonly term: Term;
  readonly times: number;
}

/** `left - right`, without what cancels. */
export function difference(left: Term, right: Term): Summand[] {
  const counts = new Map<Term, number>();
  const collect = (term: Term, sign: number): void => {
    if (term.op === 'neg') collect(term.args[0], -sign);
    else if (term.op === 'add' || term.op === 'sub') {
      collect(term.args[0], sign);
      collect(term.args[1], term.op === 'add' ? sign : -sign);
    } else counts.set(term, (counts.get(term) ?? 0) + sign);
  };
  collect(make('sub', left, right), 1);
  return [...counts].map(([term, times]) => ({ term, times })).filter(({ times }) => times !== 0);
}

export function negated(summands: readonly Summand[]): Summand[] {
  return summands.map(({ term, times }) => ({ term, times: -times }));
}

/** The same summands give the same term, in whatever order they come. */
export function sumOf(summands: readonly Summand[]): Term {
  const sorted = summands.toSorted((left, right) => right.times - left.times || compareTerms(left.term, right.term));
  const [first, ...rest] = sorted.flatMap((summand) => Array<Summand>(Math.abs(summand.times)).fill(summand));
  if (!first) return num(0);
  const start = first.times > 0 ? first.term : make('neg', first.term);
  return rest.reduce((total, { term, times }) => make(times > 0 ? 'add' : 'sub', total, term), start);
}
