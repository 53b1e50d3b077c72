// `fuse`. Aggregates over one constant set, which are the same for as long, are computed together.
import type { Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { walkedSets } from '../index-sets.js';
import { allSteps, termsIn, type Step } from '../plan.js';
import { parameterOf, readsOf } from '../reads.js';
import { isNumericAggregate } from './aggregates.js';
import type { Knowledge } from './knowledge.js';

/** `together` is a group already, which others may join. */
export function fusedGroups(
  steps: readonly Step[],
  entailed: Term,
  knowledge: Knowledge,
  together: readonly Term[],
): Term[][] {
  const loops = allSteps(steps).filter((step) => step.kind === 'forall');
  const names = loops.flatMap(({ index, others }) => [index, ...others.map(({ name }) => name)]);
  const keyOf = (aggregate: Term): string => {
    const parts = subterms(aggregate);
    const used = names.filter((name) => parts.includes(name));
    // What reads a single variable is spoilt more often, and would take the rest with it.
    const singles = readsOf(aggregate).filter(({ variable }) => variable.reach === 0);
    const read = [...new Set(singles.map(({ variable }) => parameterOf(variable).name))].sort();
    return JSON.stringify([aggregate.args[0].id, used.map(({ name }) => name), read]);
  };

  const groups = new Map<string, Term[]>(together.length > 0 ? [[keyOf(together[0]), [...together]]] : []);
  for (const term of subterms(...termsIn(steps), entailed)) {
    if (!isNumericAggregate(term) || term.reach > 0 || together.includes(term)) continue;
    // A member of a group is computed even where the text does not ask for it, so its entries have to be cheap.
    const isFlat = !subterms(term.args[1]).some(isNumericAggregate) && walkedSets(term.args[1]).length === 0;
    const around = loops.filter(
      (loop) => subterms(...termsIn(loop.body)).includes(term) && subterms(term).includes(loop.index),
    );
    if (isFlat && knowledge.isTotal(term, around)) groups.set(keyOf(term), [...(groups.get(keyOf(term)) ?? []), term]);
  }
  return [...groups.values()];
}
