// A checker may protect an index or a divisor by a test that reads variables. The derived test can get past such a
// test where no assignment does, so what lies behind it is given a test of its own. The entailment rules look after
// the operations that depend on a `val`; this looks after the others.
import { definedness } from '../ir/definedness.js';
import { all, and, implies } from '../ir/logic.js';
import { OPERATORS } from '../ir/operators.js';
import { onSolution } from '../ir/stores.js';
import { EMPTYSET, make, num, TRUE, type Term } from '../ir/term.js';
import { mapInContext, type Facts } from './facts.js';
import { isChosen, waits } from './forms.js';

/** Which test is derived from a formula. One inside an integer or a set may be needed either way. */
export type Aim = 'entailed' | 'satisfiable' | 'either';

const OPPOSITE: Record<Aim, Aim> = { entailed: 'satisfiable', satisfiable: 'entailed', either: 'either' };
const CONNECTIVES = ['not', 'and', 'or', 'implies', 'all', 'any'];

/** The demands of a formula that do not depend on the assignment. */
function knownPart(formula: Term): Term {
  if (!isChosen(formula)) return formula;
  const [first, second] = formula.args;
  if (formula.op === 'and') return and(knownPart(first), knownPart(second));
  if (formula.op === 'all' && !isChosen(first)) return all(first, knownPart(second));
  if (formula.op === 'implies' && !isChosen(first)) return implies(first, knownPart(second));
  return TRUE;
}

function aimAt({ op }: Term, position: number, aim: Aim): Aim {
  if (!CONNECTIVES.includes(op)) return 'either';
  if (position === 0 && (op === 'not' || op === 'implies')) return OPPOSITE[aim];
  return position === 0 && (op === 'all' || op === 'any') ? 'either' : aim;
}

/** Whether the derived test may reach this operand although no assignment within the store does. */
function isExposed({ op, args: [first, second] }: Term, position: number, aim: Aim): boolean {
  if (position === 0) return false;
  if (op === 'and') return waits(first) && aim !== 'entailed';
  if (op === 'or' || op === 'implies') return waits(first) && aim !== 'satisfiable';
  if (op === 'all') return waits(first) || (waits(second) && aim !== 'entailed');
  if (op === 'any') return waits(first) || (waits(second) && aim !== 'satisfiable');
  return (op === 'if' || OPERATORS[op].binder === true) && waits(first);
}

/** The term where the condition holds, and any value elsewhere. */
function provided(condition: Term, term: Term): Term {
  if (condition === TRUE) return term;
  if (term.type === 'bool') return and(condition, term);
  return make('if', condition, term, term.type === 'int' ? num(0) : EMPTYSET);
}

function shieldPart(term: Term, aim: Aim, exposed: boolean, facts: Facts): Term {
  const leavesItToOperands = waits(term) && CONNECTIVES.includes(term.op);
  const canStandIn = term.type === 'bool' || term.type === 'int' || term.type === 'set';
  if (exposed && !leavesItToOperands && canStandIn) {
    const condition = facts.remainder(waits(term) ? knownPart(definedness(onSolution(term))) : definedness(term));
    return provided(condition, shieldPart(term, aim, false, facts.assuming(condition)));
  }
  if (!waits(term)) return term;
  return mapInContext(term, facts, (operand, known, position) =>
    shieldPart(operand, aimAt(term, position, aim), exposed || isExposed(term, position, aim), known),
  );
}

/** A checker that agrees with this one wherever that is defined, and whose derived test is safe to evaluate. */
export function shield(checker: Term, aim: Aim, facts: Facts): Term {
  return shieldPart(checker, aim, false, facts);
}
