import { FALSE, node, TRUE, type Expr } from './expr.js';

export function not(formula: Expr): Expr {
  if (formula === TRUE) return FALSE;
  if (formula === FALSE) return TRUE;
  return formula.head === 'not' ? formula.args[0] : node('builtin', 'not', 'Bool', [formula]);
}

function junction(head: 'and' | 'or', operands: readonly Expr[], neutral: Expr): Expr {
  const kept = new Set(operands.flatMap((operand) => (operand.head === head ? operand.args : [operand])));
  kept.delete(neutral);
  if (kept.has(not(neutral))) return not(neutral);
  for (const operand of kept) {
    if (operand.head === 'not' && kept.has(operand.args[0])) return not(neutral);
  }
  if (kept.size <= 1) return [...kept][0] ?? neutral;
  return node('builtin', head, 'Bool', [...kept]);
}

export function and(...operands: Expr[]): Expr {
  return junction('and', operands, TRUE);
}

export function or(...operands: Expr[]): Expr {
  return junction('or', operands, FALSE);
}

export function implies(premise: Expr, conclusion: Expr): Expr {
  return or(not(premise), conclusion);
}

export function iff(left: Expr, right: Expr): Expr {
  if (left === right) return TRUE;
  if (left.id > right.id) return iff(right, left);
  if (left === TRUE) return right;
  if (left === FALSE) return not(right);
  return node('builtin', 'iff', 'Bool', [left, right]);
}

export function ite(condition: Expr, then: Expr, otherwise: Expr): Expr {
  if (condition === TRUE || then === otherwise) return then;
  if (condition === FALSE) return otherwise;
  if (then === TRUE) return or(condition, otherwise);
  if (then === FALSE) return and(not(condition), otherwise);
  if (otherwise === FALSE) return and(condition, then);
  if (then.sort === 'Bool') return and(implies(condition, then), or(condition, otherwise));
  return node('builtin', 'ite', 'Int', [condition, then, otherwise]);
}

export function conjuncts(formula: Expr): readonly Expr[] {
  return formula.head === 'and' ? formula.args : [formula];
}
