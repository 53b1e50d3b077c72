// Puts type errors into words, with the likely remedy.
import { OPERATORS, type Op, type OperandType } from '../ir/operators.js';
import { elementType, isArrayType, type Type } from '../ir/types.js';
import type { Expression, Located } from '../syntax/ast.js';
import type { SourceError } from '../syntax/diagnostics.js';
import type { Context } from './context.js';
import { describeType, describeTypes } from './values.js';

/** The expression's text if it is short and simple, for use in a hint. */
function sketch(node: Expression): string {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'number') return node.digits;
  return node.kind === 'index' && node.array.kind === 'name' ? `${node.array.name}[${sketch(node.index)}]` : '...';
}

function remedy(context: Context, text: string, given: Type, wanted: OperandType): string | undefined {
  const inStore = context.part === 'propagator';
  if (given === 'vint' && wanted === 'int') {
    const bounds = inStore ? `, or \`min(${text})\` or \`max(${text})\` for a bound` : '';
    return `write \`val(${text})\` for its value${bounds}`;
  }
  if (given === 'vint' && wanted === 'set') return inStore ? `write \`dom(${text})\`` : `write \`{val(${text})}\``;
  if (given === 'vint' && wanted === 'bool') return `compare its value, as in \`val(${text}) = 1\``;
  if (given === 'int' && wanted === 'set') return `write \`{${text}}\` for the set of that one value`;
  if (given === 'int' && wanted === 'vint') return 'an integer needs no `val`, `min` or `max`';
  if (given === 'bool' && wanted === 'int') return `write \`b2i(${text})\` for 0 or 1`;
  if (given === 'cstr' && wanted === 'bool') return `ask with \`check(${text})\`${inStore ? ' or `entailed`' : ''}`;
  if (!isArrayType(given)) return undefined;
  if (wanted === 'set') return `write \`rng(${text})\` for its indices`;
  return elementType(given) === wanted ? `pick an entry, as in \`${text}[i]\`` : undefined;
}

export function wrongType(context: Context, node: Expression, given: Type, wanted: OperandType): SourceError {
  const text = sketch(node);
  const subject = text === '...' ? 'this' : `\`${text}\``;
  const needed = wanted === 'array' || wanted === 'any' ? 'an array' : describeType(wanted);
  const message = `${subject} is ${describeType(given)}, but ${needed} is needed here`;
  return context.source.error(node.at, message, remedy(context, text, given, wanted));
}

/** Blames an operand of the overload that comes closest, preferring one on integers. */
export function wrongOperands(
  context: Context,
  at: Located,
  ops: readonly Op[],
  nodes: readonly Expression[],
  types: readonly Type[],
): SourceError {
  const signatures = ops.map((op) => OPERATORS[op].operands);
  const misfits = (operands: readonly OperandType[]): number[] =>
    types.flatMap((type, position) => ([type, 'any'].includes(operands[position]) ? [] : [position]));
  const [closest] = signatures
    .filter((operands) => operands.length === types.length)
    .sort((one, other) => misfits(one).length - misfits(other).length || other.indexOf('int') - one.indexOf('int'));
  if (closest) {
    const [position] = misfits(closest);
    return wrongType(context, nodes[position], types[position], closest[position]);
  }
  const takes = signatures.map(describeTypes).join(' or ');
  return context.source.error(at.at, `\`${OPERATORS[ops[0]].text}\` takes ${takes}, not ${describeTypes(types)}`);
}
