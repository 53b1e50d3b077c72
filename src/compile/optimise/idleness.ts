import { abstract } from '../../ir/binders.js';
import { all, and, implies } from '../../ir/logic.js';
import { FALSE, make, type Term } from '../../ir/term.js';
import type { Step, Tell } from '../plan.js';

function isWithin({ variable, set }: Tell): Term {
  if (set.op !== 'range') return make('subset', make('dom', variable), set);
  return and(make('le', set.args[0], make('min', variable)), make('le', make('max', variable), set.args[1]));
}

/** True of the stores that the steps leave as they are. They must be as written, without `others`. */
export function idle(steps: readonly Step[]): Term {
  const formulas = steps.map((step) => {
    switch (step.kind) {
      case 'tell':
        return isWithin(step);
      case 'once':
        return implies(step.condition, idle(step.body));
      case 'forall':
        return all(step.set, abstract(idle(step.body), step.index));
      default:
        return FALSE;
    }
  });
  return and(...formulas);
}
