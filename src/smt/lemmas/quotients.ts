// How a quotient moves with its operands. It holds for every rounding, as each keeps the order of the exact quotients.
import { atMost, below, equal, negate, number } from '../formula/arithmetic.js';
import { and, conjuncts, implies, or } from '../formula/boolean.js';
import { isGround, parts, symbol, type Expr } from '../formula/expr.js';
import type { Axiom } from '../formula/theory.js';

export type Divide = (dividend: Expr, divisor: Expr) => Expr;

/** The lemmas grow with the cube of this. */
const MAX_OPERANDS = 6;

/** From `a / c` to `b / c`, and to `a / d`. */
export function quotientOrder(divide: Divide, [a, b]: readonly Expr[], [c, d]: readonly Expr[]): Expr {
  const zero = number(0);
  const quotient = divide(a, c);
  const [rises, falls] = [(to: Expr): Expr => atMost(quotient, to), (to: Expr): Expr => atMost(to, quotient)];
  const risesOnOneSide = and(atMost(c, d), or(below(zero, c), below(d, zero)));
  return and(
    equal(divide(a, number(1)), a),
    equal(divide(a, number(-1)), negate(a)),
    implies(and(atMost(a, b), below(zero, c)), rises(divide(b, c))),
    implies(and(atMost(a, b), below(c, zero)), falls(divide(b, c))),
    implies(and(risesOnOneSide, atMost(zero, a)), falls(divide(a, d))),
    implies(and(risesOnOneSide, atMost(a, zero)), rises(divide(a, d))),
  );
}

function pairsOf(operands: readonly Expr[]): Expr[][] {
  const few = [...new Set(operands)].slice(0, MAX_OPERANDS);
  return few.flatMap((one) => few.map((other) => [one, other]));
}

/** Relates the quotients of each dividend in the formulas by each divisor. */
export function quotientLemmas(formulas: readonly Expr[]): Axiom[] {
  const quotients = parts(formulas).filter((part) => part.head.startsWith('round.') && isGround(part));
  const lemmas = [...new Set(quotients.map(({ head }) => head))].flatMap((rounding) => {
    const divide: Divide = (dividend, divisor) => symbol(rounding, 'Int', [dividend, divisor]);
    const dividends = pairsOf(quotients.map(({ args }) => args[0]));
    const divisors = pairsOf([number(1), number(-1), ...quotients.map(({ args }) => args[1])]);
    return dividends.flatMap((above) => divisors.map((under) => quotientOrder(divide, above, under)));
  });
  return [...new Set(lemmas.flatMap(conjuncts))].map((formula) => ({ formula, triggers: [] }));
}
