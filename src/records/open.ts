import { Prover } from '../prove/prover.js';
import type { ProverOptions } from '../prove/verdict.js';
import type { Rulebook } from '../rulebook/book.js';

export async function openProver(rulebook: Rulebook, options: ProverOptions): Promise<Prover> {
  if (options.proofs === undefined) return new Prover(rulebook, options);
  // Loaded on need, which keeps the start of other runs short.
  const { SavingProver } = await import('./saving-prover.js');
  return new SavingProver(rulebook, options, options.proofs);
}
