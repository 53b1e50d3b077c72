// The small imperative form that every target prints. What a printer may rely on:
// - Expressions have no effects. Nothing undefined is evaluated: no division by zero, no index out of range.
// - Names are safe as they stand in every target, and a local's name is unique within its routine or body.
// - Every local is initialised and read, no statement is unreachable, and only `while (true)` has a literal condition.
// - Once `checks` have passed, no integer leaves ±2 * `sup`.
import type { Definition, Parameter } from '../ir/definition.js';

/**
 * - `int` is the target's widest fast integer.
 * - `var` is a solver variable, and `vars` an array of them.
 * - `list` is a read-only array of `int`s, and `lists` an array of those.
 * - `buffer` is a `list` that can be changed and can grow. It may stand wherever a `list` may.
 *
 * Arrays start at 0 and are passed by reference. A set is a list `low, high, low, high, ...` of ranges that are
 * sorted, not empty and not adjacent.
 */
export type ValueType = 'int' | 'bool' | 'var' | 'vars' | 'list' | 'lists' | 'buffer';

/** `div` and `mod` truncate toward zero. `and` and `or` short-circuit. `eq` and `ne` compare `bool`s too. */
export type BinaryOperator =
  ('add' | 'sub' | 'mul' | 'div' | 'mod' | 'min' | 'max') | ('eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge') | ('and' | 'or');

export type UnaryOperator = 'neg' | 'abs' | 'not';

/** `size` counts the values. `fixed` is true of one value, and `interval` of a domain without holes. */
export type Query = 'min' | 'max' | 'size' | 'fixed' | 'interval';

export type Expression =
  /** A literal's magnitude is below the `sup` that the target declares. */
  | { readonly kind: 'int'; readonly value: bigint; readonly type: 'int' }
  | { readonly kind: 'bool'; readonly value: boolean; readonly type: 'bool' }
  /** `Target.sup`, which stands for plus infinity. Its negation is minus infinity. */
  | { readonly kind: 'sup'; readonly type: 'int' }
  /** A local, a loop's index or a routine's parameter. */
  | { readonly kind: 'local'; readonly name: string; readonly type: ValueType }
  /** One of `Program.fields`, or of `Program.buffers`. */
  | { readonly kind: 'field'; readonly name: string; readonly type: ValueType }
  /** One of `Program.state`. */
  | { readonly kind: 'state'; readonly name: string; readonly type: 'int' }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression; readonly type: ValueType }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
      readonly type: ValueType;
    }
  /** Evaluates one branch. Both are `int`s, or both `bool`s. */
  | {
      readonly kind: 'choice';
      readonly condition: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
      readonly type: ValueType;
    }
  | { readonly kind: 'length'; readonly array: Expression; readonly type: 'int' }
  | { readonly kind: 'entry'; readonly array: Expression; readonly index: Expression; readonly type: ValueType }
  | { readonly kind: 'query'; readonly query: Query; readonly variable: Expression; readonly type: ValueType }
  /** Whether the domain holds the value, which may be any `int`: beyond the solver's limits too. */
  | { readonly kind: 'contains'; readonly variable: Expression; readonly value: Expression; readonly type: 'bool' }
  /** Calls one of `Unit.routines`. */
  | { readonly kind: 'call'; readonly routine: string; readonly args: readonly Expression[]; readonly type: ValueType };

/**
 * A tell is reached only when it removes a value and leaves one, so its operand is within the variable's bounds.
 * `narrow` makes the domain equal to a set that is a part of it. Should the solver report a failure all the same,
 * the printed code ends the run as failed.
 */
export type Tell = 'setMin' | 'setMax' | 'assign' | 'remove' | 'narrow';

/** `fixpoint` promises that another run would change nothing. `subsumed` says that no run ever will. */
export type Outcome = 'failed' | 'fixpoint' | 'subsumed';

/** When to wake: the variable is fixed, that bound moves, either bound moves, any value goes. More is harmless. */
export type WakeEvent = 'fixed' | 'min' | 'max' | 'bounds' | 'domain';

export type Block = readonly Statement[];

export type Statement =
  /** Declares an `int`, a `bool` or a `var`, up to the end of the block. */
  | { readonly kind: 'declare'; readonly name: string; readonly value: Expression; readonly mutable: boolean }
  /** Assigns to a mutable local, never to an index or a parameter. */
  | { readonly kind: 'assign'; readonly name: string; readonly value: Expression }
  /** Assigns to one of `Program.state`. The new value of a `liveLength` reads no state. */
  | { readonly kind: 'save'; readonly name: string; readonly value: Expression }
  | { readonly kind: 'if'; readonly condition: Expression; readonly then: Block; readonly otherwise: Block }
  /** Counts up from `from` while below `below`, whose value the body does not change. */
  | {
      readonly kind: 'for';
      readonly index: string;
      readonly from: Expression;
      readonly below: Expression;
      readonly body: Block;
    }
  | { readonly kind: 'while'; readonly condition: Expression; readonly body: Block }
  /** Runs the body, which holds no tell, for each maximal range of the domain, rising. It need not read both names. */
  | {
      readonly kind: 'walk';
      readonly variable: Expression;
      readonly low: string;
      readonly high: string;
      readonly body: Block;
    }
  /** Leaves the innermost `for`, `while` or `walk`. */
  | { readonly kind: 'break' }
  /** Appends to a buffer, which keeps the room that it has grown to. */
  | { readonly kind: 'push'; readonly buffer: Expression; readonly value: Expression }
  /** Overwrites an entry that the buffer has. */
  | { readonly kind: 'put'; readonly buffer: Expression; readonly index: Expression; readonly value: Expression }
  /** Shortens a buffer to this length. */
  | { readonly kind: 'truncate'; readonly buffer: Expression; readonly length: Expression }
  /** Calls one of `Unit.routines` that has no result. */
  | { readonly kind: 'run'; readonly routine: string; readonly args: readonly Expression[] }
  /** Only in a routine. */
  | { readonly kind: 'return'; readonly value?: Expression }
  /** Only in `checks`: the post function raises the target's usual error. */
  | { readonly kind: 'raise'; readonly error: 'requires' | 'overflow' }
  // The rest occur only in `general` and `distinct`.
  | { readonly kind: 'tell'; readonly tell: Tell; readonly variable: Expression; readonly operand: Expression }
  | { readonly kind: 'finish'; readonly outcome: Outcome }
  /** Exchanges two entries in use of a field that has a `liveLength`. Backtracking need not undo it. */
  | { readonly kind: 'swap'; readonly array: Expression; readonly position: Expression; readonly last: Expression }
  /** Until backtracking, this subscription is not needed. A target may ignore that. */
  | { readonly kind: 'unsubscribe'; readonly variable: Expression; readonly event: WakeEvent };

/** A function that touches nothing but its parameters, and holds no tell. It may call the routines before it. */
export interface Routine {
  readonly name: string;
  readonly comment: string;
  readonly parameters: readonly { readonly name: string; readonly type: ValueType }[];
  readonly result: 'int' | 'bool' | undefined;
  readonly body: Block;
}

/** The propagator's own copy of an argument. A `bool[]` is a list of 0 and 1, and a `set[]` is `lists`. */
export interface Field {
  readonly name: string;
  readonly type: Exclude<ValueType, 'buffer'>;
  readonly parameter: Parameter;
  /** For a `var`, or for each entry of `vars`. Without it, no change wakes the propagator. */
  readonly event?: WakeEvent;
  /**
   * Names the state that counts the entries still in use. A run reads no later entry, nor the array's `length`,
   * and `swap` only moves an entry out of use, so a copying solver need keep only the first ones.
   */
  readonly liveLength?: string;
}

/** An `int` that lasts from run to run, and that backtracking restores. */
export interface StateCell {
  readonly name: string;
  /** Reads fields only. */
  readonly initial: Expression;
}

/**
 * One propagator. Its post function copies the arguments into the fields, runs `checks`, initialises the state,
 * subscribes, and sees to a first run. A run ends in `finish` on every path.
 */
export interface Program {
  readonly definition: Definition;
  /** As the user wrote it, or its position. `entryPoints` gives the names of the post functions. */
  readonly propagator: string;
  /** A name for its class, safe in every target and unique within the unit. */
  readonly className: string;
  /** One for each of the def's parameters, in order. Some may never be read. */
  readonly fields: readonly Field[];
  readonly state: readonly StateCell[];
  /** Scratch buffers, made once. Nothing in them outlasts a run or `checks`, so propagators may share them. */
  readonly buffers: readonly string[];
  /** If false, each run may make its own buffers instead. A target may ignore that. */
  readonly keepsBuffers: boolean;
  /** Tests for overflow and `requires`. It reads no state. */
  readonly checks: Block;
  /** A run that is right for any arguments. */
  readonly general: Block;
  /**
   * A faster run, right only if no variable that was unfixed when posted stands in two positions. A target that
   * cannot tell (views) ignores it. The choice is made once, when posting.
   */
  readonly distinct?: Block;
  /** How the work of a run grows with the arrays, for the solver's queue. */
  readonly cost: 'constant' | 'linear' | 'quadratic';
}
