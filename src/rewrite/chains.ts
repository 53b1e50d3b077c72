// Terms modulo commutativity and associativity. A chain is `a + b + c`, however it is bracketed.
import { OPERATORS, type Op } from '../ir/operators.js';
import { compareTerms, make, withArgs, type Term } from '../ir/term.js';
import { flatten } from '../ir/traverse.js';

const chains = new WeakMap<Term, readonly Term[]>();
const canonicalForms = new WeakMap<Term, Term>();

export function isChain(term: Term): boolean {
  return OPERATORS[term.op].associative === true;
}

/** The operands of the whole chain, or else the term's own. */
export function operandsOf(term: Term): readonly Term[] {
  if (!isChain(term)) return term.args;
  let operands = chains.get(term);
  if (!operands) {
    operands = flatten(term.op, term);
    chains.set(term, operands);
  }
  return operands;
}

/** The chain of one or more operands, in canonical order. */
export function chain(op: Op, operands: readonly Term[]): Term {
  const sorted = operands.flatMap((operand) => (operand.op === op ? operandsOf(operand) : operand)).sort(compareTerms);
  return sorted.reduce((left, right) => make(op, left, right));
}

/** The term with others in place of its `operandsOf`, in canonical order where their order does not matter. */
export function withOperands(term: Term, operands: readonly Term[]): Term {
  if (isChain(term)) return chain(term.op, operands);
  return withArgs(term, OPERATORS[term.op].commutative ? operands.toSorted(compareTerms) : operands);
}

/** Two terms are equal modulo commutativity and associativity exactly when their canonical forms are the same. */
export function canonical(term: Term): Term {
  if (term.args.length === 0) return term;
  let result = canonicalForms.get(term);
  if (!result) {
    result = withOperands(term, operandsOf(term).map(canonical));
    canonicalForms.set(term, result);
  }
  return result;
}
