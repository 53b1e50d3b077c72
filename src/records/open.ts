import { Prover } from '../prove/prover.js';
import type { ProverOptions } from '../prove/verdict.js';
import type { Rulebook } from '../rulebook/book.js';

export function openProver(rulebook: Rulebook, options: ProverOptions): Prover {
  return new Prover(rulebook, options);
}
