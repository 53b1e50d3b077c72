// Builders of lowered expressions. They fold what is constant, since compilers warn of it or refuse it.
import type { BinaryOperator, Expression, Query, ValueType } from '../lowered.js';

/** Wherever an `int` is wanted, a number will do. */
export type Operand = Expression | number;

export function int(value: bigint | Operand): Expression {
  return typeof value === 'object' ? value : { kind: 'int', value: BigInt(value), type: 'int' };
}

export function bool(value: boolean): Expression {
  return { kind: 'bool', value, type: 'bool' };
}

export const TRUE = bool(true);
export const FALSE = bool(false);
export const SUP: Expression = { kind: 'sup', type: 'int' };
export const INF = neg(SUP);

export function local(name: string, type: ValueType): Expression {
  return { kind: 'local', name, type };
}

function same(left: Expression, right: Expression): boolean {
  const text = (expression: Expression): string =>
    JSON.stringify(expression, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value));
  return left.kind === right.kind && text(left) === text(right);
}

function is(expression: Expression, value: bigint): boolean {
  return expression.kind === 'int' && expression.value === value;
}

type Builder = (left: Operand, right: Operand) => Expression;
type Shortcut = (left: Expression, right: Expression) => Expression | undefined;

function arithmetic(operator: BinaryOperator, fold: (a: bigint, b: bigint) => bigint, shortcut: Shortcut): Builder {
  return (first, second) => {
    const [left, right] = [int(first), int(second)];
    const result = shortcut(left, right);
    if (result) return result;
    if (left.kind === 'int' && right.kind === 'int') return int(fold(left.value, right.value));
    return { kind: 'binary', operator, left, right, type: 'int' };
  };
}

/** `value + amount`, merged with a constant that `value` adds already. */
function offset(value: Expression, amount: bigint): Expression | undefined {
  if (amount === 0n) return value;
  if (value.kind !== 'binary' || value.right.kind !== 'int') return undefined;
  if (value.operator !== 'add' && value.operator !== 'sub') return undefined;
  const total = amount + (value.operator === 'add' ? value.right.value : -value.right.value);
  return total < 0n ? sub(value.left, int(-total)) : add(value.left, int(total));
}

export const add: Builder = arithmetic(
  'add',
  (a, b) => a + b,
  (left, right) => (is(left, 0n) ? right : right.kind === 'int' ? offset(left, right.value) : undefined),
);
export const sub: Builder = arithmetic(
  'sub',
  (a, b) => a - b,
  (left, right) => (right.kind === 'int' ? offset(left, -right.value) : undefined),
);
export const mul = arithmetic(
  'mul',
  (a, b) => a * b,
  (left, right) => (is(left, 1n) ? right : is(right, 1n) ? left : undefined),
);
// A division by the literal 0 is never reached in a safe propagator, so any value will do for it.
const byZero: Shortcut = (_, right) => (is(right, 0n) ? right : undefined);
export const div = arithmetic('div', (a, b) => a / b, byZero);
export const mod = arithmetic('mod', (a, b) => a % b, byZero);
const ofEqual: Shortcut = (left, right) => (same(left, right) ? left : undefined);
export const min = arithmetic('min', (a, b) => (a < b ? a : b), ofEqual);
export const max = arithmetic('max', (a, b) => (a > b ? a : b), ofEqual);

function comparison(operator: BinaryOperator, fold: (a: bigint, b: bigint) => boolean): Builder {
  return (first, second) => {
    const [left, right] = [int(first), int(second)];
    if (left.kind === 'int' && right.kind === 'int') return bool(fold(left.value, right.value));
    if (same(left, right)) return bool(fold(0n, 0n));
    if (left.kind === 'bool') return left.value === (operator === 'eq') ? right : not(right);
    if (right.kind === 'bool') return right.value === (operator === 'eq') ? left : not(left);
    return { kind: 'binary', operator, left, right, type: 'bool' };
  };
}

export const eq = comparison('eq', (a, b) => a === b);
export const ne = comparison('ne', (a, b) => a !== b);
export const lt = comparison('lt', (a, b) => a < b);
export const le = comparison('le', (a, b) => a <= b);
export const gt = comparison('gt', (a, b) => a > b);
export const ge = comparison('ge', (a, b) => a >= b);

const OPPOSITES: Partial<Record<BinaryOperator, Builder>> = { eq: ne, ne: eq, lt: ge, le: gt, gt: le, ge: lt };

export function not(operand: Expression): Expression {
  if (operand.kind === 'bool') return bool(!operand.value);
  if (operand.kind === 'unary') return operand.operand;
  const opposite = operand.kind === 'binary' && OPPOSITES[operand.operator]?.(operand.left, operand.right);
  return opposite || { kind: 'unary', operator: 'not', operand, type: 'bool' };
}

function junction(operator: 'and' | 'or', operands: Expression[]): Expression {
  const neutral = operator === 'and';
  if (operands.some((operand) => operand.kind === 'bool' && operand.value !== neutral)) return bool(!neutral);
  const kept = operands.filter((operand) => operand.kind !== 'bool');
  if (kept.length === 0) return bool(neutral);
  return kept.reduce((left, right) => ({ kind: 'binary', operator, left, right, type: 'bool' }));
}

export function and(...operands: Expression[]): Expression {
  return junction('and', operands);
}

export function or(...operands: Expression[]): Expression {
  return junction('or', operands);
}

export function neg(operand: Expression): Expression {
  if (operand.kind === 'int') return int(-operand.value);
  if (operand.kind === 'unary' && operand.operator === 'neg') return operand.operand;
  return { kind: 'unary', operator: 'neg', operand, type: 'int' };
}

export function abs(operand: Expression): Expression {
  if (operand.kind === 'int') return operand.value < 0n ? neg(operand) : operand;
  return { kind: 'unary', operator: 'abs', operand, type: 'int' };
}

export function choice(condition: Expression, first: Operand, second: Operand): Expression {
  const [then, otherwise] = [int(first), int(second)];
  if (condition.kind === 'bool') return condition.value ? then : otherwise;
  return same(then, otherwise) ? then : { kind: 'choice', condition, then, otherwise, type: then.type };
}

export function length(array: Expression): Expression {
  return { kind: 'length', array, type: 'int' };
}

export function entry(array: Expression, index: Operand): Expression {
  const type = array.type === 'vars' ? 'var' : array.type === 'lists' ? 'list' : 'int';
  return { kind: 'entry', array, index: int(index), type };
}

export function last(list: Expression): Expression {
  return entry(list, sub(length(list), 1));
}

export function isEmpty(list: Expression): Expression {
  return eq(length(list), 0);
}

function query(name: Query, type: ValueType): (variable: Expression) => Expression {
  return (variable) => ({ kind: 'query', query: name, variable, type });
}

export const minOf = query('min', 'int');
export const maxOf = query('max', 'int');
export const sizeOf = query('size', 'int');
export const isFixed = query('fixed', 'bool');

export function contains(variable: Expression, value: Expression): Expression {
  return { kind: 'contains', variable, value, type: 'bool' };
}
