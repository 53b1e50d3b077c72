import type { Term } from '../ir/term.js';
import type { Match } from './match.js';
import type { Mechanism, Rule } from './system.js';

/** One subterm replaced by another. A step holds wherever that subterm stands, so it has no position. */
export interface Step {
  readonly rule: Rule | Mechanism;
  readonly before: Term;
  readonly after: Term;
  /** How a rule's left side matched. */
  readonly match?: Match;
  /** The steps that took the rule's side condition to `true`: one list for each system that worked on it. */
  readonly condition: readonly (readonly Step[])[];
}

export type Ending =
  | { readonly kind: 'fixpoint' }
  /** `loop`: a term came back. `budget`: too many steps, or too large a term. `rules` were firing at the time. */
  | { readonly kind: 'loop' | 'budget'; readonly rules: readonly string[] };

/** Unless it ends in a fixpoint, `term` is the start term and `steps` are the last few that were taken. */
export interface Derivation {
  readonly start: Term;
  readonly term: Term;
  /** In the order taken. A step that applies in several places is listed once. */
  readonly steps: readonly Step[];
  readonly ending: Ending;
}

/** The steps with those of their side conditions, each once. */
export function allSteps(steps: readonly Step[]): Step[] {
  const seen = new Set<Step>();
  const visit = (step: Step): void => {
    if (seen.has(step)) return;
    step.condition.flat().forEach(visit);
    seen.add(step);
  };
  steps.forEach(visit);
  return [...seen];
}

export function describeEnding(ending: Ending): string {
  if (ending.kind === 'fixpoint') return 'no rule applies any more';
  const rules = ending.rules.join(', ');
  return ending.kind === 'loop' ? `these rules loop: ${rules}` : `the step budget ran out while these fired: ${rules}`;
}
