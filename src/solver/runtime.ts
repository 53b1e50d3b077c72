// `idxprove/solver/runtime`: what the output of `--target ts` imports. People keep that output, so whatever is here
// must keep working. Models have no use for it.
import type { IntVar, SetLike } from './int-var.js';
import type { Outcome, WakeEvent } from './kernel/propagator.js';
import type { Model } from './model.js';
import type { List } from './kernel/list.js';

export { List } from './kernel/list.js';
export { post } from './post.js';
export type { IntVar, Model, Outcome, SetLike };

/** A variable as a propagator sees it. A call that narrows it must remove a value and leave one. */
export interface Variable extends IntVar {
  /** It has no holes. */
  readonly isInterval: boolean;
  /** The last value of the unbroken run that goes up from `value`, which must be in the domain. */
  runEnd(value: number): number;
  /** The value after `value`, or `max + 1` if there is none. */
  next(value: number): number;
  /** Whether it shares a value with the other domain, moved up by `shift`. */
  meets(other: Variable, shift: number): boolean;
  setMin(value: number): void;
  setMax(value: number): void;
  assign(value: number): void;
  remove(value: number): void;
  /** Makes the domain equal to a set, `low, high, low, high, ...`, that is a part of it. */
  narrow(set: List): void;
  /** Has the propagator with this id woken by `event`. For `attach` only. */
  watch(event: WakeEvent, id: number): void;
  /** Undoes one `watch`, until backtracking. */
  unwatch(event: WakeEvent, id: number): void;
}

/** A number that gets its earlier value back on backtracking. */
export interface Cell {
  readonly value: number;
  set(value: number): void;
}

/** What a propagator is told when it joins a model. */
export interface Host {
  readonly id: number;
  /** Whether no open variable stands in two of the propagator's positions. */
  distinct(): boolean;
  cell(initial: number): Cell;
}

export interface Propagator {
  /** Why it cannot be posted on the present domains, if there is a reason. */
  check?(): 'requires' | 'overflow' | undefined;
  attach?(host: Host): void;
  /** Runs once after posting, and then when woken. Its own changes do not wake it. `attach` may replace it. */
  propagate(): Outcome;
}

export type ParameterType = `${'int' | 'bool' | 'set' | 'vint'}${'' | '[]'}`;

export interface PropagatorClass {
  readonly parameters: readonly (readonly [type: ParameterType, name: string])[];
  /** The def's `requires` as text, for error messages. */
  readonly requires?: string;
  readonly cost: 'constant' | 'linear' | 'quadratic';
  /**
   * Gets a `Variable`, a number, a boolean, a `List` for a set or for constants, or an array of those.
   * An array is its own to change, but a `List` may be shared.
   */
  new (...fields: never[]): Propagator;
}
