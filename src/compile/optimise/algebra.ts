// `algebra`. The rules of rules/optimisation keep the order of evaluation, and the value of whatever is defined.
import { tidy } from '../../derive/tidy.js';
import { shift } from '../../ir/binders.js';
import { and } from '../../ir/logic.js';
import { bound, make, TRUE, type Term } from '../../ir/term.js';
import { flatten, mapBottomUp } from '../../ir/traverse.js';
import type { Rulebook } from '../../rulebook/rulebook.js';

/** The name k, if the test is `i != k` for the nearest index i. */
function excludedBy({ op, args }: Term): Term | undefined {
  const others = args.filter((side) => side !== bound(0));
  const isName = op === 'ne' && others.length === 1 && ['param', 'bound'].includes(others[0].op);
  return isName ? shift(others[0], -1) : undefined;
}

/** `{i in s : i != k}` as `s minus {k}`. No rule can say this: it holds only if k is a name, and so is defined. */
function leavingOut(term: Term): Term {
  if (term.op !== 'filter') return term;
  const tests = flatten('and', term.args[1]);
  const exclusion = tests.find(excludedBy);
  if (!exclusion) return term;
  const set = make('minus', term.args[0], make('setOf', excludedBy(exclusion)!));
  const rest = and(...tests.filter((test) => test !== exclusion));
  return rest === TRUE ? set : make('filter', set, rest);
}

export function simplified(term: Term, rulebook: Rulebook): Term {
  const result = tidy(rulebook.rewrite('optimisation', mapBottomUp(term, leavingOut)).term);
  return result === term ? term : simplified(result, rulebook);
}
