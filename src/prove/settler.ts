// Settles obligations: the rules first, then Z3 on what they leave.
import { and, not } from '../ir/logic.js';
import { FALSE, type Term } from '../ir/term.js';
import { flatten } from '../ir/traverse.js';
import type { Rulebook } from '../rulebook/book.js';
import { decide, type Claim, type Decision } from '../smt/decide.js';
import type { Allowance, Z3Pool } from '../smt/pool.js';
import { STRATEGIES } from '../smt/strategies.js';
import type { Means, Outcome } from './argument.js';
import type { Obligation } from './obligations.js';
import type { Attempt, Rewriting } from './verdict.js';

/** The formula that has no model if the claim is valid. */
export function denial({ hypotheses, goal }: Claim): Term {
  return and(...hypotheses, not(goal));
}

/** That what the rules left of a denial has no model. */
export function residualClaim(residue: Term): Claim {
  return { hypotheses: flatten('and', residue), goal: FALSE };
}

/** Z3's work so far on one residue. */
interface Progress {
  tried: number;
  decision?: Decision;
}

export class Settler {
  /** How many of the strategies Z3 may use; it rises from round to round. */
  strategies = 0;
  interrupted = false;
  private readonly simplified = new Map<Obligation, Rewriting>();
  private readonly progress = new Map<Term, Progress>();

  constructor(
    private readonly rulebook: Rulebook,
    private readonly pool: Z3Pool,
    private readonly allowance: Allowance,
  ) {}

  async settle(obligation: Obligation, means: Means): Promise<Outcome> {
    const open = (reason: string): Outcome => ({ shown: false, open: obligation, reason });
    if (!this.simplified.has(obligation)) {
      if (this.allowance.isSpent) {
        this.interrupted = true;
        return open('the time limit was reached');
      }
      const start = denial(obligation);
      const result = this.allowance.charge(() => this.rulebook.rewrite('simplification', start).term);
      this.simplified.set(obligation, { family: 'simplification', start, result });
    }
    const residue = this.simplified.get(obligation)!.result;
    if (residue === FALSE) return { shown: true, by: 'rules', from: [obligation] };
    if (obligation.goal === FALSE && obligation.rewritings.length > 0 && obligation.property === 'monotonic') {
      return open('no monotonicity rule applies');
    }
    const decision = means === 'any' ? await this.decide(residue) : undefined;
    if (!decision) return open('the rules do not settle it, and Z3 was not asked');
    return decision.valid ? { shown: true, by: 'smt', from: [obligation] } : open(decision.reason);
  }

  private async decide(residue: Term): Promise<Decision | undefined> {
    if (!this.progress.has(residue)) this.progress.set(residue, { tried: 0 });
    const progress = this.progress.get(residue)!;
    const { decision, tried } = progress;
    if (tried >= this.strategies || (decision && (decision.valid || decision.hopeless || decision.interrupted))) {
      return decision;
    }
    const options = { strategies: STRATEGIES.slice(tried, this.strategies), allowance: this.allowance };
    progress.decision = await decide(this.pool, residualClaim(residue), options);
    progress.tried = this.strategies;
    this.interrupted ||= !progress.decision.valid && progress.decision.interrupted;
    return progress.decision;
  }

  attempts(used: ReadonlySet<Obligation>): Attempt[] {
    return [...this.simplified].map(([obligation, simplification]) => {
      const { property, claim, site, rewritings } = obligation;
      const residue = simplification.result;
      const decision = this.progress.get(residue)?.decision;
      const smt = decision?.valid ? { strategy: decision.strategy.name, script: decision.script } : undefined;
      const byZ3 = smt ? 'smt' : 'open';
      const outcome = residue === FALSE ? 'rules' : byZ3;
      return {
        property,
        claim,
        site,
        rewritings: [...rewritings, simplification],
        residue,
        outcome,
        smt,
        used: used.has(obligation),
      };
    });
  }
}
