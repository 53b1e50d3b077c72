// Integer terms, kept as sums of monomials so that distributivity needs no proof.
import { floorDivide } from '../../semantics/integers.js';
import { ite, not } from './boolean.js';
import { contains, FALSE, node, TRUE, type Expr } from './expr.js';

export interface Polynomial {
  readonly constant: bigint;
  /** Each monomial with its coefficient. */
  readonly terms: ReadonlyMap<Expr, bigint>;
}

/** Multiplying out stops here; larger products stay products of sums. */
const MAX_EXPANSION = 24;

export function number(value: bigint | number): Expr {
  return node('number', '', 'Int', [], BigInt(value));
}

export function polynomial(...summands: Expr[]): Polynomial {
  let constant = 0n;
  const terms = new Map<Expr, bigint>();
  for (const part of summands.flatMap((summand) => (summand.head === '+' ? summand.args : [summand]))) {
    if (part.kind === 'number') {
      constant += part.value;
      continue;
    }
    const [monomial, coefficient] = part.kind === 'scale' ? [part.args[0], part.value] : [part, 1n];
    const total = (terms.get(monomial) ?? 0n) + coefficient;
    if (total === 0n) terms.delete(monomial);
    else terms.set(monomial, total);
  }
  return { constant, terms };
}

function build(constant: bigint, terms: [Expr, bigint][]): Expr {
  const summands = terms
    .sort(([left], [right]) => left.id - right.id)
    .map(([monomial, factor]) => (factor === 1n ? monomial : node('scale', '', 'Int', [monomial], factor)));
  if (constant !== 0n || summands.length === 0) summands.push(number(constant));
  return summands.length === 1 ? summands[0] : node('builtin', '+', 'Int', summands);
}

export function add(...summands: Expr[]): Expr {
  const { constant, terms } = polynomial(...summands);
  return build(constant, [...terms]);
}

export function scale(factor: bigint, term: Expr): Expr {
  if (factor === 0n) return number(0);
  const { constant, terms } = polynomial(term);
  return build(
    constant * factor,
    [...terms].map(([monomial, coefficient]) => [monomial, coefficient * factor]),
  );
}

export function negate(term: Expr): Expr {
  return scale(-1n, term);
}

export function subtract(left: Expr, right: Expr): Expr {
  return add(left, negate(right));
}

export function factors(monomial: Expr): readonly Expr[] {
  return monomial.head === '*' ? monomial.args : [monomial];
}

function multiplyMonomials(left: Expr, right: Expr): Expr {
  // Going into the branches lays bare the factors, and makes `k * b2i(b)` linear.
  if (left.head === 'ite') return ite(left.args[0], multiply(left.args[1], right), multiply(left.args[2], right));
  if (right.head === 'ite') return multiplyMonomials(right, left);
  const all = [...factors(left), ...factors(right)].sort((first, second) => first.id - second.id);
  return node('builtin', '*', 'Int', all);
}

export function multiply(left: Expr, right: Expr): Expr {
  if (left.kind === 'number') return scale(left.value, right);
  if (right.kind === 'number') return scale(right.value, left);
  const first = polynomial(left);
  const second = polynomial(right);
  if (first.terms.size * second.terms.size > MAX_EXPANSION) return multiplyMonomials(left, right);
  const products = [...first.terms].flatMap(([one, factor]) =>
    [...second.terms].map(([other, otherFactor]) => scale(factor * otherFactor, multiplyMonomials(one, other))),
  );
  const twice = number(-first.constant * second.constant);
  return add(...products, scale(first.constant, right), scale(second.constant, left), twice);
}

/** Division by a number other than zero, rounded down. */
export function divideBy(dividend: Expr, divisor: bigint): Expr {
  if (divisor < 0n) return divideBy(negate(dividend), -divisor);
  if (divisor === 1n) return dividend;
  if (dividend.kind === 'number') return number(floorDivide(dividend.value, divisor));
  return node('builtin', 'div', 'Int', [dividend, number(divisor)]);
}

/** Both sides of a comparison with what they share cancelled and no negative coefficient. */
function sides(left: Expr, right: Expr): [Expr, Expr] {
  const { constant, terms } = polynomial(left, negate(right));
  const positive = [...terms].filter(([, coefficient]) => coefficient > 0n);
  const negative = [...terms].filter(([, coefficient]) => coefficient < 0n);
  return [
    build(constant > 0n ? constant : 0n, positive),
    build(
      constant < 0n ? -constant : 0n,
      negative.map(([monomial, coefficient]) => [monomial, -coefficient]),
    ),
  ];
}

/** A comparison of no more than two indicators and numbers, as a boolean formula. */
function byCases(left: Expr, right: Expr, compare: (left: Expr, right: Expr) => Expr): Expr | undefined {
  const difference = subtract(left, right);
  const terms = [...polynomial(difference).terms];
  const isIndicator = ({ head, args }: Expr): boolean =>
    head === 'ite' && args[1].kind === 'number' && args[2].kind === 'number';
  if (terms.length === 0 || terms.length > 2 || !terms.every(([term]) => isIndicator(term))) return undefined;
  const [[first, coefficient]] = terms;
  const given = (branch: Expr): Expr =>
    compare(add(difference, scale(coefficient, subtract(branch, first))), number(0));
  return ite(first.args[0], given(first.args[1]), given(first.args[2]));
}

export function atMost(left: Expr, right: Expr): Expr {
  const [low, high] = sides(left, right);
  if (low.kind === 'number' && high.kind === 'number') return low.value <= high.value ? TRUE : FALSE;
  return byCases(low, high, atMost) ?? node('builtin', '<=', 'Bool', [low, high]);
}

export function below(left: Expr, right: Expr): Expr {
  return not(atMost(right, left));
}

export function equal(left: Expr, right: Expr): Expr {
  const pair = sides(left, right).sort((first, second) => first.id - second.id);
  if (pair.every((side) => side.kind === 'number')) return pair[0] === pair[1] ? TRUE : FALSE;
  return byCases(pair[0], pair[1], equal) ?? node('builtin', '=', 'Bool', pair);
}

export function indicator(condition: Expr): Expr {
  return ite(condition, number(1), number(0));
}

export function absolute(term: Expr): Expr {
  return ite(atMost(number(0), term), term, negate(term));
}

/** `sign * variable + offset`, where the offset does not mention the variable. */
export interface Shift {
  readonly sign: bigint;
  readonly offset: Expr;
}

export function asShift(term: Expr, variable: Expr): Shift | undefined {
  const sign = polynomial(term).terms.get(variable);
  if (sign !== 1n && sign !== -1n) return undefined;
  const offset = subtract(term, scale(sign, variable));
  return contains(offset, variable) ? undefined : { sign, offset };
}

/** The value of the variable at which the shifted term equals `target`. */
export function unshift({ sign, offset }: Shift, target: Expr): Expr {
  return scale(sign, subtract(target, offset));
}
