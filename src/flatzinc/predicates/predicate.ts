import type { Cell, Poster } from '../native.js';
import type { Constraint, Range } from '../program.js';

/** FlatZinc's types, with `[]` for `array [int] of`, and what a predicate receives for each. */
interface Arguments {
  int: number;
  'var int': Cell;
  'var bool': Cell;
  'set of int': readonly Range[];
  'int[]': readonly number[];
  'bool[]': readonly number[];
  'var int[]': readonly Cell[];
  'var bool[]': readonly Cell[];
}

export type ParameterType = keyof Arguments;
export type Argument = Arguments[ParameterType];

export interface Predicate {
  readonly name: string;
  readonly parameters: readonly ParameterType[];
  /** Throws a `RangeError` if it might overflow, or if the arguments do not fit together. */
  readonly post: (poster: Poster, args: readonly Argument[], constraint: Constraint) => void;
  /** A weaker form for domains on which `post` might overflow. */
  readonly postWide?: Predicate['post'];
}

type ArgumentsOf<Types extends readonly ParameterType[]> = { readonly [K in keyof Types]: Arguments[Types[K]] };

export function predicate<const Types extends readonly ParameterType[]>(
  name: string,
  parameters: Types,
  post: (poster: Poster, args: ArgumentsOf<Types>, constraint: Constraint) => void,
): Predicate {
  return { name, parameters, post: post as Predicate['post'] };
}

/** A predicate that is one constraint of the corpus, with the same arguments in the same order. */
export function direct(name: string, parameters: readonly ParameterType[], constraint: string): Predicate {
  return { name, parameters, post: (poster, args) => poster.post(constraint, ...args) };
}
