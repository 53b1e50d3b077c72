// What a def's `requires`, a promise about every assignment within a store, says about that store.
//
// Two positions may hold one variable, so only assignments that treat them alike are drawn on: the solution, all
// minima, all maxima, and any value of the one variable that a conjunct reads.
import { withoutNeeds } from '../ir/annotations.js';
import { mapUnderBinders, shift } from '../ir/binders.js';
import { definedAndTrue } from '../ir/definedness.js';
import { all, and, implies } from '../ir/logic.js';
import { inStore, onSolution } from '../ir/stores.js';
import { bound, make, TRUE, type Term } from '../ir/term.js';
import { flatten, mapBottomUp, mentions, subterms } from '../ir/traverse.js';

function atBound(side: 'min' | 'max', promise: Term): Term {
  return mapBottomUp(promise, (term) => (term.op === 'sol' ? make(side, ...term.args) : term));
}

/** The parts of the promise that read one variable, stated of its whole domain. */
function onDomains(promise: Term): Term {
  const [first, second] = promise.args;
  if (!promise.reads) return TRUE;
  if (promise.op === 'and') return and(onDomains(first), onDomains(second));
  if (promise.op === 'all' && !first.reads) return all(first, onDomains(second));
  if (promise.op === 'implies' && !first.reads) return implies(first, onDomains(second));

  const reads = new Set<Term>();
  const body = mapUnderBinders(shift(promise, 1), (term, passed) => {
    if (term.op !== 'sol') return undefined;
    // Under a binder of the promise, the same text may name many variables.
    if (passed > 0 && term.reach > 0) return term;
    reads.add(term);
    return bound(passed);
  });
  const [read] = reads;
  if (reads.size !== 1 || body.reads || read.args[0].reads) return TRUE;
  return all(make('dom', shift(read.args[0], -1)), body);
}

function storesIn(formulas: readonly Term[]): number[] {
  const numbers = subterms(...formulas)
    .filter(({ op }) => op === 'at')
    .map(({ args }) => Number(args[0].value));
  return [...new Set([0, ...numbers])].sort((left, right) => left - right);
}

/**
 * The consequences of `requires` for the stores and the solution that `formulas` speak of. That it is defined says
 * little except about indices, so it is left out unless `withDefinedness`.
 */
export function promises(requires: Term, formulas: readonly Term[], withDefinedness: boolean = false): Term[] {
  if (requires === TRUE) return [];
  const promise = onSolution(requires);
  const conjuncts = flatten('and', withDefinedness ? definedAndTrue(promise) : withoutNeeds(promise));
  const reading = and(...conjuncts.filter((part) => part.reads && !mentions(part, 'solves')));
  const uses = (...ops: Term['op'][]): boolean => formulas.some((formula) => mentions(formula, ...ops));

  const aboutStore = uses('min', 'max', 'val', 'dom', 'ground')
    ? [atBound('min', reading), atBound('max', reading)]
    : [];
  if (uses('dom')) aboutStore.push(onDomains(reading));
  return [
    ...conjuncts.filter((part) => !part.reads || uses('sol', 'solves')),
    ...storesIn(formulas).flatMap((store) => aboutStore.map((fact) => inStore(store, fact))),
  ].filter((fact) => fact !== TRUE);
}
