// What a name or an expression stands for while a def is elaborated. Only terms survive into the result.
import type { Term } from '../ir/term.js';
import type { ParameterType, Type } from '../ir/types.js';
import type { Entry } from './modules.js';

/** The argument types of a meta-constraint's `cstr` parameter, as far as its uses have shown them. */
export interface InferredSignature {
  types?: readonly ParameterType[];
}

/** A constraint with all its arguments: a def to inline, or a term that applies a `cstr` parameter. */
export type Invocation =
  | { readonly kind: 'concrete'; readonly entry: Entry; readonly args: readonly Value[] }
  | { readonly kind: 'abstract'; readonly term: Term };

export type Value =
  | { readonly kind: 'term'; readonly term: Term }
  /** An `int` or `int[]` that stands for a fixed `vint` or `vint[]`. */
  | { readonly kind: 'fixed'; readonly term: Term }
  /** A `cstr` or `cstr[]` parameter of the def that is being elaborated, or an entry of one. */
  | { readonly kind: 'parameter'; readonly term: Term; readonly signature: InferredSignature }
  /** A constraint that awaits arguments of these types, perhaps none. */
  | {
      readonly kind: 'closure';
      readonly types: readonly ParameterType[];
      readonly invoke: (args: readonly Value[]) => Invocation;
    }
  /** A def's bare name. The arguments that it gets will choose the overload. */
  | { readonly kind: 'overloads'; readonly name: string }
  /** A rule's pattern variable that awaits its indices. */
  | { readonly kind: 'function'; readonly name: string; readonly type: Type; readonly arity: number };

export function termValue(term: Term): Value {
  return { kind: 'term', term };
}

export function invocationValue(invocation: Invocation): Value {
  return { kind: 'closure', types: [], invoke: () => invocation };
}

export function typeOf(value: Value): Type {
  switch (value.kind) {
    case 'term':
    case 'parameter':
      return value.term.type;
    case 'fixed':
      return value.term.type === 'int' ? 'vint' : 'vint[]';
    case 'function':
      return value.type;
    default:
      return 'cstr';
  }
}

/** Whether a value of the first type may be passed for the second. */
export function standsFor(given: Type, wanted: Type): boolean {
  return given === wanted || (given === 'int' && wanted === 'vint') || (given === 'int[]' && wanted === 'vint[]');
}

export function allStandFor(given: readonly Type[], wanted: readonly Type[]): boolean {
  return given.length === wanted.length && given.every((type, position) => standsFor(type, wanted[position]));
}

/** The value as one of a type that it `standsFor`. */
export function coerce(value: Value, wanted: Type): Value {
  return value.kind === 'term' && value.term.type !== wanted ? { kind: 'fixed', term: value.term } : value;
}

const NOUNS: Readonly<Partial<Record<Type, string>>> = {
  int: 'an integer',
  bool: 'a boolean',
  set: 'a set',
  vint: 'a decision variable',
  cstr: 'a constraint',
  instr: 'an instruction',
};

export function describeType(type: Type): string {
  return NOUNS[type] ?? `an array (${type})`;
}

export function describeTypes(types: readonly string[]): string {
  return `(${types.join(', ')})`;
}
