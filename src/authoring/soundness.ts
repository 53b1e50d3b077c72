// Whether one rule is sound: Z3 proves its family's obligation, and only the interpreter refutes it.
import { FALSE, type Term } from '../ir/term.js';
import type { FamilyRule } from '../rulebook/book.js';
import { decide, type Claim } from '../smt/decide.js';
import { Allowance, type Z3Pool } from '../smt/pool.js';
import { STRATEGIES } from '../smt/strategies.js';
import { numbersOfModel } from './far-values.js';
import { obligationOf } from './obligations/families.js';
import type { Demand } from './obligations/obligation.js';
import { refusalOf } from './obligations/refusals.js';
import { proveInParts, proveQuickly } from './proof.js';
import { triesAllAssignments } from './trials/instances.js';
import { landmarksOf, search, type RuleCounterexample, type Search } from './trials/search.js';

export type Soundness =
  | { readonly status: 'proved' }
  | { readonly status: 'refuted'; readonly counterexample: RuleCounterexample }
  | { readonly status: 'unknown'; readonly reason: string };

export interface Examination {
  readonly soundness: Soundness;
  /** Its condition is false wherever its left side is defined. */
  readonly neverApplies?: true;
  /** The left side of an instance to which it applies, if one was met. */
  readonly applied?: Term;
}

const TRIALS = { first: 80, second: 500, last: 3000, large: 200 };
const LARGE = { values: Array.from({ length: 81 }, (_, step) => BigInt(step - 40)), share: 0.9, size: 40 };

export const NEVER_APPLIES = 'its condition never holds where its left side is defined';

function unknown(reason: string): Soundness {
  return { status: 'unknown', reason };
}

function searchNear(rule: FamilyRule, trials: number): Search {
  return search(rule, trials, { values: landmarksOf(rule), share: 0.3 });
}

/** Looks longer, then at large sets and arrays, then at the numbers in Z3's picture of how the claim fails. */
async function searchFar(rule: FamilyRule, claim: Claim, pool: Z3Pool, seconds: number): Promise<Search> {
  let found = searchNear(rule, TRIALS.last);
  if (!found.counterexample && !triesAllAssignments(rule)) found = search(rule, TRIALS.large, LARGE);
  if (found.counterexample) return found;
  const values = await numbersOfModel(pool, claim, new Allowance(seconds));
  return values.length > 0 ? search(rule, TRIALS.last, { values, share: 0.9 }) : found;
}

/** Why the demand is not met, if it is not. Proof and search take turns, each trying harder than before. */
async function objection(
  rule: FamilyRule,
  demand: Demand,
  pool: Z3Pool,
  allowance: Allowance,
): Promise<Soundness | void> {
  const { seconds } = allowance;
  if ((await proveQuickly(demand, pool, allowance)).valid) return;
  const near = searchNear(rule, TRIALS.second).counterexample;
  if (near) return { status: 'refuted', counterexample: near };

  const reason = await proveInParts(demand, pool, allowance);
  if (reason === undefined) return;
  const { counterexample } = await searchFar(rule, demand, pool, seconds);
  if (counterexample) return { status: 'refuted', counterexample };
  return unknown(`there is no counterexample and no proof that ${demand.says}: ${reason}`);
}

/** `seconds` is the time that Z3 may take for this rule. */
export async function examine(rule: FamilyRule, pool: Z3Pool, seconds: number): Promise<Examination> {
  const refusal = refusalOf(rule);
  if (refusal) return { soundness: unknown(`it cannot be checked: ${refusal}`) };

  const { counterexample, applied } = searchNear(rule, TRIALS.first);
  if (counterexample) return { soundness: { status: 'refuted', counterexample }, applied };

  const allowance = new Allowance(seconds);
  const { premises, demands } = obligationOf(rule);
  if (!applied) {
    const contradiction = { hypotheses: premises, goal: FALSE };
    const { valid } = await decide(pool, contradiction, { allowance, strategies: STRATEGIES.slice(0, 3) });
    if (valid) return { soundness: unknown(NEVER_APPLIES), neverApplies: true };
  }
  for (const demand of demands) {
    const soundness = await objection(rule, demand, pool, allowance);
    if (soundness) return { soundness, applied };
  }
  return { soundness: { status: 'proved' }, applied };
}
