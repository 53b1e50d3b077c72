// Facts of multiplication that keep a query linear. Z3 is quick and steady on those, and less so on `*`.
import { add, atMost, below, equal, negate, number } from '../formula/arithmetic.js';
import { and, implies } from '../formula/boolean.js';
import { freshVariable, symbol, type Expr } from '../formula/expr.js';
import type { Axiom } from '../formula/theory.js';

export function times(left: Expr, right: Expr): Expr {
  return symbol('times.of', 'Int', [left, right]);
}

function signs(a: Expr, b: Expr): Expr {
  const [zero, product] = [number(0), times(a, b)];
  const isFartherOut = (than: Expr): Expr =>
    and(implies(atMost(zero, than), atMost(than, product)), implies(atMost(than, zero), atMost(product, than)));
  return and(
    equal(product, times(b, a)),
    implies(equal(a, zero), equal(product, zero)),
    implies(equal(a, number(1)), equal(product, b)),
    implies(equal(a, number(-1)), equal(product, negate(b))),
    implies(below(zero, a), isFartherOut(b)),
    implies(below(a, zero), isFartherOut(negate(b))),
  );
}

/** Raising one factor moves the product by at least the other factor. */
function order(a: Expr, b: Expr, c: Expr): Expr {
  const [zero, next, product] = [number(0), add(times(a, b), a), times(a, c)];
  return and(
    implies(and(below(b, c), atMost(zero, a)), atMost(next, product)),
    implies(and(below(b, c), atMost(a, zero)), atMost(product, next)),
    implies(equal(add(b, number(1)), c), equal(next, product)),
  );
}

export function productLemmas(): Axiom[] {
  const [a, b, c] = [freshVariable(), freshVariable(), freshVariable()];
  return [
    { formula: signs(a, b), triggers: [[times(a, b)]] },
    { formula: order(a, b, c), triggers: [[times(a, b), times(a, c)]] },
  ];
}
