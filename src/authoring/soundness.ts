// Whether one rule is sound: Z3 proves its family's obligation, and only the interpreter refutes it.
import { FALSE, type Term } from '../ir/term.js';
import type { FamilyRule } from '../rulebook/book.js';
import { decide, type Claim } from '../smt/decide.js';
import { Allowance, type Z3Pool } from '../smt/pool.js';
import { STRATEGIES } from '../smt/strategies.js';
import { numbersOfModel } from './far-values.js';
import { obligationOf } from './obligations/families.js';
import { refusalOf } from './obligations/refusals.js';
import { proveInParts, proveQuickly } from './proof.js';
import { triesAllAssignments } from './trials/instances.js';
import { landmarksOf, search, type RuleCounterexample } from './trials/search.js';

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

const FIRST_TRIALS = 80;
const FURTHER_TRIALS = 3000;
const LARGE_TRIALS = 200;
const LARGE = { values: Array.from({ length: 81 }, (_, step) => BigInt(step - 40)), share: 0.9, size: 40 };

export const NEVER_APPLIES = 'its condition never holds where its left side is defined';

function unknown(reason: string): Soundness {
  return { status: 'unknown', reason };
}

/** Looks longer, then at large sets and arrays, then at the numbers in Z3's picture of how the claim fails. */
async function refuteFurther(rule: FamilyRule, claim: Claim, pool: Z3Pool, seconds: number): Promise<Soundness | void> {
  let { counterexample } = search(rule, FURTHER_TRIALS, { values: landmarksOf(rule), share: 0.3 });
  if (!counterexample && !triesAllAssignments(rule)) ({ counterexample } = search(rule, LARGE_TRIALS, LARGE));
  if (!counterexample) {
    const far = await numbersOfModel(pool, claim, new Allowance(seconds));
    if (far.length > 0) ({ counterexample } = search(rule, FURTHER_TRIALS, { values: far, share: 0.9 }));
  }
  if (counterexample) return { status: 'refuted', counterexample };
}

/** `seconds` is the time that Z3 may take for this rule. */
export async function examine(rule: FamilyRule, pool: Z3Pool, seconds: number): Promise<Examination> {
  const refusal = refusalOf(rule);
  if (refusal) return { soundness: unknown(`it cannot be checked: ${refusal}`) };

  const { counterexample, applied } = search(rule, FIRST_TRIALS, { values: landmarksOf(rule), share: 0.3 });
  if (counterexample) return { soundness: { status: 'refuted', counterexample }, applied };

  const allowance = new Allowance(seconds);
  const { premises, demands } = obligationOf(rule);
  if (!applied) {
    const contradiction = { hypotheses: premises, goal: FALSE };
    const { valid } = await decide(pool, contradiction, { allowance, strategies: STRATEGIES.slice(0, 3) });
    if (valid) return { soundness: unknown(NEVER_APPLIES), neverApplies: true };
  }
  for (const demand of demands) {
    if ((await proveQuickly(demand, pool, allowance)).valid) continue;
    const reason = await proveInParts(demand, pool, allowance);
    if (reason === undefined) continue;
    const open = unknown(`there is no counterexample and no proof that ${demand.says}: ${reason}`);
    return { soundness: (await refuteFurther(rule, demand, pool, seconds)) ?? open, applied };
  }
  return { soundness: { status: 'proved' }, applied };
}
