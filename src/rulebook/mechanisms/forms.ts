// What a term's form shows. These serve the side conditions of every family.
import { infinities, isFinite } from '../../ir/finiteness.js';
import { FALSE, INF, make, SUP, TRUE, type Term } from '../../ir/term.js';
import { mentions } from '../../ir/traverse.js';
import type { Mechanism } from '../../rewrite/system.js';

export function truthValue(truth: boolean): Term {
  return truth ? TRUE : FALSE;
}

/** A numeral, with or without a sign, or a truth value. */
function isLiteral(term: Term): boolean {
  return term === TRUE || term === FALSE || (term.op === 'neg' ? term.args[0] : term).op === 'num';
}

export const form: Mechanism = {
  name: 'form',
  heads: ['constant', 'literal', 'waits'],
  stage: 'outside',
  apply({ op, args: [operand] }) {
    if (op === 'literal') return truthValue(isLiteral(operand));
    if (op === 'constant') return truthValue(!operand.reads);
    return truthValue(mentions(operand, 'val', 'holds', 'check'));
  },
};

export const finiteness: Mechanism = {
  name: 'finiteness',
  heads: ['finite', 'setFinite'],
  stage: 'outside',
  apply: (term) => (isFinite(term.args[0]) ? TRUE : undefined),
};

function cannotBe(term: Term, infinity: Term): boolean {
  return (infinity === INF && !infinities(term).below) || (infinity === SUP && !infinities(term).above);
}

/** Tells an integer from an infinity that it cannot reach. */
export const infinity: Mechanism = {
  name: 'infinity',
  heads: ['eq', 'ne'],
  stage: 'first',
  apply: ({ op, args: [left, right] }) =>
    cannotBe(left, right) || cannotBe(right, left) ? truthValue(op === 'ne') : undefined,
};

/** A block as its first instruction and the rest, and `{a, b, c}` as `{a} union {b, c}`. */
export function firstAndRest({ op, args }: Term): Term | undefined {
  if (op === 'seq' && args.length > 0) return make('seq', args[0], make('seq', ...args.slice(1)));
  if (op === 'setOf' && args.length > 1) return make('union', make('setOf', args[0]), make('setOf', ...args.slice(1)));
  return undefined;
}
