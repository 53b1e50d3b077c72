// The meaning of `ready`: the `ground` tests after which no `val` of a term has to wait.
import { withoutNeeds } from '../ir/annotations.js';
import { looseIndices, shift } from '../ir/binders.js';
import { definedness, finite } from '../ir/definedness.js';
import { all, and, implies, not } from '../ir/logic.js';
import { OPERATORS } from '../ir/operators.js';
import { make, TRUE, type Term } from '../ir/term.js';
import { flatten } from '../ir/traverse.js';
import type { Facts } from './facts.js';
import { isChosen, waits } from './forms.js';

/** The tests that the facts do not show already, inner `val`s first. They are defined wherever the term would be. */
export function groundTests(term: Term, facts: Facts): Term {
  if (!waits(term)) return TRUE;
  const [first, second, third] = term.args;
  const tests = groundTests(first, facts);
  const after = facts.assuming(tests);
  switch (term.op) {
    case 'val':
    case 'holds': {
      const subject = withoutNeeds(first);
      const test = make(term.op === 'val' ? 'ground' : 'decided', subject);
      return after.assuming(definedness(subject)).show(test) ? tests : and(tests, test);
    }
    case 'and':
    case 'implies':
      return and(tests, testsIf(first, second, after));
    case 'or':
      return and(tests, testsIf(not(first), second, after));
    case 'if':
      return and(tests, testsIf(first, second, after), testsIf(not(first), third, after));
    default:
      if (OPERATORS[term.op].binder) return and(tests, testsOfBody(term, after));
      return term.args.slice(1).reduce((done, next) => and(done, groundTests(next, facts.assuming(done))), tests);
  }
}

/**
 * The tests of an operand that is evaluated only if the condition holds. A condition that reads the store is left
 * out, so that the guard turns only one way as the store narrows.
 */
function testsIf(condition: Term, operand: Term, facts: Facts): Term {
  const premise = withoutNeeds(condition);
  const tests = groundTests(operand, facts.assuming(premise));
  return premise.reads || isChosen(premise) ? whereDefined(tests, facts) : implies(premise, tests);
}

function testsOfBody({ op, args: [indices, body] }: Term, facts: Facts): Term {
  const set = withoutNeeds(indices);
  const inside = facts.within(set);
  const tests = flatten('and', groundTests(body, inside));

  const ignoresIndex = (test: Term): boolean => !looseIndices(test).includes(0);
  const hoisted = whereDefined(shift(and(...tests.filter(ignoresIndex)), -1), facts);
  if (isChosen(set)) return hoisted;

  const perIndex = and(...tests.filter((test) => !ignoresIndex(test)));
  const mayStopEarly = op === 'all' || op === 'any';
  return and(hoisted, all(set, mayStopEarly ? whereDefined(perIndex, inside.assuming(shift(hoisted, 1))) : perIndex));
}

/** Makes tests safe to evaluate where their term might not be: what is undefined is not waited for. */
function whereDefined(tests: Term, facts: Facts): Term {
  const [first, second] = tests.args;
  const provided = (condition: Term, rest: (facts: Facts) => Term): Term =>
    implies(facts.remainder(condition), rest(facts.assuming(condition)));
  switch (tests.op) {
    case 'and': {
      const earlier = whereDefined(first, facts);
      return and(earlier, whereDefined(second, facts.assuming(earlier)));
    }
    case 'implies':
      return provided(definedness(first), (known) => implies(first, whereDefined(second, known.assuming(first))));
    case 'all':
      return provided(and(definedness(first), finite(first)), (known) =>
        all(first, whereDefined(second, known.within(first))),
      );
    default:
      return provided(definedness(tests), () => tests);
  }
}
