// From the way an operator is written to the entries of the operator table.
import { OPERATORS, type Notation, type Op } from '../ir/operators.js';
import type { Context } from './context.js';

const BY_TEXT = new Map<string, Op[]>();
for (const op of Object.keys(OPERATORS) as Op[]) {
  const key = `${OPERATORS[op].notation} ${OPERATORS[op].text}`;
  BY_TEXT.set(key, [...(BY_TEXT.get(key) ?? []), op]);
}

function isKnown(context: Context, op: Op): boolean {
  return context.part === 'rule' || !OPERATORS[op].internal;
}

export function operatorsWritten(context: Context, notation: Notation, text: string): Op[] {
  return (BY_TEXT.get(`${notation} ${text}`) ?? []).filter((op) => isKnown(context, op));
}

export function builtInNames(context: Context, notation: Notation): string[] {
  const ops = (Object.keys(OPERATORS) as Op[]).filter((op) => OPERATORS[op].notation === notation);
  return ops.filter((op) => isKnown(context, op)).map((op) => OPERATORS[op].text);
}
