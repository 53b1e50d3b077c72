import type { GuardedPropagator, Site } from '../ir/definition.js';
import type { Term } from '../ir/term.js';
import type { Counterexample, Property } from '../search/types.js';

export { PROPERTIES, type Counterexample, type Property } from '../search/types.js';

export type Verdict =
  | { readonly status: 'proved'; readonly by: 'rules' | 'smt' }
  | { readonly status: 'refuted'; readonly counterexample: Counterexample }
  /** `site` is the instruction that was left open; `reason` names it too. */
  | { readonly status: 'unknown'; readonly reason: string; readonly site?: Site }
  /** There is no checker. */
  | { readonly status: 'skipped' };

/** How a reason names its instruction. */
export function quoteSite({ line, text }: Site): string {
  return `line ${line}, \`${text}\``;
}

export type Verdicts = Readonly<Record<Property, Verdict>>;

/** One run of the rewrite engine. `rulebook.rewrite(family, start)` gives its steps again. */
export interface Rewriting {
  readonly family: string;
  readonly start: Term;
  readonly result: Term;
}

/** What became of one thing that had to be shown. */
export interface Attempt {
  readonly property: Property;
  /** What it claims, in words. */
  readonly claim: string;
  readonly site?: Site;
  readonly rewritings: readonly Rewriting[];
  /** What the rules left: a formula that has to be unsatisfiable. It is `false` if they settled it. */
  readonly residue: Term;
  readonly outcome: 'rules' | 'smt' | 'open';
  /** The script that Z3 found unsatisfiable, and the strategy that made it. */
  readonly smt?: { readonly strategy: string; readonly script: string };
  /** Whether a `proved` rests on it. */
  readonly used: boolean;
}

export interface Result {
  readonly propagator: GuardedPropagator;
  readonly verdicts: Verdicts;
  /** Such as a `requires` that nothing satisfies. */
  readonly warnings: readonly string[];
  /** Empty if the verdicts come from a saved proof. */
  readonly attempts: readonly Attempt[];
  /** The clock ran out or a worker died, so another run may get further. */
  readonly interrupted: boolean;
}

export interface ProverOptions {
  /** False for `--no-smt`. */
  readonly smt: boolean;
  /** Per propagator. */
  readonly timeoutSeconds: number;
  /** How many Z3 workers may run at once. */
  readonly jobs: number;
  /** The folder of saved proofs. */
  readonly proofs?: string;
  /** Reuse saved proofs, but write none. */
  readonly readOnlyProofs?: boolean;
  /** Hears, for instance, that a saved proof was damaged. */
  readonly onNotice?: (message: string) => void;
}
