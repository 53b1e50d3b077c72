// Gives a constraint its arguments: chooses the overload, and checks or infers the signatures of `cstr` values.
import type { Parameter } from '../ir/definition.js';
import { make } from '../ir/term.js';
import type { ParameterType, Type } from '../ir/types.js';
import type { Expression, Located } from '../syntax/ast.js';
import { callableNamed, callValue } from './calls.js';
import type { Context } from './context.js';
import { checkCallee } from './definitions.js';
import { elaborate } from './expressions.js';
import { chooseOverload, FILL_IN } from './overloads.js';
import { NAME_A_CONSTRAINT, wrongType } from './type-errors.js';
import { allStandFor, coerce, describeTypes, standsFor, typeOf } from './values.js';
import type { InferredSignature, Invocation, Value } from './values.js';

/** Where only a constraint can stand, a def may have the name of a built-in function. */
export function elaborateInvocation(context: Context, node: Expression): Invocation {
  if (node.kind === 'call' && node.callee.kind === 'name') {
    const { name } = node.callee;
    if (!callableNamed(context, name) && context.module?.knows(name)) {
      return asInvocation(context, node, callValue(context, node, { kind: 'overloads', name }));
    }
  }
  if (node.kind === 'infix' || node.kind === 'prefix') {
    throw context.source.error(node.at, 'a constraint is needed here, not a formula', NAME_A_CONSTRAINT);
  }
  return asInvocation(context, node, elaborate(context, node));
}

/** The value as a constraint that has all its arguments. */
export function asInvocation(context: Context, node: Expression, value: Value): Invocation {
  if (typeOf(value) !== 'cstr') throw wrongType(context, node, typeOf(value), 'cstr');
  return value.kind === 'term' ? { kind: 'abstract', term: value.term } : applyConstraint(context, node, value, []);
}

/** Records a use of a `cstr` parameter. Where one use has a `vint` and another an `int`, it takes a `vint`. */
export function inferSignature(
  context: Context,
  at: Located,
  signature: InferredSignature,
  use: readonly Type[],
): void {
  const known = signature.types ?? use;
  const widest = known.map((type, position) => (standsFor(type, use[position]) ? use[position] : type));
  if (!allStandFor(use, widest)) {
    const message = `this constraint gets ${describeTypes(use)} here, but ${describeTypes(known)} elsewhere`;
    throw context.source.error(at.at, message);
  }
  signature.types = widest as ParameterType[];
}

export function applyConstraint(context: Context, at: Located, callee: Value, args: readonly Value[]): Invocation {
  const types = args.map(typeOf);
  switch (callee.kind) {
    case 'overloads': {
      const entry = chooseOverload(context, at, callee.name, types);
      const parameters = checkCallee(context, at, entry);
      return {
        kind: 'concrete',
        entry,
        args: args.map((arg, position) => pass(context, at, arg, parameters[position])),
      };
    }
    case 'closure':
      if (!allStandFor(types, callee.types)) {
        const message = `this constraint takes ${describeTypes(callee.types)}, not ${describeTypes(types)}`;
        throw context.source.error(at.at, message);
      }
      return context.work.budget.descend(context.source, at, () =>
        callee.invoke(args.map((arg, position) => coerce(pin(context, at, arg), callee.types[position]))),
      );
    case 'function':
      throw new Error('a pattern variable is applied to indices, not to arguments');
    default: {
      const operands = args.map((arg) => {
        if (arg.kind === 'term' || arg.kind === 'fixed') return arg.term;
        throw context.source.error(at.at, 'a `cstr` parameter cannot take a constraint as an argument');
      });
      if (callee.kind === 'parameter' && context.part !== 'rule') inferSignature(context, at, callee.signature, types);
      return { kind: 'abstract', term: make('apply', callee.term, ...operands) };
    }
  }
}

/** A def's bare name must be looked up where it was written, so it is tied to its overload before it is passed on. */
export function pin(context: Context, at: Located, value: Value, types?: readonly ParameterType[]): Value {
  if (value.kind !== 'overloads') return value;
  const entry = chooseOverload(context, at, value.name, types);
  const parameters = checkCallee(context, at, entry);
  return {
    kind: 'closure',
    types: parameters.map(({ type }) => type),
    invoke: (args) => ({
      kind: 'concrete',
      entry,
      args: args.map((arg, position) => pass(context, at, arg, parameters[position])),
    }),
  };
}

/** The argument as the callee's parameter sees it. */
function pass(context: Context, at: Located, arg: Value, { name, type, signature }: Parameter): Value {
  const value = pin(context, at, arg, signature);
  if (signature && value.kind === 'parameter') inferSignature(context, at, value.signature, signature);
  if (signature && value.kind === 'closure' && !allStandFor(signature, value.types)) {
    const [wanted, given] = [signature, value.types].map(describeTypes);
    const message = `the constraint passed for \`${name}\` must take ${wanted}, but it takes ${given}`;
    throw context.source.error(at.at, message, FILL_IN);
  }
  return coerce(value, type);
}
