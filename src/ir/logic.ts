// Builders for formulas. They drop `true` and `false`, and keep the order, on which short circuit depends.
import { FALSE, make, TRUE, type Term } from './term.js';

export function not(formula: Term): Term {
  if (formula === TRUE) return FALSE;
  if (formula === FALSE) return TRUE;
  return formula.op === 'not' ? formula.args[0] : make('not', formula);
}

function chain(op: 'and' | 'or', operands: Term[], neutral: Term): Term {
  const kept = [...new Set(operands)].filter((operand) => operand !== neutral);
  if (kept.includes(not(neutral))) return not(neutral);
  return kept.length === 0 ? neutral : kept.reduce((left, right) => make(op, left, right));
}

export function and(...operands: Term[]): Term {
  return chain('and', operands, TRUE);
}

export function or(...operands: Term[]): Term {
  return chain('or', operands, FALSE);
}

export function implies(premise: Term, conclusion: Term): Term {
  if (premise === FALSE || conclusion === TRUE) return TRUE;
  return premise === TRUE ? conclusion : make('implies', premise, conclusion);
}

/** `and(i in set)(body)`, where `body` sees the index as `bound(0)`. */
export function all(set: Term, body: Term): Term {
  return body === TRUE ? TRUE : make('all', set, body);
}
