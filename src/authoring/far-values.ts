import { Unencodable } from '../smt/encode/encoder.js';
import { QueryTooLarge } from '../smt/formula/expr.js';
import type { Allowance, Z3Pool } from '../smt/pool.js';
import { scriptFor, type Claim } from '../smt/script.js';
import { STRATEGIES } from '../smt/strategies.js';

const MOST_NUMBERS = 24;

/** The integers in Z3's picture of how the claim fails. They are only hints for the search. */
export async function numbersOfModel(pool: Z3Pool, claim: Claim, allowance: Allowance): Promise<bigint[]> {
  const strategy = STRATEGIES.find(({ nonLinear, parameters }) => nonLinear && parameters.mbqi) ?? STRATEGIES[0];
  let script: string;
  try {
    script = scriptFor(claim, strategy).text;
  } catch (error) {
    if (error instanceof Unencodable || error instanceof QueryTooLarge) return [];
    throw error;
  }
  const answer = await pool.check({ script, parameters: strategy.parameters, wantsModel: true }, allowance);
  const model = (answer.status === 'sat' && answer.model) || '';
  const numbers = [...model.matchAll(/(\(-)?\s(\d+)(?=[\s)])/g)].map(([, sign, digits]) =>
    BigInt((sign ? '-' : '') + digits),
  );
  return [...new Set(numbers)].slice(0, MOST_NUMBERS);
}
