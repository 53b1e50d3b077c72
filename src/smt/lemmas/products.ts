// Facts of multiplication that keep a query linear. Z3 is quick and steady on those, and less so on `*`.
import { add, atMost, below, equal, negate, number, subtract } from '../formula/arithmetic.js';
import { and, implies } from '../formula/boolean.js';
import { freshVariable, isGround, symbol, type Expr } from '../formula/expr.js';
import { broughtUp } from '../formula/quantifiers.js';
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

/** Raising a factor from b to c moves the product by at least the other factor. */
function order(a: Expr, [b, timesB]: readonly Expr[], [c, timesC]: readonly Expr[]): Expr {
  const [zero, next] = [number(0), add(timesB, a)];
  return and(
    implies(and(below(b, c), atMost(zero, a)), atMost(next, timesC)),
    implies(and(below(b, c), atMost(a, zero)), atMost(timesC, next)),
    implies(equal(b, c), equal(timesB, timesC)),
    implies(equal(add(b, number(1)), c), equal(next, timesC)),
  );
}

export function distributivity(a: Expr, b: Expr, c: Expr): Expr {
  const [timesB, timesC] = [times(a, b), times(a, c)];
  return and(
    equal(times(a, add(b, c)), add(timesB, timesC)),
    equal(times(a, subtract(b, c)), subtract(timesB, timesC)),
  );
}

export function productLemmas(withNegation: boolean): Axiom[] {
  const [a, b, c] = [freshVariable(), freshVariable(), freshVariable()];
  const [first, second] = [b, c].map((factor) => [factor, times(a, factor)]);
  const opposed = and(order(a, first, second.map(negate)), order(a, first.map(negate), second));
  const both = [[times(a, b), times(a, c)]];
  return [
    { formula: signs(a, b), triggers: [[times(a, b)]] },
    { formula: order(a, first, second), triggers: both },
    ...(withNegation ? [{ formula: opposed, triggers: both }] : []),
  ];
}

/**
 * `order` changes one factor at a time, so from `min(X) * min(Y)` to `sol(X) * sol(Y)` it needs the product between
 * them. These axioms say nothing: they only bring such products up.
 */
export function intermediateProducts(factors: readonly Expr[]): Axiom[] {
  const reads = factors.filter(({ kind, head }) => kind === 'symbol' && /^(min|max|sol)\./.test(head));
  const variableOf = ({ head }: Expr): string => head.slice(4).split('@')[0];
  const strength = ({ head }: Expr): number => (head.startsWith('sol') ? Infinity : Number(head.split('@')[1] ?? 0));
  const [index, other] = [freshVariable(), freshVariable()];
  const general = [
    ...new Set(
      reads.map((read) =>
        symbol(
          read.head,
          'Int',
          read.args.map(() => index),
        ),
      ),
    ),
  ];
  return general.flatMap((weaker) =>
    general
      .filter((stronger) => variableOf(stronger) === variableOf(weaker) && strength(stronger) > strength(weaker))
      .map((stronger) => ({
        formula: broughtUp(times(stronger, other)),
        triggers: [[times(weaker, other)]],
      })),
  );
}

/** Relates the remainder of a sum or a difference to those of its operands. */
export function combinedQuotients(factors: readonly Expr[]): Axiom[] {
  const quotients = [...new Set(factors)].filter((factor) => factor.head.startsWith('round.') && isGround(factor));
  return quotients.flatMap((one, at) =>
    quotients
      .slice(at + 1)
      .filter((other) => other.args[1] === one.args[1])
      .map((other) => ({ formula: distributivity(one.args[1], one, other), triggers: [] })),
  );
}
