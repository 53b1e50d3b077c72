// The types that the package exports. They import nothing, so that no inner type becomes part of the contract.

export type Property = 'safe' | 'monotonic' | 'singletonCorrect' | 'singletonComplete' | 'correct' | 'checking';

export interface ProveOptions {
  /** False to use the rules alone. */
  readonly smt?: boolean;
  /** Seconds per propagator. */
  readonly timeout?: number;
  /** Z3 workers at a time. */
  readonly jobs?: number;
  /** Files or folders of extra rules. They are checked first. */
  readonly rules?: readonly string[];
  /** A folder in which proofs are saved, and from which the unchanged ones are reused. */
  readonly proofs?: string;
  /** The properties that decide the status. */
  readonly require?: readonly Property[];
  /** Hears what is neither a result nor an error, such as that a saved proof was damaged. */
  readonly onNotice?: (message: string) => void;
}

export interface CompileOptions extends ProveOptions {
  /** `gecode`, `comet`, `scampi`, `ts` or `minizinc`. */
  readonly target: string;
  /** The folder to write to. */
  readonly out: string;
  /** Names of defs, or `DEF.propagator`. */
  readonly only?: readonly string[];
  /** Lets through what is neither proved nor refuted, and marks it. */
  readonly allowUnproved?: boolean;
  /** The Java package. */
  readonly package?: string;
  /** Names of optimisations, or `all`. */
  readonly disable?: readonly string[];
}

/** A `vint` or `set` is its sorted values, an array a list, and a `cstr` a description. */
export type StoreValue = bigint | boolean | string | readonly StoreValue[];
export type StoreData = Readonly<Record<string, StoreValue>>;

export interface CounterexampleReport {
  readonly store: StoreData;
  /** For `correct`: a solution within the store that the propagator loses. */
  readonly solution?: StoreData;
  /** For `monotonic`: a store within the store. */
  readonly stronger?: StoreData;
  /** Groups of places that hold one and the same variable, such as `["X[0]", "Y"]`. */
  readonly same?: readonly (readonly string[])[];
  readonly description: string;
  /** The instruction at fault. */
  readonly file?: string;
  readonly line?: number;
  readonly removed?: { readonly variable: string; readonly value: bigint };
}

export type PropertyReport =
  | { readonly status: 'proved'; readonly by: 'rules' | 'smt' }
  | { readonly status: 'refuted'; readonly counterexample: CounterexampleReport }
  | { readonly status: 'unknown'; readonly reason: string }
  | { readonly status: 'skipped' };

export interface PropagatorReport {
  readonly file: string;
  readonly line: number;
  readonly constraint: string;
  readonly parameters: readonly string[];
  readonly propagator: string;
  readonly properties: Readonly<Record<Property, PropertyReport>>;
  readonly warnings: readonly string[];
}

export interface ErrorReport {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint?: string;
}

export interface Report {
  readonly format: 1;
  /** The exit status of the command line: 0 proved, 1 refuted, 2 bad input, 3 not proved. */
  readonly status: 0 | 1 | 2 | 3;
  readonly propagators: readonly PropagatorReport[];
  readonly errors: readonly ErrorReport[];
}

export interface CompileReport extends Report {
  /** The paths of the generated files. It is empty if the gate refused, and then `status` is not 0. */
  readonly written: readonly string[];
  /** Names each propagator that `allowUnproved` let through. */
  readonly warnings: readonly string[];
}
