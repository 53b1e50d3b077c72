import { Unencodable } from './encode/encoder.js';
import { QueryTooLarge } from './formula/expr.js';
import { Allowance, type Z3Pool } from './pool.js';
import { scriptFor, type Claim, type Script } from './script.js';
import { STRATEGIES, type Strategy } from './strategies.js';

export type { Claim } from './script.js';

export type Decision =
  | { readonly valid: true; readonly strategy: Strategy; readonly script: string }
  /** Not a refutation: aggregates are abstracted. `interrupted` means a time-out or an error. */
  | { readonly valid: false; readonly reason: string; readonly interrupted: boolean; readonly hopeless: boolean };

export interface DecideOptions {
  readonly strategies?: readonly Strategy[];
  readonly allowance?: Allowance;
}

const DEFAULT_SECONDS = 120;

function undecided(reason: string, { interrupted = false, hopeless = false } = {}): Decision {
  return { valid: false, reason, interrupted, hopeless };
}

/** Tries the strategies in turn. Only Z3's `unsat` makes a claim valid. */
export async function decide(pool: Z3Pool, claim: Claim, options: DecideOptions = {}): Promise<Decision> {
  const { strategies = STRATEGIES, allowance = new Allowance(DEFAULT_SECONDS) } = options;
  const asked = new Set<string>();
  for (const strategy of strategies) {
    let script: Script;
    try {
      script = scriptFor(claim, strategy);
    } catch (error) {
      if (error instanceof QueryTooLarge) continue;
      if (error instanceof Unencodable) return undecided(`${error.message} cannot be put to Z3`, { hopeless: true });
      throw error;
    }
    const key = JSON.stringify(strategy.parameters) + script.text;
    if (asked.has(key)) continue;
    asked.add(key);

    const answer = await pool.check({ script: script.text, parameters: strategy.parameters }, allowance);
    if (answer.status === 'unsat') return { valid: true, strategy, script: script.text };
    if (answer.status === 'timeout') return undecided(answer.reason, { interrupted: true });
    if (answer.status === 'error') return undecided(`Z3 failed: ${answer.reason}`, { interrupted: true });
    if (answer.status === 'sat' && script.exact) {
      return undecided('Z3 found values on which it fails when taken alone', { hopeless: true });
    }
  }
  return undecided(asked.size === 0 ? 'it is too large for Z3' : 'Z3 found no proof');
}
