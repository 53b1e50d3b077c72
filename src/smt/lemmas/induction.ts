// Lemmas that stand in for induction over indices.
import { add, atMost, below, number } from '../formula/arithmetic.js';
import { exists, forall, instance } from '../formula/binding.js';
import { and, implies, not } from '../formula/boolean.js';
import type { Expr } from '../formula/expr.js';

/** A claim that fails, but at finitely many values only, fails at a first one and at a last one. */
export function extremeCounterexample(claim: Expr, end: 'first' | 'last', value: Expr): Expr {
  const isBeyond = (other: Expr): Expr => (end === 'first' ? below(other, value) : below(value, other));
  return and(
    not(instance(claim, value)),
    forall((other) => implies(isBeyond(other), instance(claim, other))),
  );
}

/** A sequence that ends higher than it starts rises at some step. */
export function risesSomewhere(sequence: (index: Expr) => Expr, from: Expr, to: Expr): Expr {
  const risesAt = (step: Expr): Expr =>
    and(atMost(from, step), below(step, to), below(sequence(step), sequence(add(step, number(1)))));
  return implies(and(below(from, to), below(sequence(from), sequence(to))), exists(risesAt));
}
