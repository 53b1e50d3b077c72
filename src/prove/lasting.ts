// What stays true while the store narrows, judged by form alone.
import { all, and, implies } from '../ir/logic.js';
import { EMPTYSET, FALSE, INF, make, num, SUP, TRUE, UNIV, type Term } from '../ir/term.js';
import { mentions } from '../ir/traverse.js';

/** Once defined, it has the same value in every stronger store: it reads fixed variables only. */
export function isSettled(term: Term): boolean {
  return !term.reads || !mentions(term, 'dom', 'min', 'max', 'ground', 'entails', 'admits', 'decided');
}

/** Once defined and true, it is true in every stronger store. */
export function staysTrue(formula: Term): boolean {
  const [first, second] = formula.args;
  if (isSettled(formula)) return true;
  switch (formula.op) {
    case 'ground':
    case 'decided':
    case 'entails':
      return isSettled(first);
    case 'and':
    case 'or':
      return staysTrue(first) && staysTrue(second);
    case 'all':
      return isSettled(first) && staysTrue(second);
    default:
      return false;
  }
}

/** A bound on the integer, from the side of that infinity, which does not change as the store narrows. */
function settledBound(number: Term, side: Term): Term {
  if (isSettled(number)) return number;
  if (number.op === 'b2i') return num(side === INF ? 0 : 1);
  if (number.op !== (side === INF ? 'max2' : 'min2')) return side;
  return number.args.map((operand) => settledBound(operand, side)).find((found) => found !== side) ?? side;
}

/** A superset of the set that does not change as the store narrows. */
function settledSuperset(set: Term): Term {
  if (isSettled(set)) return set;
  const [first, second] = set.args;
  switch (set.op) {
    case 'range': {
      const [low, high] = [settledBound(first, INF), settledBound(second, SUP)];
      return low === INF && high === SUP ? UNIV : make('range', low, high);
    }
    case 'filter':
      return settledSuperset(first);
    case 'inter': {
      const known = set.args.map(settledSuperset).filter((part) => part !== UNIV);
      return known.length === 2 ? make('inter', ...known) : (known[0] ?? UNIV);
    }
    case 'minus':
      return isSettled(second) && second !== EMPTYSET
        ? make('minus', settledSuperset(first), second)
        : settledSuperset(first);
    default:
      return UNIV;
  }
}

/** What holds of every store from the moment that the plain instruction has run without failing. */
export function established(instruction: Term): Term {
  const [first, second] = instruction.args;
  switch (instruction.op) {
    case 'fail':
      return FALSE;
    case 'tell': {
      const allowed = isSettled(first) ? settledSuperset(second) : UNIV;
      return allowed === UNIV ? TRUE : make('subset', make('dom', first), allowed);
    }
    case 'seq':
      return and(...instruction.args.map(established));
    case 'once':
      // A condition that reads the store may turn true after the instruction was passed over.
      return first.reads ? TRUE : implies(first, established(second));
    case 'forall':
      return isSettled(first) ? all(first, established(second)) : TRUE;
    default:
      return TRUE;
  }
}
