import { absolute, add, atMost, below, divideBy, multiply, negate, number, subtract } from '../formula/arithmetic.js';
import { and, implies, ite } from '../formula/boolean.js';
import { freshVariable, isGround, parts, symbol, type Expr } from '../formula/expr.js';
import type { Axiom } from '../formula/theory.js';

export type Rounding = 'down' | 'up' | 'inward';

/** The quotient. With a zero divisor it is some integer that depends on the dividend. */
export function divide(rounding: Rounding, dividend: Expr, divisor: Expr): Expr {
  if (divisor.kind !== 'number' || divisor.value === 0n) return symbol(`round.${rounding}`, 'Int', [dividend, divisor]);
  const down = divideBy(dividend, divisor.value);
  const up = negate(divideBy(negate(dividend), divisor.value));
  if (rounding !== 'inward') return rounding === 'down' ? down : up;
  return ite(atMost(number(0), multiply(dividend, divisor)), down, up);
}

export function remainder(dividend: Expr, divisor: Expr): Expr {
  return subtract(dividend, multiply(divisor, divide('inward', dividend, divisor)));
}

/** What is left over is smaller than the divisor, and has the sign that the rounding gives it. */
export function quotientDefinition(quotient: Expr): Expr {
  const [dividend, divisor] = quotient.args;
  const zero = number(0);
  const rest = subtract(dividend, multiply(divisor, quotient));
  const signs: Record<string, Expr> = { 'round.down': divisor, 'round.up': negate(divisor), 'round.inward': dividend };
  const sign = signs[quotient.head];
  const size = absolute(divisor);
  return implies(
    below(zero, size),
    and(
      below(rest, size),
      below(zero, add(rest, size)),
      implies(atMost(zero, sign), atMost(zero, rest)),
      implies(atMost(sign, zero), atMost(rest, zero)),
    ),
  );
}

/** The definitions of the quotients in these formulas. */
export function divisionAxioms(formulas: readonly Expr[]): Axiom[] {
  const quotients = parts(formulas).filter(({ kind, head }) => kind === 'symbol' && head.startsWith('round.'));
  const operands = [freshVariable(), freshVariable()];
  const general = quotients.map((quotient) => (isGround(quotient) ? quotient : symbol(quotient.head, 'Int', operands)));
  return [...new Set(general)].map((quotient) => ({ formula: quotientDefinition(quotient), triggers: [[quotient]] }));
}
