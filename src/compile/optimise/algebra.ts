// `algebra`. The rules of rules/optimisation keep the value of whatever is defined.
import { tidy } from '../../derive/tidy.js';
import type { Term } from '../../ir/term.js';
import { mapBottomUp } from '../../ir/traverse.js';
import type { Rulebook } from '../../rulebook/rulebook.js';
import { leavingOut } from './exclusions.js';

export function simplified(term: Term, rulebook: Rulebook): Term {
  const result = tidy(rulebook.rewrite('optimisation', mapBottomUp(term, leavingOut)).term);
  return result === term ? term : simplified(result, rulebook);
}
