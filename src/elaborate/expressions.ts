// Checks an expression's types and turns it into a value, with every name replaced by what it stands for.
import { isFinite } from '../ir/finiteness.js';
import { OPERATORS, type Op } from '../ir/operators.js';
import { accepts, EMPTYSET, make, num, type Term } from '../ir/term.js';
import { isArrayType, type Type } from '../ir/types.js';
import type { Expression, ExpressionOf, Located } from '../syntax/ast.js';
import { describeLimit, LIMITS } from '../syntax/limits.js';
import { callValue, elaborateCall } from './calls.js';
import { binding, lookUp, withinLimits, type Context } from './context.js';
import { elaborateInstruction } from './instructions.js';
import { unknownValue } from './name-errors.js';
import { operatorsWritten } from './notation.js';
import { wrongOperands, wrongType } from './type-errors.js';
import { describeType, termValue, typeOf, type Value } from './values.js';

export function elaborate(context: Context, node: Expression): Value {
  const value = context.work.budget.descend(context.source, node, () => dispatch(context, node));
  if ('term' in value) withinLimits(context, node, value.term);
  return value;
}

export function expectTerm(context: Context, node: Expression, wanted: Type): Term {
  const value = elaborate(context, node);
  if (value.kind !== 'term' || value.term.type !== wanted) throw wrongType(context, node, typeOf(value), wanted);
  return value.term;
}

/** Chooses among operators that are written alike by the types of the operands. */
export function applyOperator(
  context: Context,
  at: Located,
  ops: readonly Op[],
  nodes: readonly Expression[],
  values: readonly Value[],
): Term {
  const types = values.map(typeOf);
  const terms = values.flatMap((value) => ('term' in value ? [value.term] : []));
  const op = ops.find((candidate) => accepts(candidate, types));
  if (!op || terms.length < values.length) throw wrongOperands(context, at, ops, nodes, types);
  return make(op, ...terms);
}

function dispatch(context: Context, node: Expression): Value {
  switch (node.kind) {
    case 'number':
      return termValue(num(literal(context, node)));
    case 'name':
      return elaborateName(context, node);
    case 'group':
      return elaborate(context, node.inner);
    case 'call':
      return elaborateCall(context, node);
    case 'index':
      return elaborateIndex(context, node);
    case 'prefix':
      return termValue(elaboratePrefix(context, node));
    case 'infix':
      return termValue(elaborateInfix(context, node));
    case 'if':
      return termValue(elaborateIf(context, node));
    case 'set': {
      const items = node.items.map((item) => elaborateMember(context, item));
      return termValue(items.length === 0 ? EMPTYSET : make('setOf', ...items));
    }
    case 'filter': {
      const set = expectTerm(context, node.set, 'set');
      return termValue(binding(context, node.index, set, (inner) => ['filter', expectTerm(inner, node.body, 'bool')]));
    }
    case 'aggregate':
      return termValue(elaborateAggregate(context, node));
    case 'do':
      return termValue(elaborateInstruction(context, node.block));
  }
}

function literal({ source }: Context, { digits, at }: ExpressionOf<'number'>): bigint {
  if (digits.length <= LIMITS.digits) return BigInt(digits);
  throw source.error(at, `this number is longer than the limit of ${describeLimit(LIMITS.digits)} digits`);
}

function elaborateName(context: Context, { name, at }: ExpressionOf<'name'>): Value {
  const local = lookUp(context, name);
  if (local?.kind === 'function') throw context.source.error(at, `\`${name}\` needs its indices, as in \`${name}(i)\``);
  if (local) return local;
  const [atom] = operatorsWritten(context, 'atom', name);
  if (atom) return termValue(make(atom));
  if (context.module?.knows(name)) return { kind: 'overloads', name };
  throw unknownValue(context, { name, at });
}

function elaborateMember(context: Context, node: Expression): Term {
  const value = elaborate(context, node);
  if (value.kind === 'term' && value.term.type === 'int') return value.term;
  const hint = typeOf(value) === 'set' ? 'a set needs no braces around it, and `union` joins two' : undefined;
  throw wrongType(context, node, typeOf(value), 'int', hint);
}

function elaborateIndex(context: Context, node: ExpressionOf<'index'>): Value {
  const array = elaborate(context, node.array);
  if (typeOf(array) === 'cstr') {
    // The paper writes `C[X[i]]` for `C(X[i])`.
    return callValue(context, { kind: 'call', at: node.at, callee: node.array, args: [node.index] }, array);
  }
  if (!('term' in array) || !isArrayType(typeOf(array))) throw wrongType(context, node.array, typeOf(array), 'array');
  return { ...array, term: make('index', array.term, expectTerm(context, node.index, 'int')) };
}

function elaboratePrefix(context: Context, node: ExpressionOf<'prefix'>): Term {
  const { op, operand } = node;
  if (op === '-' && operand.kind === 'number') return num(-literal(context, operand));
  return applyOperator(
    context,
    node,
    operatorsWritten(context, 'prefix', op),
    [operand],
    [elaborate(context, operand)],
  );
}

/** An integer operand of set arithmetic. `{sup}` is merely empty, so `1 * e` keeps a product with it undefined. */
function singleton(op: string, value: Value): Value {
  if (value.kind !== 'term' || value.term.type !== 'int') return value;
  const isHarmless = op === '+' || op === '-' || isFinite(value.term);
  return termValue(make('setOf', isHarmless ? value.term : make('mul', num(1), value.term)));
}

function elaborateInfix(context: Context, { op, opAt, left, right }: ExpressionOf<'infix'>): Term {
  const ops = operatorsWritten(context, 'infix', op);
  const values = [elaborate(context, left), elaborate(context, right)];
  const isArithmetic = ['+', '-', '*', '/', 'mod'].includes(op);
  const onSets = isArithmetic && values.some((value) => typeOf(value) === 'set');
  const operands = onSets ? values.map((value) => singleton(op, value)) : values;
  return applyOperator(context, { at: opAt }, ops, [left, right], operands);
}

function elaborateIf(context: Context, node: ExpressionOf<'if'>): Term {
  const test = expectTerm(context, node.test, 'bool');
  const yes = elaborate(context, node.yes);
  const type = typeOf(yes);
  if (yes.kind !== 'term' || !['int', 'bool', 'set'].includes(type)) {
    const message = `\`if\` chooses between integers, booleans or sets, but this is ${describeType(type)}`;
    const hint = 'read the variable in each branch, as in `if b then min(X) else min(Y)`';
    throw context.source.error(node.yes.at, message, type === 'vint' ? hint : undefined);
  }
  return make('if', test, yes.term, expectTerm(context, node.no, type));
}

function elaborateAggregate(context: Context, node: ExpressionOf<'aggregate'>): Term {
  const ops = operatorsWritten(context, 'aggregate', node.op);
  const set = expectTerm(context, node.set, 'set');
  return binding(context, node.index, set, (inner) => {
    const body = elaborate(inner, node.body);
    const op = ops.find((candidate) => OPERATORS[candidate].operands[1] === typeOf(body));
    if (op && body.kind === 'term') return [op, body.term];
    throw wrongType(context, node.body, typeOf(body), OPERATORS[ops[0]].operands[1]);
  });
}
