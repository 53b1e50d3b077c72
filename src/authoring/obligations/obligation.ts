import type { Term } from '../../ir/term.js';
import type { Claim } from '../../smt/decide.js';

export interface Demand extends Claim {
  /** Completes "no proof that ...". */
  readonly says: string;
}

/** What has to be valid for a rule to be sound. */
export interface Obligation {
  /** If these contradict each other, the rule never applies. */
  readonly premises: readonly Term[];
  readonly demands: readonly Demand[];
}

export function mapDemand({ says, hypotheses, goal }: Demand, change: (formula: Term) => Term): Demand {
  return { says, hypotheses: hypotheses.map(change), goal: change(goal) };
}
