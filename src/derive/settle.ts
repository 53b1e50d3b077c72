// The rules leave `ready` and `defined` behind, because what these come to depends on the tests around them.
import { withoutNeeds } from '../ir/annotations.js';
import { definedness } from '../ir/definedness.js';
import { and, not } from '../ir/logic.js';
import { onSolution } from '../ir/stores.js';
import { FALSE, TRUE, type Term } from '../ir/term.js';
import { mapInContext, type Facts } from './facts.js';
import { isChosen, mentioning, waits } from './forms.js';
import { groundTests } from './readiness.js';
import { tidy } from './tidy.js';

/** What `ready(term)` comes to. */
export type Readiness = (term: Term, facts: Facts) => Term;

const isOpen = mentioning('ready', 'defined', 'check');

/** A derived test also evaluates what the checker would not reach, so there a term has to be defined as well. */
export const readyAndDefined: Readiness = (term, facts) => {
  const tests = groundTests(term, facts);
  return and(tests, facts.assuming(tests).remainder(definedness(withoutNeeds(term))));
};

function definedOnceReady(term: Term, facts: Facts): Term {
  const condition = facts.remainder(definedness(waits(term) ? onSolution(term) : term));
  return isChosen(condition) ? FALSE : condition;
}

/** Replaces each `ready` and `defined` by its test and `check(b)` by b, and drops the guards that test nothing. */
export function settle(root: Term, known: Facts, readiness: Readiness = groundTests): Term {
  const visit = (term: Term, facts: Facts): Term => {
    if (!isOpen(term)) return term;
    const settled = mapInContext(term, term.op === 'mul' ? withFactorsDefined(term, facts) : facts, visit);
    if (term.op === 'ready') return readiness(settled.args[0], facts);
    if (term.op === 'defined') return definedOnceReady(settled.args[0], facts);
    if (term.op === 'check') return settled.args[0];
    return shorten(settled, facts);
  };
  return visit(root, known);
}

/** A product is undefined anyway if a factor is, so the test of that factor's sign adds nothing undefined. */
function withFactorsDefined({ args }: Term, facts: Facts): Facts {
  return facts.assuming(and(...args.filter((factor) => !waits(factor)).map(definedness)));
}

/** Unlike `tidy`, this never drops what may be undefined: that would hide a fault of the propagator. */
function shorten(term: Term, facts: Facts): Term {
  const [first, second, third] = term.args;
  const isTotal = (formula: Term): boolean => facts.show(definedness(formula));
  switch (term.op) {
    case 'not':
      return first === TRUE || first === FALSE ? not(first) : term;
    case 'and':
    case 'or': {
      const neutral = term.op === 'and' ? TRUE : FALSE;
      if (first === neutral) return second;
      if (second === neutral || first === not(neutral)) return first;
      return second === not(neutral) && isTotal(first) ? second : term;
    }
    case 'once':
      return first === TRUE ? second : term;
    case 'if': {
      const test = tidy(first);
      if (test !== TRUE && test !== FALSE && second !== third) return term;
      if (!isTotal(first)) return term;
      return test === FALSE ? third : second;
    }
    default:
      return term;
  }
}
