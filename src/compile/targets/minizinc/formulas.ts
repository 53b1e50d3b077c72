// MiniZinc text for booleans, and for integers that may be infinite. Every result can stand as an operand.

export const TRUE = 'true';
export const FALSE = 'false';

export function not(formula: string): string {
  if (formula === TRUE) return FALSE;
  return formula === FALSE ? TRUE : `(not ${formula})`;
}

function chain(operator: string, neutral: string, operands: readonly string[]): string {
  const kept = operands.filter((operand) => operand !== neutral);
  if (kept.includes(not(neutral))) return not(neutral);
  return kept.length <= 1 ? (kept[0] ?? neutral) : `(${kept.join(` ${operator} `)})`;
}

export function and(...operands: string[]): string {
  return chain('/\\', TRUE, operands);
}

export function or(...operands: string[]): string {
  return chain('\\/', FALSE, operands);
}

export function implies(premise: string, conclusion: string): string {
  return or(not(premise), conclusion);
}

export function either(condition: string, yes: string, no: string): string {
  return yes === no ? yes : or(and(condition, yes), and(not(condition), no));
}

export function choose(condition: string, yes: string, no: string): string {
  if (condition === TRUE) return yes;
  return condition === FALSE ? no : `idx_if(${condition}, ${yes}, ${no})`;
}

/** `generator` is `i in set`. */
export function forall(generator: string, body: string): string {
  return body === TRUE ? TRUE : `forall(${generator})(${body})`;
}

export function exists(generator: string, body: string): string {
  return body === FALSE ? FALSE : `exists(${generator})(${body})`;
}

/** MiniZinc's variables have no infinite values, so two formulas say when `value` does not count. */
export interface Extended {
  readonly value: string;
  readonly isInf: string;
  readonly isSup: string;
}

export function finite(value: string): Extended {
  return { value, isInf: FALSE, isSup: FALSE };
}

export function finiteness({ isInf, isSup }: Extended): string {
  return and(not(isInf), not(isSup));
}

export function negate({ value, isInf, isSup }: Extended): Extended {
  return { value: `(-${value})`, isInf: isSup, isSup: isInf };
}

export function add(left: Extended, right: Extended): Extended {
  const value = `(${left.value} + ${right.value})`;
  return { value, isInf: or(left.isInf, right.isInf), isSup: or(left.isSup, right.isSup) };
}

export function subtract(left: Extended, right: Extended): Extended {
  return { ...add(left, negate(right)), value: `(${left.value} - ${right.value})` };
}

export function lesser(left: Extended, right: Extended): Extended {
  const value = choose(left.isSup, right.value, choose(right.isSup, left.value, `min(${left.value}, ${right.value})`));
  return { value, isInf: or(left.isInf, right.isInf), isSup: and(left.isSup, right.isSup) };
}

export function greater(left: Extended, right: Extended): Extended {
  const value = choose(left.isInf, right.value, choose(right.isInf, left.value, `max(${left.value}, ${right.value})`));
  return { value, isInf: and(left.isInf, right.isInf), isSup: or(left.isSup, right.isSup) };
}

export function atMost(left: Extended, right: Extended): string {
  return or(left.isInf, right.isSup, and(not(left.isSup), not(right.isInf), `(${left.value} <= ${right.value})`));
}

export function below(left: Extended, right: Extended): string {
  return and(not(left.isSup), not(right.isInf), or(left.isInf, right.isSup, `(${left.value} < ${right.value})`));
}

export function equal(left: Extended, right: Extended): string {
  const sameValue = and(finiteness(left), finiteness(right), `(${left.value} = ${right.value})`);
  return or(and(left.isInf, right.isInf), and(left.isSup, right.isSup), sameValue);
}
