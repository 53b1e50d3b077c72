// Puts a demand to Z3: as a whole if that is easy, and otherwise a part of its goal at a time.
import { not } from '../ir/logic.js';
import { make, type Term } from '../ir/term.js';
import { decide, type Claim, type Decision } from '../smt/decide.js';
import type { Allowance, Z3Pool } from '../smt/pool.js';
import { STRATEGIES } from '../smt/strategies.js';

/** Claims that together amount to this one. Z3 does induction only on a quantifier that it has to prove outright. */
function partsOf({ hypotheses, goal }: Claim): Claim[] {
  const [first, second] = goal.args;
  const claiming = (part: Term, ...known: Term[]): Claim[] =>
    partsOf({ hypotheses: [...hypotheses, ...known], goal: part });
  switch (goal.op) {
    case 'and':
      return [...claiming(first), ...claiming(second, first)];
    case 'implies':
      return claiming(second, first);
    case 'iff':
      return [...claiming(second, first), ...claiming(not(second), not(first))];
    case 'setEq':
      return [...claiming(make('subset', first, second)), ...claiming(make('subset', second, first))];
    default:
      return [{ hypotheses, goal }];
  }
}

/** The first attempt, which settles most rules. */
export function proveQuickly(claim: Claim, pool: Z3Pool, allowance: Allowance): Promise<Decision> {
  return decide(pool, claim, { allowance, strategies: STRATEGIES.slice(0, 1) });
}

/** Why the claim is not proved, if it is not. */
export async function proveInParts(claim: Claim, pool: Z3Pool, allowance: Allowance): Promise<string | undefined> {
  for (const part of partsOf(claim)) {
    const decision = await decide(pool, part, { allowance });
    if (!decision.valid) return decision.reason;
  }
  return undefined;
}
