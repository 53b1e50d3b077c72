import { plain } from '../../ir/annotations.js';
import type { GuardedPropagator } from '../../ir/definition.js';
import { FALSE, type Term } from '../../ir/term.js';
import type { Rulebook } from '../../rulebook/rulebook.js';
import type { Optimisation } from '../optimisations.js';
import { mapTerms, stepsOf, type Plan, type Step } from '../plan.js';
import type { Read } from '../reads.js';
import { withTotals } from './all-but-one.js';
import { withPlainLoops } from './exclusions.js';
import { fusedGroups } from './fusion.js';
import { withProvedRepeats } from './idempotence.js';
import { Knowledge, type Oracle } from './knowledge.js';
import { pairedRows } from './pairs.js';
import { reordered } from './reorder.js';
import { watchedReads, withRepeats } from './repeats.js';
import { withRows } from './rows.js';
import { withSlack } from './slack.js';
import { subsumptionTest } from './subsumption.js';

export interface Optimiser {
  readonly rulebook: Rulebook;
  readonly oracle: Oracle | undefined;
  readonly uses: (optimisation: Optimisation) => boolean;
  readonly simplify: (term: Term) => Term;
}

export interface Optimised {
  /** For any arguments, and then for distinct ones. */
  readonly plans: readonly Plan[];
  /** What may make the propagator prune again. */
  readonly watched: readonly Read[];
}

export async function optimise(propagator: GuardedPropagator, optimiser: Optimiser): Promise<Optimised> {
  const { rulebook, uses, simplify } = optimiser;
  const { checker } = propagator.definition;
  const knowledge = new Knowledge(propagator.definition, optimiser.oracle);
  const body = knowledge.withOneRange(plain(propagator.body));
  let written: readonly Step[] = mapTerms(stepsOf(body), simplify);
  if (uses('algebra')) written = withPlainLoops(written);
  if (uses('reorder')) written = await reordered(written, rulebook, knowledge);
  const entailed =
    checker && uses('subsume') ? simplify(await subsumptionTest(checker, body, rulebook, knowledge)) : FALSE;

  const planFor = async (distinct: boolean): Promise<Plan> => {
    let steps = uses('one-pass') ? withRepeats(written, distinct) : written;
    if (uses('one-pass') && distinct) steps = await withProvedRepeats(steps, knowledge);
    if (uses('all-but-one')) steps = await withTotals(steps, knowledge, distinct);
    return { distinct, steps, entailed, groups: [] };
  };
  const finished = async (plan: Plan): Promise<Plan> => {
    const steps = uses('slack') ? await withSlack(plan, knowledge) : plan.steps;
    const folded = plan.rows?.folded.flat() ?? [];
    return { ...plan, steps, groups: uses('fuse') ? fusedGroups(steps, plan.entailed, knowledge, folded) : [folded] };
  };

  let plans: readonly Plan[] = [await planFor(false), await planFor(true)];
  const rows = uses('pairs') ? await pairedRows(written, knowledge) : undefined;
  if (rows) plans = plans.map((plan) => ({ ...plan, rows, entailed: FALSE }));
  else if (uses('drop')) plans = await withRows(plans, written, knowledge);
  plans = await Promise.all(plans.map(finished));
  return { plans, watched: watchedReads(written) };
}
