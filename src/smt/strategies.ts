import type { QuantifierOptions } from './formula/quantifiers.js';
import type { Effort } from './lemmas/selection.js';

/** One way to put a claim to Z3. Strategies differ in which true facts they add and in how Z3 searches. */
export interface Strategy extends QuantifierOptions {
  readonly name: string;
  readonly effort: Effort;
  /** Leave products to Z3's non-linear arithmetic, and not to the lemmas of `products.ts`. */
  readonly nonLinear?: boolean;
  /** Z3's parameters. `rlimit` counts work, so a limit falls at the same point in every run. */
  readonly parameters: Readonly<Record<string, number | boolean>>;
}

/** `depth` is how many instances of quantifiers may build on one another. */
function search(rlimit: number, depth: number, models: boolean = false): Strategy['parameters'] {
  return {
    rlimit,
    auto_config: false,
    mbqi: models,
    'qi.eager_threshold': depth,
    'qi.lazy_threshold': depth + 3,
  };
}

const THOROUGH = { induction: true, marksEverywhere: true };

/** Cheapest first. */
export const STRATEGIES: readonly Strategy[] = [
  { name: 'plain', effort: 1, parameters: search(300_000, 6) },
  { name: 'non-linear', effort: 1, nonLinear: true, parameters: search(300_000, 6) },
  { name: 'inductive', effort: 1, ...THOROUGH, parameters: search(500_000, 6) },
  { name: 'wide', effort: 2, ...THOROUGH, parameters: search(1_500_000, 5) },
  { name: 'model-based', effort: 1, nonLinear: true, parameters: search(1_000_000, 6, true) },
  { name: 'widest', effort: 3, marksEverywhere: true, parameters: search(3_000_000, 4) },
  { name: 'wide non-linear', effort: 2, nonLinear: true, parameters: search(2_000_000, 6, true) },
];

/** How many of them are worth trying before a long search for a counterexample. */
export const QUICK_STRATEGIES = 3;
