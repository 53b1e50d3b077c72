// Lemmas that stand in for induction over indices.
import { add, atMost, below, number } from '../formula/arithmetic.js';
import { exists, forall, instance } from '../formula/binding.js';
import { and, implies, not, or } from '../formula/boolean.js';
import type { Expr } from '../formula/expr.js';

/** A claim that fails, but at finitely many values only, fails at a first and at a last one. */
export function extremeCounterexamples(claim: Expr, first: Expr, last: Expr): Expr {
  return and(
    not(instance(claim, first)),
    not(instance(claim, last)),
    forall((other) => implies(or(below(other, first), below(last, other)), instance(claim, other))),
  );
}

/** A sequence that ends higher than it starts rises at some step. */
export function risesSomewhere(sequence: (index: Expr) => Expr, from: Expr, to: Expr): Expr {
  const risesAt = (step: Expr): Expr =>
    and(atMost(from, step), below(step, to), below(sequence(step), sequence(add(step, number(1)))));
  return implies(and(below(from, to), below(sequence(from), sequence(to))), exists(risesAt));
}
