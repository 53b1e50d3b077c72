// When evaluation meets nothing undefined, as a formula. It mirrors the interpreter, and is tested against it.
import { withoutNeeds } from './annotations.js';
import { mapLoose, shift } from './binders.js';
import { infinities, isFinite } from './finiteness.js';
import { all, and, implies, not, or } from './logic.js';
import { OPERATORS } from './operators.js';
import { bound, FALSE, INF, make, num, SUP, TRUE, type Term } from './term.js';

const known = new WeakMap<Term, Term>();

/** `finite(term)`, or `true` where the term's form shows it. */
export function finite(term: Term): Term {
  return isFinite(term) ? TRUE : make(term.type === 'set' ? 'setFinite' : 'finite', term);
}

function isInf(term: Term): Term {
  return infinities(term).below ? make('eq', term, INF) : FALSE;
}

function isSup(term: Term): Term {
  return infinities(term).above ? make('eq', term, SUP) : FALSE;
}

function nonZero(term: Term): Term {
  return term.op === 'num' && term.value !== 0n ? TRUE : make('ne', term, num(0));
}

function sometimes(set: Term, body: Term): Term {
  return body === FALSE ? FALSE : make('any', set, body);
}

/** What the operator itself asks of operands that are defined. */
function precondition(term: Term): Term {
  const [first, second] = term.args.map(withoutNeeds);
  switch (term.op) {
    case 'add':
      return not(or(and(isInf(first), isSup(second)), and(isSup(first), isInf(second))));
    case 'sub':
      return not(or(and(isInf(first), isInf(second)), and(isSup(first), isSup(second))));
    case 'sum':
      return not(and(sometimes(first, isInf(second)), sometimes(first, isSup(second))));
    case 'mul':
    case 'setMul':
    case 'setDiv':
    case 'setMod':
      return and(finite(first), finite(second));
    case 'div':
    case 'mod':
    case 'floordiv':
    case 'ceildiv':
      return and(finite(first), finite(second), nonZero(second));
    case 'card':
      return finite(first);
    case 'apply':
      return and(...term.args.map((arg) => finite(withoutNeeds(arg))));
    case 'index':
      return make('member', second, make('rng', first));
    case 'val':
      return make('ground', first);
    case 'holds':
      return make('decided', first);
    default:
      return TRUE;
  }
}

/** Under a binder over `set`: `body` held at every smaller index, so short circuit has not stopped the loop. */
function heldBefore(set: Term, body: Term): Term {
  const earlier = mapLoose(body, (index) => bound(index === 0 ? 0 : index + 1));
  return all(shift(set, 1), implies(make('lt', bound(0), bound(1)), earlier));
}

/** The conjunction of `parts`, without those for the operands that short circuit passes over. */
function ofEvaluated({ op, args }: Term, parts: readonly Term[]): Term {
  switch (op) {
    case 'and':
    case 'implies':
      return and(parts[0], implies(withoutNeeds(args[0]), parts[1]));
    case 'or':
      return and(parts[0], implies(not(withoutNeeds(args[0])), parts[1]));
    case 'if': {
      const test = withoutNeeds(args[0]);
      return and(parts[0], implies(test, parts[1]), implies(not(test), parts[2]));
    }
    default:
      return and(...parts);
  }
}

function compute(term: Term): Term {
  const parts = term.args.map(definedness);
  const [first, second] = term.args.map(withoutNeeds);
  switch (term.op) {
    case 'given':
      return and(parts[0], first, parts[1]);
    case 'all':
    case 'any': {
      const goesOn = term.op === 'all' ? second : not(second);
      return and(parts[0], finite(first), all(first, or(parts[1], not(heldBefore(first, goesOn)))));
    }
    default:
      if (OPERATORS[term.op].binder) return and(parts[0], finite(first), all(first, parts[1]), precondition(term));
      return ofEvaluated(term, [...parts, precondition(term)]);
  }
}

/**
 * True exactly where the expression is defined, and itself defined everywhere. Pattern variables count as
 * defined. If a `given` mentions `sol`, the formula has to hold for every assignment within the store.
 */
export function definedness(expression: Term): Term {
  let result = known.get(expression);
  if (!result) {
    result = compute(expression);
    known.set(expression, result);
  }
  return result;
}

/** That each `given` which evaluation reaches is met. It can be evaluated wherever the rest of the expression can. */
export function needsOf(expression: Term): Term {
  const bare = withoutNeeds(expression);
  if (bare === expression) return TRUE;
  const { op, args } = expression;
  const parts = args.map(needsOf);
  if (op === 'given') return and(args[0], parts[1]);
  if (!OPERATORS[op].binder) return ofEvaluated(expression, parts);
  const [set, body] = bare.args;
  const isReached = op === 'all' || op === 'any' ? heldBefore(set, op === 'all' ? body : not(body)) : TRUE;
  return and(parts[0], all(set, implies(isReached, parts[1])));
}

/** The formula is defined and true. */
export function definedAndTrue(formula: Term): Term {
  return and(definedness(formula), withoutNeeds(formula));
}
