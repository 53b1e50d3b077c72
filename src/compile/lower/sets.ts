// Set values, as range lists in scratch buffers.
import { isFinite } from '../../ir/finiteness.js';
import { make, type Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import { walkDomain, walkList } from '../code/ranges.js';
import type { RoutineSource } from '../code/writer.js';
import type { Expression } from '../lowered.js';
import { DOMAIN_DIFFERENCE, DOMAIN_INTERSECTION, READ_DOMAIN } from '../routines/domains.js';
import { compact, NEGATION, SET_PRODUCT, SET_QUOTIENT, SET_REMAINDER, SET_SUM } from '../routines/set-arithmetic.js';
import { APPEND, COPY, DIFFERENCE, INTERSECTION, SORT, UNION } from '../routines/sets.js';
import { boundsOf, each, isInterval } from './iteration.js';
import type { Lowering } from './lowering.js';

const ON_LISTS: Partial<Record<Term['op'], RoutineSource>> = {
  union: UNION,
  inter: INTERSECTION,
  minus: DIFFERENCE,
  setNeg: NEGATION,
  setAdd: SET_SUM,
  setMul: SET_PRODUCT,
  setDiv: SET_QUOTIENT,
  setMod: SET_REMAINDER,
};

/** Appends the ranges of a union over indices, in any order. It stops early once `enough` has set `done`. */
export function gatherUnion(
  lowering: Lowering,
  set: Term,
  into: Expression,
  early?: { done: Expression; enough: Expression },
): void {
  const { code } = lowering;
  const limit = code.variable('limit', 0);
  const visit = (index: Term): void => {
    gather(lowering, lowering.open([set], index)[0], into);
    if (early) {
      code.assign(early.done, early.enough);
      code.breakIf(early.done);
    }
    compact(code, into, limit);
  };
  each(lowering, set.args[0], visit, { done: early?.done });
}

/** Appends the ranges of the set, in any order. */
function gather(lowering: Lowering, set: Term, into: Expression): void {
  const { code } = lowering;
  const append = (low: Expression, high: Expression): void => code.run(APPEND, into, low, high);
  if (isInterval(set)) {
    const [low, high] = boundsOf(lowering, set);
    return code.if(e.le(low, high), () => append(low, high));
  }
  switch (set.op) {
    case 'setOf':
      for (const entry of set.args) {
        const value = code.keep('value', lowering.value(entry));
        code.if(isFinite(entry) ? e.TRUE : e.ne(e.abs(value), e.SUP), () => append(value, value));
      }
      return;
    case 'dom':
      return walkDomain(code, code.keep('variable', lowering.value(set.args[0])), append);
    case 'union':
      return set.args.forEach((part) => gather(lowering, part, into));
    case 'unionOver':
      return gatherUnion(lowering, set, into);
    default:
      return walkList(code, lowering.list(set), append);
  }
}

/** Starts from the range `low .. high`, and combines it with the body of the binder for each index. */
function foldSets(lowering: Lowering, set: Term, into: Expression, start: Expression[], routine: RoutineSource): void {
  const { code } = lowering;
  const next = code.buffer('partial');
  code.truncate(into);
  code.push(into, ...start);
  each(lowering, set.args[0], (index) => {
    code.run(routine, next, into, lowering.list(lowering.open([set], index)[0]));
    code.run(COPY, into, next);
  });
}

function build(lowering: Lowering, set: Term, into: Expression): void {
  const { code } = lowering;
  const [first, second, third] = set.args;
  // Two lists are merged, which is faster than sorting them.
  const hasLooseParts = set.op === 'union' && set.args.some((part) => isInterval(part) || part.op.startsWith('union'));
  if (isInterval(set) || set.op === 'setOf' || set.op === 'unionOver' || hasLooseParts) {
    code.truncate(into);
    gather(lowering, set, into);
    if (!isInterval(set)) code.run(SORT, into);
    return;
  }
  if ((set.op === 'inter' || set.op === 'minus') && first.op === 'dom') {
    const routine = set.op === 'inter' ? DOMAIN_INTERSECTION : DOMAIN_DIFFERENCE;
    return code.run(routine, into, lowering.value(first.args[0]), lowering.list(second));
  }
  const routine = ON_LISTS[set.op];
  if (routine) return code.run(routine, into, ...set.args.map((operand) => lowering.list(operand)));

  switch (set.op) {
    case 'emptyset':
      return code.truncate(into);
    case 'univ':
      code.truncate(into);
      return code.push(into, e.INF, e.SUP);
    case 'dom':
      return code.run(READ_DOMAIN, into, lowering.value(first));
    case 'setSub':
      return build(lowering, make('setAdd', first, make('setNeg', second)), into);
    case 'filter':
      code.truncate(into);
      return each(lowering, set, (index) => code.run(APPEND, into, lowering.value(index), lowering.value(index)));
    case 'if':
      return code.if(
        lowering.value(first),
        () => code.run(COPY, into, lowering.list(second)),
        () => code.run(COPY, into, lowering.list(third)),
      );
    case 'interOver':
      return foldSets(lowering, set, into, [e.INF, e.SUP], INTERSECTION);
    case 'setSum':
      return foldSets(lowering, set, into, [e.int(0), e.int(0)], SET_SUM);
    default:
      throw new Error(`${set.op} cannot be compiled`);
  }
}

export function lowerSet(lowering: Lowering, set: Term): Expression {
  const { code, cache } = lowering;
  if (set.op === 'param') return lowering.field(set);
  if (set.op === 'index') return e.entry(lowering.field(set.args[0]), lowering.value(set.args[1]));
  return cache.memo(
    [set],
    () => code.buffer('set'),
    (into) => build(lowering, set, into),
  );
}
