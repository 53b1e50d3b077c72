// Puts type errors into words, with the likely remedy.
import { OPERATORS, type Op, type OperandType } from '../ir/operators.js';
import { elementType, isArrayType, type Type } from '../ir/types.js';
import type { Expression, Located } from '../syntax/ast.js';
import type { SourceError } from '../syntax/diagnostics.js';
import type { Context } from './context.js';
import { describeType, describeTypes } from './values.js';

const LONGEST_QUOTE = 40;

/** The expression's text, with `...` for its larger parts. */
function outline(node: Expression, depth: number): string {
  const inner = (part: Expression): string => (depth === 0 ? '...' : outline(part, depth - 1));
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'number':
      return node.digits;
    case 'group':
      return `(${inner(node.inner)})`;
    case 'index':
      return `${inner(node.array)}[${inner(node.index)}]`;
    case 'call':
      return `${inner(node.callee)}(${node.args.map(inner).join(', ')})`;
    case 'prefix':
      return `${node.op === '-' ? '-' : 'not '}${inner(node.operand)}`;
    case 'infix':
      return `${inner(node.left)} ${node.op} ${inner(node.right)}`;
    case 'set':
      return `{${node.items.map(inner).join(', ')}}`;
    default:
      return '...';
  }
}

/** The expression's text if it is short, or else `...`. */
function sketch(node: Expression): string {
  const text = outline(node, 6);
  return text.length > LONGEST_QUOTE || text.includes('...') ? '...' : text;
}

export const NAME_A_CONSTRAINT = 'a constraint is a def with its arguments, as in `EQ(X, Y)`';

function arrayRemedy(context: Context, text: string, given: Type, wanted: OperandType): string | undefined {
  if (wanted === 'set') {
    const entries = given === 'int[]' ? `, or \`union(i in rng(${text}))({${text}[i]})\` for its entries` : '';
    return `write \`rng(${text})\` for its indices${entries}`;
  }
  const loop = context.part === 'propagator' ? 'forall' : 'and';
  const isOfUse = elementType(given) === wanted || given === 'vint[]';
  return isOfUse ? `pick an entry, as in \`${text}[i]\`; \`${loop}(i in rng(${text}))\` takes each in turn` : undefined;
}

function remedy(context: Context, node: Expression, given: Type, wanted: OperandType): string | undefined {
  const text = sketch(node.kind === 'group' ? node.inner : node);
  const inStore = context.part === 'propagator';
  if (isArrayType(given)) return arrayRemedy(context, text, given, wanted);
  if (wanted === 'cstr') return NAME_A_CONSTRAINT;
  const bounds = inStore ? `, or \`min(${text})\` or \`max(${text})\` for a bound` : '';
  const remedies: Readonly<Record<string, string>> = {
    'vint int': `write \`val(${text})\` for its value${bounds}`,
    'vint set': inStore ? `write \`dom(${text})\`` : `write \`{val(${text})}\``,
    'vint bool': `compare its value, as in \`val(${text}) = 1\``,
    'int set': `write \`{${text}}\` for the set of that one value`,
    'int vint': 'an integer needs no `val`, `min` or `max`',
    'int bool': `compare it, as in \`${text} != 0\``,
    'bool int': `write \`b2i(${text})\` for 0 or 1`,
    'set int': '`min`, `max` and `card` give an integer from a set',
    'cstr bool': `ask with \`check(${text})\`${inStore ? ', `entailed` or `satisfiable`' : ''}`,
  };
  return remedies[`${given} ${wanted}`];
}

export function wrongType(
  context: Context,
  node: Expression,
  given: Type,
  wanted: OperandType,
  hint = remedy(context, node, given, wanted),
): SourceError {
  const text = sketch(node);
  const subject = text === '...' ? 'this' : `\`${text}\``;
  const needed = wanted === 'array' || wanted === 'any' ? 'an array' : describeType(wanted);
  return context.source.error(node.at, `${subject} is ${describeType(given)}, but ${needed} is needed here`, hint);
}

const ON_SETS: Readonly<Record<string, string>> = {
  and: 'sets are intersected by `inter`',
  or: 'sets are joined by `union`',
  not: 'the complement of `s` is `univ minus s`',
  '<=': 'sets are compared by `subseteq`, and their bounds are `min(s)` and `max(s)`',
  '=': 'a set equals only a set, such as `{k}`',
  '!=': 'a set equals only a set, such as `{k}`',
  memberOf: 'sets are compared by `subseteq`',
};

/** Where the operator is the likelier mistake. */
function otherOperator(context: Context, operator: string, node: Expression, given: Type): string | undefined {
  if (given === 'set') return ON_SETS[operator];
  if (!isArrayType(given) || !['min', 'max'].includes(operator)) return undefined;
  const array = sketch(node);
  const accessor = context.part === 'propagator' ? operator : 'val';
  const entry = given === 'vint[]' ? `${accessor}(${array}[i])` : `${array}[i]`;
  return `over an array, write \`${operator}(i in rng(${array}))(${entry})\``;
}

/** Blames an operand of the overload that comes closest, preferring one on integers. */
export function wrongOperands(
  context: Context,
  at: Located,
  ops: readonly Op[],
  nodes: readonly Expression[],
  types: readonly Type[],
): SourceError {
  const { text } = OPERATORS[ops[0]];
  const signatures = ops.map((op) => OPERATORS[op].operands);
  const misfits = (operands: readonly OperandType[]): number[] =>
    types.flatMap((type, position) => ([type, 'any'].includes(operands[position]) ? [] : [position]));
  const [closest] = signatures
    .filter((operands) => operands.length === types.length)
    .sort((one, other) => misfits(one).length - misfits(other).length || other.indexOf('int') - one.indexOf('int'));
  if (closest) {
    const [position] = misfits(closest);
    const [node, type] = [nodes[position], types[position]];
    return wrongType(context, node, type, closest[position], otherOperator(context, text, node, type));
  }
  const takes = signatures.map(describeTypes).join(' or ');
  return context.source.error(at.at, `\`${text}\` takes ${takes}, not ${describeTypes(types)}`);
}
