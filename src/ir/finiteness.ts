// Which infinities a term can reach, judged by its form. An operation that is undefined counts as finite.
import type { Term } from './term.js';

/** For an integer: it may be `inf` or `sup`. For a set: it may be unbounded downward or upward. */
export interface Infinities {
  readonly below: boolean;
  readonly above: boolean;
}

const NONE: Infinities = { below: false, above: false };
const BOTH: Infinities = { below: true, above: true };
const known = new WeakMap<Term, Infinities>();

function either(left: Infinities, right: Infinities): Infinities {
  return { below: left.below || right.below, above: left.above || right.above };
}

function negated({ below, above }: Infinities): Infinities {
  return { below: above, above: below };
}

/** A finite set that is certainly not empty, so that it has a finite minimum and maximum. */
function isInhabited(set: Term): boolean {
  return set.op === 'dom' || (set.op === 'setOf' && set.args.some(isFinite));
}

function compute(term: Term): Infinities {
  if (term.type !== 'int' && term.type !== 'set') return NONE;
  const [first, second, third] = term.args.map(infinities);
  switch (term.op) {
    case 'inf':
      return { below: true, above: false };
    case 'sup':
      return { below: false, above: true };
    case 'neg':
    case 'setNeg':
      return negated(first);
    case 'add':
    case 'setAdd':
    case 'union':
      return either(first, second);
    case 'sub':
    case 'setSub':
      return either(first, negated(second));
    case 'abs':
      return { below: false, above: first.below || first.above };
    case 'min2':
      return { below: first.below || second.below, above: first.above && second.above };
    case 'max2':
      return { below: first.below && second.below, above: first.above || second.above };
    case 'inter':
      return { below: first.below && second.below, above: first.above && second.above };
    case 'minus':
      return first;
    case 'range':
      return { below: first.below, above: second.above };
    case 'setMin':
      return { below: first.below, above: !isInhabited(term.args[0]) };
    case 'setMax':
      return { below: !isInhabited(term.args[0]), above: first.above };
    case 'minOver':
      return { below: second.below, above: second.above || !isInhabited(term.args[0]) };
    case 'maxOver':
      return { below: second.below || !isInhabited(term.args[0]), above: second.above };
    case 'interOver':
      return isInhabited(term.args[0]) ? second : BOTH;
    case 'sum':
    case 'setSum':
    case 'unionOver':
    case 'given':
      return second;
    case 'if':
      return either(second, third);
    default:
      return ALWAYS_FINITE.has(term.op) ? NONE : BOTH;
  }
}

const ALWAYS_FINITE: ReadonlySet<Term['op']> = new Set([
  ...(['num', 'param', 'bound', 'index', 'mul', 'div', 'mod', 'floordiv', 'ceildiv', 'b2i', 'card'] as const),
  ...(['emptyset', 'setOf', 'filter', 'setMul', 'setDiv', 'setMod', 'rng'] as const),
  ...(['dom', 'min', 'max', 'val', 'sol'] as const),
]);

export function infinities(term: Term): Infinities {
  let result = known.get(term);
  if (!result) {
    result = compute(term);
    known.set(term, result);
  }
  return result;
}

/** Whether the integer or set is finite on every store. */
export function isFinite(term: Term): boolean {
  const { below, above } = infinities(term);
  return !below && !above;
}
