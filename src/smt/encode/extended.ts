// Integers with `inf` and `sup`. For a finite one the flags fold away, and only `value` is left.
import * as int from '../formula/arithmetic.js';
import { and, iff, ite, not, or } from '../formula/boolean.js';
import { FALSE, TRUE, type Expr } from '../formula/expr.js';

/** At most one flag is true, and `value` means nothing if one is. */
export interface Extended {
  readonly value: Expr;
  readonly inf: Expr;
  readonly sup: Expr;
}

export function finite(value: Expr): Extended {
  return { value, inf: FALSE, sup: FALSE };
}

export function infinity(sign: 1 | -1): Extended {
  return { value: int.number(0), inf: sign < 0 ? TRUE : FALSE, sup: sign > 0 ? TRUE : FALSE };
}

export function isFinite({ inf, sup }: Extended): Expr {
  return and(not(inf), not(sup));
}

/** For the operations that are undefined on an infinite operand: there, it counts as 0. */
export function finiteValue(number: Extended): Expr {
  return ite(isFinite(number), number.value, int.number(0));
}

export function choose(condition: Expr, then: Extended, otherwise: Extended): Extended {
  let value = ite(condition, then.value, otherwise.value);
  if (isFinite(then) === FALSE) value = otherwise.value;
  else if (isFinite(otherwise) === FALSE) value = then.value;
  return { value, inf: ite(condition, then.inf, otherwise.inf), sup: ite(condition, then.sup, otherwise.sup) };
}

export function negate({ value, inf, sup }: Extended): Extended {
  return { value: int.negate(value), inf: sup, sup: inf };
}

/** The undefined `inf + sup` counts as `sup`, which keeps addition associative. */
export function add(left: Extended, right: Extended): Extended {
  const sup = or(left.sup, right.sup);
  return { value: int.add(left.value, right.value), inf: and(not(sup), or(left.inf, right.inf)), sup };
}

export function absolute({ value, inf, sup }: Extended): Extended {
  return { value: int.absolute(value), inf: FALSE, sup: or(inf, sup) };
}

export function atMost(left: Extended, right: Extended): Expr {
  return or(left.inf, right.sup, and(not(left.sup), not(right.inf), int.atMost(left.value, right.value)));
}

export function equal(left: Extended, right: Extended): Expr {
  const sameValue = or(not(isFinite(left)), not(isFinite(right)), int.equal(left.value, right.value));
  return and(iff(left.inf, right.inf), iff(left.sup, right.sup), sameValue);
}

export function lesser(left: Extended, right: Extended): Extended {
  const { value } = choose(atMost(left, right), left, right);
  return { value, inf: or(left.inf, right.inf), sup: and(left.sup, right.sup) };
}

export function greater(left: Extended, right: Extended): Extended {
  const { value } = choose(atMost(left, right), right, left);
  return { value, inf: and(left.inf, right.inf), sup: or(left.sup, right.sup) };
}
