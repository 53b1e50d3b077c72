import type { Term } from './term.js';
import type { ParameterType } from './types.js';

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
  /** For a `cstr` or `cstr[]`: the types of the arguments that it takes. */
  readonly signature?: readonly ParameterType[];
}

/** Where an instruction was written. */
export interface Site {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The source line, trimmed. */
  readonly text: string;
  /** The `post` through which the instruction was inlined. */
  readonly caller?: Site;
}

export interface Propagator {
  /** As written, or its position from 1. */
  readonly name: string;
  readonly line: number;
  /** Inlined, but still without guards, and with the judgements `entailed`, `satisfiable` and `check`. */
  readonly body: Term;
  /** What the `site` instructions of `body` point to. */
  readonly sites: readonly Site[];
}

/** A def with every name, overload and call resolved. Its terms are closed and mention only its parameters. */
export interface Definition {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The comment directly above the def, without its markers. */
  readonly comment: string;
  /** A hash of the def and of all that it calls, whatever their layout and comments. */
  readonly digest: string;
  readonly parameters: readonly Parameter[];
  /** Reads variables through `val`. A store meets it if it is defined and true on every assignment within. */
  readonly requires: Term;
  /** Reads variables through `val`. Holds no judgement. */
  readonly checker: Term | undefined;
  readonly propagators: readonly Propagator[];
}

/** A propagator as it is run, proved and compiled: guards are in, and no judgement is left. */
export interface GuardedPropagator extends Propagator {
  readonly definition: Definition;
  readonly guarded: true;
}

export function isMetaConstraint(definition: Definition): boolean {
  return definition.parameters.some(({ type }) => type === 'cstr' || type === 'cstr[]');
}
