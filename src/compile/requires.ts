// The post function's test of `requires`, which is a promise about every assignment within the domains.
import { entailmentTest } from '../derive/entailment.js';
import { Facts } from '../derive/facts.js';
import { abstract, instantiate, substitute } from '../ir/binders.js';
import { definedness } from '../ir/definedness.js';
import { withoutNeeds } from '../ir/annotations.js';
import type { Definition } from '../ir/definition.js';
import { all, and, implies, or } from '../ir/logic.js';
import { onSolution } from '../ir/stores.js';
import { FALSE, make, num, param, type Term } from '../ir/term.js';
import { mapBottomUp, subterms } from '../ir/traverse.js';
import type { Rulebook } from '../rulebook/rulebook.js';
import { computable } from './optimise/knowledge.js';
import { CompileError } from './target.js';

/** How many assignments the post function tries, where the derived test leaves the question open. */
const MOST_ASSIGNMENTS = 65_536;
const ORDERS: readonly Term['op'][] = ['lt', 'le', 'gt', 'ge', 'eq', 'ne', 'member'];

/** The formula as defined and true, still reading variables through `val`. */
function madeTotal(formula: Term): Term {
  const onAssignment = onSolution(formula);
  const total = and(Facts.NONE.remainder(definedness(onAssignment)), withoutNeeds(onAssignment));
  return mapBottomUp(total, (term) => (term.op === 'sol' ? make('val', ...term.args) : term));
}

/** Tries every assignment, if there are few. */
function byTrial(formula: Term): Term {
  const values = subterms(formula).filter(({ op }) => op === 'val');
  const isComparison = ORDERS.includes(formula.op) && formula.args.every((side) => side.op === 'val' || !side.reads);
  if (isComparison || values.some(({ reach, args }) => reach > 0 || args[0].reads)) return FALSE;
  const domains = values.map(({ args }) => make('dom', ...args));
  const names = values.map((_, position) => param(`#value${position}`, 'int'));
  const body = substitute(formula, new Map(values.map((value, position) => [value, names[position]])));
  // The limit is divided, as a product of sizes could overflow.
  const room = domains.reduce((left, domain) => make('div', left, make('card', domain)), num(MOST_ASSIGNMENTS));
  const holds = domains.reduce((inner, domain, position) => all(domain, abstract(inner, names[position])), body);
  return and(make('ge', room, num(1)), holds);
}

function onEveryAssignment(formula: Term, rulebook: Rulebook, depth: number): Term {
  const [first, second] = formula.args;
  const recur = (part: Term): Term => onEveryAssignment(part, rulebook, depth + 1);
  if (!formula.reads) return formula;
  if (formula.op === 'and') return and(recur(first), recur(second));
  if (formula.op === 'implies' && !first.reads) return implies(first, recur(second));
  if (formula.op === 'all' && !first.reads) {
    const index = param(`#required${depth}`, 'int');
    return all(first, abstract(recur(instantiate(second, index)), index));
  }
  return or(entailmentTest(formula, rulebook).term, byTrial(formula));
}

/** Defined on every store, and true only of those that meet the def's `requires`. */
export function requiresTest({ name, requires }: Definition, rulebook: Rulebook): Term {
  if (subterms(requires).some((part) => part.name.startsWith('?'))) {
    throw new CompileError(
      `${name} cannot be compiled: a post function cannot test the \`opposite\` in its \`requires\``,
    );
  }
  const test = onEveryAssignment(madeTotal(requires), rulebook, 0);
  return and(Facts.NONE.remainder(computable(test)), test);
}
