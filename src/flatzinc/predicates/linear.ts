// Linear constraints, and comparisons as their simplest case.
import { MAX_VALUE, type IntVar } from '../../solver/index.js';
import type { Cell, Poster } from '../native.js';
import { postPosition } from './position.js';
import { predicate, type Predicate } from './predicate.js';

type Relation = 'EQ' | 'NEQ' | 'LEQ';

/** The sum of `weights[i] * variables[i]`, in some relation to `bound`. */
interface Linear {
  readonly weights: readonly number[];
  readonly variables: readonly IntVar[];
  readonly bound: number;
}

function gcd(first: number, second: number): number {
  let [left, right] = [Math.abs(first), Math.abs(second)];
  while (right !== 0) [left, right] = [right, left % right];
  return left;
}

function exactly(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw new RangeError('the sum of its constant terms may overflow');
}

/** Moves the constants into the bound and divides by the common factor, which keeps large weights from overflowing. */
function normalise(relation: Relation, given: readonly number[], cells: readonly Cell[], constant: number): Linear {
  if (given.length !== cells.length) throw new RangeError('its two arrays differ in length');
  const weights: number[] = [];
  const variables: IntVar[] = [];
  let bound = constant;
  cells.forEach((cell, position) => {
    if (typeof cell === 'number') {
      bound = exactly(bound - exactly(given[position] * cell));
    } else if (given[position] !== 0) {
      weights.push(given[position]);
      variables.push(cell);
    }
  });

  const factor = weights.reduce(gcd, 0);
  if (factor <= 1) return { weights, variables, bound };
  const remainder = bound % factor;
  // No sum reaches such a bound, just as an empty sum is never 1.
  if (remainder !== 0 && relation !== 'LEQ') return { weights: [], variables: [], bound: 1 };
  const quotient = (bound - remainder) / factor - (remainder < 0 ? 1 : 0);
  return { weights: weights.map((weight) => weight / factor), variables, bound: quotient };
}

/** X and Y, if the sum is X - Y. */
function asDifference({ weights, variables }: Linear): IntVar[] | undefined {
  if (weights.length !== 2 || weights[0] !== -weights[1]) return undefined;
  return weights[0] > 0 ? [...variables] : variables.toReversed();
}

/** X, Y and Z, if the equation is X + Y = Z. */
function asAddition({ weights, variables, bound }: Linear): IntVar[] | undefined {
  if (weights.length !== 3 || bound !== 0 || weights.some((weight) => Math.abs(weight) !== 1)) return undefined;
  const total = weights.indexOf(-Math.sign(weights[0] + weights[1] + weights[2]));
  return total < 0 ? undefined : [...variables.toSpliced(total, 1), variables[total]];
}

function postLinear(poster: Poster, relation: Relation, sum: Linear): void {
  const difference = asDifference(sum);
  const addition = relation === 'EQ' && asAddition(sum);
  if (difference) poster.post(`${relation}_OFFSET`, ...difference, sum.bound);
  else if (addition) poster.post('PLUS', ...addition);
  else poster.post(`LINEAR_${relation}`, sum.weights, sum.variables, sum.bound);
}

function postReified(poster: Poster, relation: Relation, sum: Linear, truth: Cell): void {
  const difference = asDifference(sum);
  if (difference) poster.post(`${relation}_OFFSET_REIF`, ...difference, sum.bound, truth);
  else poster.post(`LINEAR_${relation}_REIF`, sum.weights, sum.variables, sum.bound, truth);
}

function linear(name: string, relation: Relation): Predicate[] {
  return [
    predicate(name, ['int[]', 'var int[]', 'int'], (poster, [weights, cells, bound], { wantsDomain }) => {
      const normal = normalise(relation, weights, cells, bound);
      const isLookUp = wantsDomain && relation === 'EQ';
      if (isLookUp && postPosition(poster, normal.weights, normal.variables, normal.bound)) return;
      postLinear(poster, relation, normal);
    }),
    predicate(`${name}_reif`, ['int[]', 'var int[]', 'int', 'var bool'], (poster, [weights, cells, bound, truth]) =>
      postReified(poster, relation, normalise(relation, weights, cells, bound), truth),
    ),
  ];
}

/** A constant that no variable can take has no place among a propagator's variables, but it can be a linear bound. */
function isRemote(cell: Cell): boolean {
  return typeof cell === 'number' && Math.abs(cell) > MAX_VALUE;
}

function comparison(name: string, type: 'var int' | 'var bool', constraint: Relation | 'LT'): Predicate[] {
  const relation = constraint === 'LT' ? 'LEQ' : constraint;
  const difference = (left: Cell, right: Cell): Linear =>
    normalise(relation, [1, -1], [left, right], constraint === 'LT' ? -1 : 0);
  return [
    predicate(name, [type, type], (poster, [left, right]) => {
      if (isRemote(left) || isRemote(right)) postLinear(poster, relation, difference(left, right));
      else poster.post(constraint, left, right);
    }),
    predicate(`${name}_reif`, [type, type, 'var bool'], (poster, [left, right, truth]) => {
      if (isRemote(left) || isRemote(right)) postReified(poster, relation, difference(left, right), truth);
      else poster.post(`${constraint}_REIF`, left, right, truth);
    }),
  ];
}

export const LINEAR: readonly Predicate[] = [
  ...comparison('int_eq', 'var int', 'EQ'),
  ...comparison('int_ne', 'var int', 'NEQ'),
  ...comparison('int_le', 'var int', 'LEQ'),
  ...comparison('int_lt', 'var int', 'LT'),
  ...comparison('bool_eq', 'var bool', 'EQ'),
  ...comparison('bool_le', 'var bool', 'LEQ'),
  ...comparison('bool_lt', 'var bool', 'LT'),
  ...linear('int_lin_eq', 'EQ'),
  ...linear('int_lin_ne', 'NEQ'),
  ...linear('int_lin_le', 'LEQ'),
  predicate('bool_lin_eq', ['int[]', 'var bool[]', 'var int'], (poster, [weights, cells, total]) =>
    postLinear(poster, 'EQ', normalise('EQ', [...weights, -1], [...cells, total], 0)),
  ),
  predicate('bool_lin_le', ['int[]', 'var bool[]', 'int'], (poster, [weights, cells, bound]) =>
    postLinear(poster, 'LEQ', normalise('LEQ', weights, cells, bound)),
  ),
];
