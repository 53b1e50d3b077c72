// What a term's form shows. These serve the side conditions of every family.
import { infinities, isFinite } from '../../ir/finiteness.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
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

/** The sign of `term` less `infinity`, if that is an infinity which the term cannot reach. */
function signAgainst(term: Term, infinity: Term): number {
  if (infinity === INF && !infinities(term).below) return 1;
  return infinity === SUP && !infinities(term).above ? -1 : 0;
}

/** Compares an integer with an infinity that it cannot reach. */
export const infinity: Mechanism = {
  name: 'infinity',
  heads: ['eq', 'ne', 'le', 'lt'],
  stage: 'first',
  apply({ op, args: [left, right] }) {
    const sign = signAgainst(left, right) || -signAgainst(right, left);
    if (sign === 0) return undefined;
    return truthValue(op === 'ne' || (op !== 'eq' && sign < 0));
  },
};

/** A longer list is halved instead, which keeps the rewriting of it shallow. */
const LONGEST_UNHALVED = 32;

/** A block as its first instruction and the rest, and `{a, b, c}` as `{a} union {b, c}`. */
export function firstAndRest({ op, args }: Term): Term | undefined {
  if (!(op === 'seq' && args.length > 0) && !(op === 'setOf' && args.length > 1)) return undefined;
  const cut = args.length > LONGEST_UNHALVED ? Math.floor(args.length / 2) : 1;
  const [first, rest] = [args.slice(0, cut), args.slice(cut)].map((part) => make(op, ...part));
  return op === 'seq' ? make('seq', cut === 1 ? args[0] : first, rest) : make('union', first, rest);
}

const CONVERSES: Partial<Record<Op, Op>> = { le: 'ge', ge: 'le', lt: 'gt', gt: 'lt' };

/** `b + a` for `a + b`, and `b >= a` for `a <= b`. Short circuit keeps `and` and `or` from having one. */
export function mirrorImage({ op, args }: Term): Term | undefined {
  const isSymmetric = OPERATORS[op].commutative && op !== 'and' && op !== 'or';
  const converse = isSymmetric ? op : CONVERSES[op];
  return converse && make(converse, args[1], args[0]);
}
