import { usefulResidue } from '../derive/monotonicity.js';
import { make, type Term } from '../ir/term.js';
import { acceptanceClaim } from '../rulebook/acceptance.js';
import type { Family } from '../rulebook/families.js';
import type { Analyses } from './obligations.js';

/** `rewrite` is the engine when proving, and the checker of recorded steps when replaying. */
export function analysesBy(rewrite: (family: Family, start: Term) => Term): Analyses {
  return {
    acceptance(instruction) {
      const start = acceptanceClaim(instruction);
      return { family: 'acceptance', start, result: rewrite('acceptance', start) };
    },
    monotonicity(instruction) {
      const start = make('monotonicInstr', instruction);
      return { family: 'monotonicity', start, result: usefulResidue(instruction, rewrite('monotonicity', start)) };
    },
  };
}
