import type { FamilyRule } from '../../rulebook/book.js';
import { behaviour } from './behaviour.js';
import { boundDemand } from './bounds.js';
import { equalOnAssignments, equalOnStores, equalValues } from './equality.js';
import type { Demand, Obligation } from './obligation.js';

function withDemand({ premises, demands }: Obligation, demand: Demand): Obligation {
  return { premises, demands: [demand, ...demands] };
}

/** The rule must have no `refusalOf`. */
export function obligationOf(rule: FamilyRule): Obligation {
  switch (rule.family) {
    case 'simplification':
      return equalValues(rule);
    case 'monotonicity':
      return behaviour(rule);
    case 'entailment':
      return withDemand(equalOnAssignments(rule, 'may define more'), boundDemand(rule, true));
    case 'guards':
      return withDemand(equalOnAssignments(rule, 'defined alike'), boundDemand(rule, false));
    case 'acceptance':
    case 'transformation':
      return equalOnAssignments(rule, 'may define more');
    case 'optimisation':
      return equalOnStores(rule);
  }
}
