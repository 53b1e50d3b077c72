// The operators that evaluate all of their operands and look at nothing else.
import type { Op } from '../ir/operators.js';
import { Undefined, type Budget } from './errors.js';
import { IntSet } from './int-set.js';
import { add, ceilDivide, floorDivide, greater, isFiniteInt, lesser, showInt, type Int } from './integers.js';
import { areOpposite } from './sample-constraint.js';
import type { Value } from './store.js';

// Operands are well typed, which `make` has checked.
type Operation = (first: never, second: never, budget: Budget) => Value;
type Arithmetic = (left: bigint, right: bigint) => bigint;

const times: Arithmetic = (left, right) => left * right;
const quotient: Arithmetic = (left, right) => left / right;
const remainder: Arithmetic = (left, right) => left % right;

function onFinite(operation: Arithmetic, divides: boolean): Operation {
  return (left: Int, right: Int) => {
    if (!isFiniteInt(left) || !isFiniteInt(right)) throw new Undefined('inf or sup is multiplied or divided');
    if (divides && right === 0n) throw new Undefined('the divisor is zero');
    return operation(left, right);
  };
}

function pointWise(operation: Arithmetic, divides: boolean): Operation {
  return (left: IntSet, right: IntSet, budget) => {
    if (!left.isFinite || !right.isFinite) throw new Undefined('an infinite set is multiplied or divided');
    if (left.isEmpty || right.isEmpty) return IntSet.EMPTY;
    budget.spend(Number(left.size * right.size));
    const seconds = [...right.values()].filter((value) => !divides || value !== 0n);
    return IntSet.of([...left.values()].flatMap((first) => seconds.map((second) => operation(first, second))));
  };
}

export function setSum(left: IntSet, right: IntSet, budget: Budget): IntSet {
  budget.spend(left.ranges.length * right.ranges.length);
  return left.plus(right);
}

function entry(array: readonly Value[], index: Int): Value {
  if (index < 0 || index >= array.length) {
    throw new Undefined(`index ${showInt(index)} is outside an array of length ${array.length}`);
  }
  return array[Number(index)];
}

export const OPERATIONS: Partial<Record<Op, Operation>> = {
  inf: () => -Infinity,
  sup: () => Infinity,
  true: () => true,
  false: () => false,
  univ: () => IntSet.UNIVERSE,
  emptyset: () => IntSet.EMPTY,

  add,
  sub: (left: Int, right: Int) => add(left, -right),
  neg: (value: Int) => -value,
  mul: onFinite(times, false),
  div: onFinite(quotient, true),
  mod: onFinite(remainder, true),
  floordiv: onFinite(floorDivide, true),
  ceildiv: onFinite(ceilDivide, true),
  abs: (value: Int) => greater(value, -value),
  min2: lesser,
  max2: greater,
  b2i: (value: boolean) => BigInt(value),
  card: (set: IntSet) => set.size,
  setMin: (set: IntSet) => set.min,
  setMax: (set: IntSet) => set.max,

  not: (value: boolean) => !value,
  iff: (left: boolean, right: boolean) => left === right,
  xor: (left: boolean, right: boolean) => left !== right,
  eq: (left: Int, right: Int) => left === right,
  ne: (left: Int, right: Int) => left !== right,
  lt: (left: Int, right: Int) => left < right,
  le: (left: Int, right: Int) => left <= right,
  gt: (left: Int, right: Int) => left > right,
  ge: (left: Int, right: Int) => left >= right,
  member: (value: Int, set: IntSet) => set.has(value),
  subset: (left: IntSet, right: IntSet) => left.isSubsetOf(right),
  setEq: (left: IntSet, right: IntSet) => left.equals(right),
  setNe: (left: IntSet, right: IntSet) => !left.equals(right),
  finite: isFiniteInt,
  setFinite: (set: IntSet) => set.isFinite,
  opposite: areOpposite,

  range: (low: Int, high: Int) => IntSet.range(low, high),
  union: (left: IntSet, right: IntSet) => left.union(right),
  inter: (left: IntSet, right: IntSet) => left.inter(right),
  minus: (left: IntSet, right: IntSet) => left.minus(right),
  setNeg: (set: IntSet) => set.negated(),
  setAdd: setSum,
  setSub: (left: IntSet, right: IntSet, budget) => setSum(left, right.negated(), budget),
  setMul: pointWise(times, false),
  setDiv: pointWise(quotient, true),
  setMod: pointWise(remainder, true),

  index: entry,
  rng: (array: readonly Value[]) => IntSet.range(0n, BigInt(array.length - 1)),
};
