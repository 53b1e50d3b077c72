import { OPERATORS } from '../ir/operators.js';
import { FALSE, make, type Term } from '../ir/term.js';
import { mapBottomUp } from '../ir/traverse.js';
import { acceptanceClaim } from '../rulebook/acceptance.js';
import type { Family } from '../rulebook/families.js';
import type { Analyses } from './obligations.js';

/** A judgement that no rule resolves may be true, but `false` is always a sufficient condition for it. */
function withoutJudgements(condition: Term): Term {
  return mapBottomUp(condition, (term) => (OPERATORS[term.op].judgement && term.type === 'bool' ? FALSE : term));
}

/** `rewrite` is the engine when proving, and the checker of recorded steps when replaying. */
export function analysesBy(rewrite: (family: Family, start: Term) => Term): Analyses {
  return {
    acceptance(instruction) {
      const start = acceptanceClaim(instruction);
      return { family: 'acceptance', start, result: rewrite('acceptance', start) };
    },
    monotonicity(instruction) {
      const start = make('monotonicInstr', instruction);
      return { family: 'monotonicity', start, result: withoutJudgements(rewrite('monotonicity', start)) };
    },
  };
}
