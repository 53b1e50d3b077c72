// Going through a set, without building it where its form allows.
import { infinities, isFinite } from '../../ir/finiteness.js';
import { make, type Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import { walkDomain, walkList, type RangeVisitor } from '../code/ranges.js';
import { isIndexSet } from '../index-sets.js';
import type { Expression } from '../lowered.js';
import { COPY } from '../routines/sets.js';
import type { Lowering } from './lowering.js';

export function isInterval(set: Term): boolean {
  if (set.op === 'inter') return set.args.every(isInterval);
  return (
    set.op === 'range' || set.op === 'rng' || (set.op === 'setOf' && set.args.length === 1 && isFinite(set.args[0]))
  );
}

/** The bounds of an interval. It is empty exactly if the first is above the second. */
export function boundsOf(lowering: Lowering, set: Term): [Expression, Expression] {
  const { code } = lowering;
  const [first, second = first] = set.args;
  if (set.op === 'rng') return [e.int(0), e.sub(lowering.lengthOf(first), 1)];
  if (set.op === 'inter') {
    const [left, right] = [boundsOf(lowering, first), boundsOf(lowering, second)];
    return [code.keep('low', e.max(left[0], right[0])), code.keep('high', e.min(left[1], right[1]))];
  }
  const low = code.keep('low', lowering.value(first));
  const high = first === second ? low : code.keep('high', lowering.value(second));
  // `sup .. sup` and `inf .. inf` are empty.
  const [lowMay, highMay] = [infinities(first), infinities(second)];
  return [
    lowMay.below && highMay.below ? code.keep('low', e.choice(e.eq(high, e.INF), e.SUP, low)) : low,
    lowMay.above && highMay.above ? code.keep('high', e.choice(e.eq(low, e.SUP), e.INF, high)) : high,
  ];
}

export interface LoopOptions {
  /** True after the body has left the loop by `break`. */
  readonly done?: Expression;
  /** The parameter that stands for the index. */
  readonly index?: Term;
  /** The body tells, so a set that reads the store must be taken down first. */
  readonly tells?: boolean;
}

/** The domain and the interval, if the set is their intersection. */
function asClippedDomain({ op, args }: Term): readonly Term[] | undefined {
  if (op !== 'inter') return undefined;
  return [args, args.toReversed()].find(([domain, interval]) => domain.op === 'dom' && isInterval(interval));
}

/** `set` as a larger set that is cheap to go through, and a test for each index. */
function asSieve(lowering: Lowering, set: Term, index: Term): [Term, Term] | undefined {
  const [first, second] = set.args;
  if (set.op === 'filter') return [first, lowering.open([set], index)[0]];
  if (set.op === 'minus' && (isIndexSet(first) || (second.op === 'setOf' && isFinite(first)))) {
    return [first, make('not', make('member', index, second))];
  }
  if (set.op !== 'inter' || isInterval(set) || !isIndexSet(set) || asClippedDomain(set)) return undefined;
  return isIndexSet(first) ? [first, make('member', index, second)] : [second, make('member', index, first)];
}

function walkRanges(lowering: Lowering, set: Term, mustCopy: boolean, visit: RangeVisitor): void {
  const { code } = lowering;
  if (set.op === 'dom' && !mustCopy) return walkDomain(code, code.keep('variable', lowering.value(set.args[0])), visit);
  const clipped = asClippedDomain(set);
  if (clipped && !mustCopy) {
    const [from, to] = boundsOf(lowering, clipped[1]);
    return walkRanges(lowering, clipped[0], false, (low, high) => visit(e.max(low, from), e.min(high, to)));
  }
  if (!mustCopy) return walkList(code, lowering.list(set), visit);
  const copy = code.buffer('indices');
  code.run(COPY, copy, lowering.list(set));
  walkList(code, copy, visit);
}

/** Runs the body for each member of a finite set, rising. */
export function each(lowering: Lowering, set: Term, body: (index: Term) => void, options: LoopOptions = {}): void {
  const { code, cache, surroundings } = lowering;
  const index = options.index ?? lowering.freshIndex();
  const mustCopy = options.tells === true && set.reads;
  const sieve = mustCopy ? undefined : asSieve(lowering, set, index);
  if (sieve) {
    const sieved = (): void => code.if(lowering.simplified(sieve[1]), () => body(index));
    return each(lowering, sieve[0], sieved, { ...options, index });
  }

  const count = (from: Expression, below: Expression): void =>
    code.for('i', from, below, (value) =>
      cache.scope(() => {
        cache.bind(index, value);
        body(index);
      }),
    );
  if (set.op === 'rng' && surroundings.live?.holds(set.args[0])) return count(e.int(0), surroundings.live.count);
  if (isInterval(set)) {
    const [low, high] = boundsOf(lowering, set);
    return count(low, e.add(high, 1));
  }
  walkRanges(lowering, set, mustCopy, (low, high) => {
    count(low, e.add(high, 1));
    if (options.done) code.breakIf(options.done);
  });
}
