// What the grammars build: plain data, so that it can be cached as JSON. `at` is an offset into the source text.
import type { ParameterType, Type } from '../ir/types.js';

export interface Located {
  readonly at: number;
}

export interface Name extends Located {
  readonly name: string;
}

type Node<Kind extends string, Fields> = Located & { readonly kind: Kind } & Readonly<Fields>;

export type Expression =
  | Node<'number', { digits: string }>
  | Node<'name', { name: string }>
  | Node<'group', { inner: Expression }>
  | Node<'call', { callee: Expression; args: readonly Expression[] }>
  | Node<'index', { array: Expression; index: Expression }>
  | Node<'prefix', { op: string; operand: Expression }>
  | Node<'infix', { op: string; opAt: number; left: Expression; right: Expression }>
  | Node<'if', { test: Expression; yes: Expression; no: Expression }>
  | Node<'set', { items: readonly Expression[] }>
  | Node<'filter', { index: Name; set: Expression; body: Expression }>
  | Node<'aggregate', { op: string; index: Name; set: Expression; body: Expression }>
  | Node<'do', { block: Block }>;

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export interface Declaration extends Name {
  readonly type: ParameterType;
}

export type Block = Node<'block', { body: readonly (Instruction | Let)[] }>;
export type Let = Node<'let', { declared: Declaration; parameters: readonly Declaration[] | null; value: Expression }>;
export type Post = Node<'post', { constraint: Expression; propagator: Name | null }>;

export type Instruction =
  | Block
  | Post
  | Node<'tell', { variable: Expression; set: Expression }>
  | Node<'once', { test: Expression; body: Instruction }>
  | Node<'forall', { index: Name; set: Expression; body: Instruction }>
  | Node<'fail', object>
  | Node<'splice', { value: Expression }>;

export type PropagatorSection = Node<'propagator', { name: Name | null; block: Block }>;
export type Section = PropagatorSection | Node<'requires' | 'checker', { formula: Expression }>;

export type Include = Node<'include', { path: string }>;
export type Def = Node<'def', { name: Name; parameters: readonly Declaration[]; sections: readonly Section[] }>;

export interface PatternVariable extends Name {
  readonly type: Type;
  /** How many indices it takes. */
  readonly arity: number;
}

export type Rule = Node<
  'rule',
  {
    name: Name;
    variables: readonly PatternVariable[];
    left: Expression;
    right: Expression;
    condition: Expression | null;
  }
>;

/** The items of each kind of file. */
export interface Items {
  readonly idx: Include | Def;
  readonly rules: Rule;
}

export type Dialect = keyof Items;
