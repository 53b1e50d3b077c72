import type { Site } from '../ir/definition.js';
import type { Domains, Store, Variable } from '../semantics/store.js';

export const PROPERTIES = [
  'safe',
  'monotonic',
  'singletonCorrect',
  'singletonComplete',
  'correct',
  'checking',
] as const;

export type Property = (typeof PROPERTIES)[number];

/** A store on which a property might fail. */
export interface Candidate {
  readonly store: Store;
  /** For `correct`: an assignment within the store. */
  readonly solution?: Domains;
  /** For `monotonic`: a store within the store. */
  readonly stronger?: Domains;
}

/** A candidate on which the reference interpreter has seen the property fail. */
export interface Counterexample extends Candidate {
  /** What happens, as a sentence without a final full stop. */
  readonly description: string;
  /** The instruction that loses the solution, prunes too much, or is undefined. */
  readonly site?: Site;
  /** The value that it wrongly removes. */
  readonly removed?: { readonly variable: Variable; readonly value: bigint };
}
