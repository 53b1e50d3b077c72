// `one-pass`. A tell that has run stays without effect until something that it, or a condition around it, reads
// has changed. So a change calls for another pass only if a step that has already had its turn can see it.
import { make, type Term } from '../../ir/term.js';
import { allSteps, ownTerms, type Repeat, type Step, type Tell } from '../plan.js';
import { affected, changeOf, readsOf, type Read } from '../reads.js';

/** A tell that only sifts its own domain has no need to see it shrink. */
function watched(step: Step): Term[] {
  const isSieve = step.kind === 'tell' && step.set.op === 'filter' && step.set.args[0] === make('dom', step.variable);
  return isSieve ? [step.variable, step.set.args[1]] : ownTerms(step);
}

/** What may make one of the steps prune again. */
export function watchedReads(steps: readonly Step[]): Read[] {
  return readsOf(...allSteps(steps).flatMap(watched));
}

function repeatOf(tell: Tell, seen: readonly Read[], distinct: boolean): Repeat {
  const reads = affected(seen, changeOf(tell), distinct);
  if (reads.length === 0) return 'never';
  return reads.every(({ aspect }) => aspect === 'fixed') ? 'ifFixed' : 'always';
}

export function withRepeats(root: readonly Step[], distinct: boolean): Step[] {
  const seen: Read[] = [];
  const visit = (steps: readonly Step[]): Step[] =>
    steps.map((step) => {
      // In a loop, the earlier turns have run the whole body.
      seen.push(...(step.kind === 'forall' ? watchedReads([step]) : readsOf(...watched(step))));
      if (step.kind === 'tell') return { ...step, repeat: repeatOf(step, seen, distinct) };
      return step.kind === 'fail' ? step : { ...step, body: visit(step.body) };
    });
  return visit(root);
}
