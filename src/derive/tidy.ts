// Clean-up of derived formulas. It keeps the order of evaluation, and the value wherever the formula is defined.
import { infinities } from '../ir/finiteness.js';
import { all, and, implies, not, or } from '../ir/logic.js';
import { FALSE, INF, make, num, SUP, TRUE, type Term } from '../ir/term.js';
import { mapBottomUp } from '../ir/traverse.js';
import type { Mechanism } from '../rewrite/system.js';
import { constantFolding } from '../rulebook/mechanisms/folding.js';
import { infinity } from '../rulebook/mechanisms/forms.js';

const ZERO = num(0);

function isTruthValue(term: Term): boolean {
  return term === TRUE || term === FALSE;
}

function step(term: Term): Term {
  const [first, second, third] = term.args;
  switch (term.op) {
    case 'not':
      return not(first);
    case 'and':
      return and(first, second);
    case 'or':
      return or(first, second);
    case 'implies':
      return second === FALSE ? not(first) : implies(first, second);
    case 'all':
      return all(first, second);
    case 'any':
      return second === FALSE ? FALSE : term;
    case 'if':
      if (first === FALSE) return third;
      if (first === TRUE || second === third) return second;
      return third.op === 'if' && third.args[0] === first ? step(make('if', first, second, third.args[2])) : term;
    case 'b2i':
      return isTruthValue(first) ? num(first === TRUE ? 1 : 0) : term;
    case 'lt':
      if (first === INF && !infinities(second).below) return TRUE;
      return second === SUP && !infinities(first).above ? TRUE : term;
    case 'neg':
      return first.op === 'neg' ? first.args[0] : term;
    case 'add':
      if (second.op === 'neg') return step(make('sub', first, second.args[0]));
      return second === ZERO ? first : term;
    case 'sub':
      return second === ZERO ? first : term;
    case 'min2':
    case 'max2': {
      const neutral = term.op === 'min2' ? SUP : INF;
      if (first === neutral) return second;
      return first === second || second === neutral ? first : term;
    }
    default:
      return term;
  }
}

function byMechanism(term: Term): Term | undefined {
  const fitting = [constantFolding, infinity].filter(({ heads }) => heads.includes(term.op));
  return fitting.map((mechanism) => mechanism.apply(term)).find((result) => result !== undefined);
}

export function tidy(root: Term): Term {
  return mapBottomUp(root, (term) => byMechanism(term) ?? step(term));
}

/** Decides side conditions such as `not waits(k)` on the spot, without a call of the simplification rules. */
export const TRUTH_TABLES: readonly Mechanism[] = [
  {
    name: 'truth_table',
    heads: ['not', 'and', 'or'],
    stage: 'first',
    apply: (term) => (term.args.every(isTruthValue) ? step(term) : undefined),
  },
];
