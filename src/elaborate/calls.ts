// Everything that is written `name(arguments)`: built-in functions, pattern variables and constraints.
import { OPERATORS, type Op } from '../ir/operators.js';
import { make, pattern, TRUE, type Term } from '../ir/term.js';
import type { Expression, ExpressionOf } from '../syntax/ast.js';
import { applyConstraint, asInvocation, elaborateInvocation } from './constraints.js';
import { lookUp, type Context } from './context.js';
import { applyOperator, elaborate, expectTerm } from './expressions.js';
import { ask, opposite } from './inlining.js';
import { unknownCallee } from './name-errors.js';
import { operatorsWritten } from './notation.js';
import { describeType, invocationValue, termValue, typeOf, type Value } from './values.js';

type Call = ExpressionOf<'call'>;

/** A name that cannot be called, such as an integer `max`, does not hide the function of that name. */
export function callableNamed(context: Context, name: string): Value | undefined {
  const local = lookUp(context, name);
  return local && (local.kind === 'function' || typeOf(local) === 'cstr') ? local : undefined;
}

export function elaborateCall(context: Context, node: Call): Value {
  const { callee } = node;
  if (callee.kind !== 'name') return callValue(context, node, elaborate(context, callee));
  const { name } = callee;
  const local = callableNamed(context, name);
  if (local) return callValue(context, node, local);
  const ops = operatorsWritten(context, 'call', name);
  if (ops.length > 0) return termValue(callBuiltIn(context, node, ops));
  if (context.module?.knows(name)) return callValue(context, node, { kind: 'overloads', name });

  const hidden = lookUp(context, name);
  if (hidden) return callValue(context, node, hidden);
  throw unknownCallee(context, callee);
}

export function callValue(context: Context, node: Call, callee: Value): Value {
  const { source } = context;
  if (callee.kind === 'function') {
    const { name, type, arity } = callee;
    const indices = node.args.map((arg) => expectTerm(context, arg, 'int'));
    if (indices.length === arity) return termValue(pattern(name, type, indices));
    throw source.error(
      node.at,
      `\`${name}\` takes ${arity} ${arity === 1 ? 'index' : 'indices'}, not ${indices.length}`,
    );
  }
  const type = typeOf(callee);
  if (type !== 'cstr') {
    const hint = type.endsWith('[]') ? 'an index goes in square brackets' : undefined;
    throw source.error(node.at, `this is ${describeType(type)}, which takes no arguments`, hint);
  }
  const args = node.args.map((arg) => elaborate(context, arg));
  const invocation = applyConstraint(context, node, callee, args);
  return context.part === 'rule' && invocation.kind === 'abstract'
    ? termValue(invocation.term)
    : invocationValue(invocation);
}

function callBuiltIn(context: Context, node: Call, ops: readonly Op[]): Term {
  const [first] = ops;
  const isQuestion = first === 'holds' || first === 'entails' || first === 'admits';
  if (context.part !== 'rule' && isQuestion && node.args.length === 1) {
    return ask(context, node, first, elaborateInvocation(context, node.args[0]));
  }
  const values = node.args.map((arg) => elaborate(context, arg));
  if (context.part === 'rule') return callInRule(context, node, ops, values);
  if (first === 'opposite' && values.length === 2) return opposite(context, node, values[0], values[1]);

  const [value] = values;
  if (values.length === 1 && first === 'ground' && typeOf(value) === 'cstr') {
    return ask(context, node, 'decided', asInvocation(context, node.args[0], value));
  }
  const accessor = ops.find((op) => OPERATORS[op].operands[0] === 'vint');
  if (accessor && values.length === 1 && 'term' in value && typeOf(value) === 'vint') {
    return readVariable(context, node, accessor, value.term);
  }
  return applyOperator(context, node, ops, node.args, values);
}

/** A rule's operators mean just what the table says. Only a `cstr` parameter is still applied to no arguments. */
function callInRule(context: Context, node: Call, ops: readonly Op[], values: readonly Value[]): Term {
  const asks = values.length === 1 && ops.some((op) => OPERATORS[op].operands[0] === 'cstr');
  const operands = values.map((value) =>
    asks && value.kind === 'parameter' && value.term.type === 'cstr' ? termValue(make('apply', value.term)) : value,
  );
  return applyOperator(context, node, ops, node.args, operands);
}

/** `variable` is a `vint`, or the `int` that stands for one. */
function readVariable(context: Context, node: Expression, accessor: Op, variable: Term): Term {
  if (context.part === 'checker' && accessor !== 'val') {
    const message = `a checker reads variables through \`val\` alone, not \`${accessor}\``;
    throw context.source.error(node.at, message, 'a checker sees only assignments, in which every variable is fixed');
  }
  const isFixed = variable.type === 'int';
  if (context.part === 'propagator' && !isFixed) return make(accessor, variable);
  if (accessor === 'ground') return TRUE;
  const value = isFixed ? variable : make(context.onSolution ? 'sol' : 'val', variable);
  return accessor === 'dom' ? make('setOf', value) : value;
}
