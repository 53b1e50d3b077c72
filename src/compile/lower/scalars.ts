// Integers and booleans.
import { isFinite } from '../../ir/finiteness.js';
import type { Op } from '../../ir/operators.js';
import type { Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import type { Expression, Statement } from '../lowered.js';
import { CAPPED_PRODUCT, CAPPED_SUM, CEIL_DIVIDE, FLOOR_DIVIDE, PLUS } from '../routines/arithmetic.js';
import { lowerAggregate, lowerQuantifier } from './aggregates.js';
import type { Lowering } from './lowering.js';
import { lowerSetQuery } from './set-queries.js';

/** The operators that evaluate all of their operands and map onto one expression. */
const DIRECT: Partial<Record<Op, (...operands: Expression[]) => Expression>> = {
  inf: () => e.INF,
  sup: () => e.SUP,
  true: () => e.TRUE,
  false: () => e.FALSE,
  neg: e.neg,
  div: e.div,
  mod: e.mod,
  abs: e.abs,
  min2: e.min,
  max2: e.max,
  b2i: (condition) => e.choice(condition, 1, 0),
  finite: (value) => e.ne(e.abs(value), e.SUP),
  not: e.not,
  iff: e.eq,
  xor: e.ne,
  eq: e.eq,
  ne: e.ne,
  lt: e.lt,
  le: e.le,
  gt: e.gt,
  ge: e.ge,
  min: e.minOf,
  max: e.maxOf,
  // Guards have seen to it that the variable is fixed wherever this value counts.
  val: e.minOf,
  ground: e.isFixed,
};

export function plus(lowering: Lowering, left: Expression, right: Expression, finite: boolean): Expression {
  if (lowering.capped) return lowering.code.call(CAPPED_SUM, left, right);
  return finite ? e.add(left, right) : lowering.code.call(PLUS, left, right);
}

/** An operand that is evaluated on one path only: its value, and what must run on that path first. */
function branch(lowering: Lowering, term: Term): [Expression, Statement[]] {
  let value = e.FALSE;
  const statements = lowering.code.capture(() => (value = lowering.value(term)));
  return [value, statements];
}

function assignment(result: Expression, value: Expression): Statement[] {
  return result.kind === 'local' ? [{ kind: 'assign', name: result.name, value }] : [];
}

/** `first`, but the value of `second` where `first` is `goesOn`. */
function shortCircuit(lowering: Lowering, first: Expression, goesOn: boolean, second: Term): Expression {
  const [value, statements] = branch(lowering, second);
  if (statements.length === 0) return goesOn ? e.and(first, value) : e.or(first, value);
  const result = lowering.code.variable('test', first);
  const then = [...statements, ...assignment(result, value)];
  lowering.code.emit({ kind: 'if', condition: goesOn ? result : e.not(result), then, otherwise: [] });
  return result;
}

function conditional(lowering: Lowering, term: Term): Expression {
  const condition = lowering.value(term.args[0]);
  const [[first, before], [second, otherwise]] = [branch(lowering, term.args[1]), branch(lowering, term.args[2])];
  if (before.length + otherwise.length === 0) return e.choice(condition, first, second);
  const result = lowering.code.variable('chosen', term.type === 'bool' ? e.FALSE : 0);
  lowering.code.emit({
    kind: 'if',
    condition,
    then: [...before, ...assignment(result, first)],
    otherwise: [...otherwise, ...assignment(result, second)],
  });
  return result;
}

export function lowerScalar(lowering: Lowering, term: Term): Expression {
  const { code } = lowering;
  const operands = (): Expression[] => term.args.map((arg) => lowering.value(arg));
  const direct = DIRECT[term.op];
  if (direct) return direct(...operands());

  const [first, second] = term.args;
  switch (term.op) {
    case 'num':
      return e.int(term.value);
    case 'add':
    case 'sub': {
      const [left, right] = operands();
      if (term.op === 'add') return plus(lowering, left, right, isFinite(term));
      return isFinite(term) ? e.sub(left, right) : code.call(PLUS, left, e.neg(right));
    }
    case 'mul': {
      const [left, right] = operands();
      return lowering.capped ? code.call(CAPPED_PRODUCT, left, right) : e.mul(left, right);
    }
    case 'floordiv':
      return code.call(FLOOR_DIVIDE, ...operands());
    case 'ceildiv':
      return code.call(CEIL_DIVIDE, ...operands());
    case 'and':
    case 'or':
      return shortCircuit(lowering, lowering.value(first), term.op === 'and', second);
    case 'implies':
      return shortCircuit(lowering, e.not(lowering.value(first)), false, second);
    case 'if':
      return conditional(lowering, term);
    case 'index': {
      const entry = e.entry(lowering.value(first), lowering.value(second));
      return term.type === 'bool' ? e.ne(entry, 0) : entry;
    }
    case 'sum':
    case 'minOver':
    case 'maxOver':
      return lowerAggregate(lowering, term).value;
    case 'all':
    case 'any':
      return lowerQuantifier(lowering, term);
    default:
      return lowerSetQuery(lowering, term);
  }
}
