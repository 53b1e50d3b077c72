import { Undefined } from './errors.js';

/** A mathematical integer, or one of the numbers `Infinity` (sup) and `-Infinity` (inf). */
export type Int = bigint | number;

export function isFiniteInt(value: Int): value is bigint {
  return typeof value === 'bigint';
}

export function showInt(value: Int): string {
  if (isFiniteInt(value)) return String(value);
  return value < 0 ? 'inf' : 'sup';
}

export function add(left: Int, right: Int): Int {
  if (isFiniteInt(left)) return isFiniteInt(right) ? left + right : right;
  if (!isFiniteInt(right) && left !== right) throw new Undefined('inf and sup are added');
  return left;
}

export function lesser(left: Int, right: Int): Int {
  return left < right ? left : right;
}

export function greater(left: Int, right: Int): Int {
  return left > right ? left : right;
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  const roundedUp = dividend % divisor !== 0n && dividend < 0n !== divisor < 0n;
  return roundedUp ? dividend / divisor - 1n : dividend / divisor;
}

export function ceilDivide(dividend: bigint, divisor: bigint): bigint {
  return -floorDivide(-dividend, divisor);
}
