import { OPERATORS, type Op } from '../ir/operators.js';
import type { Term } from '../ir/term.js';

/** A test for whether any part of a term is of a kind. It remembers its answers, as walks ask at every level. */
export function containing(isOfKind: (part: Term) => boolean): (term: Term) => boolean {
  const known = new WeakMap<Term, boolean>();
  const contains = (term: Term): boolean => {
    if (!known.has(term)) known.set(term, isOfKind(term) || term.args.some(contains));
    return known.get(term)!;
  };
  return contains;
}

export function mentioning(...ops: Op[]): (term: Term) => boolean {
  return containing(({ op }) => ops.includes(op));
}

export const waits = mentioning('val', 'holds', 'check');

export const hasJudgement = containing(({ op }) => OPERATORS[op].judgement === true);

/** Mentions what only a callee's `requires` can read: an assignment within the store, or an arbitrary argument. */
export const isChosen = containing(({ op, name }) => op === 'sol' || op === 'solves' || name.startsWith('?'));

/** May change as the store narrows. A `val` does not, once it is defined. */
export const mayChange = containing(({ op }) => OPERATORS[op].reads === true && op !== 'val' && op !== 'holds');
