// What the post function tests. Domains only shrink, so what holds then holds in every run.
import { FALSE, type Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import { tidy } from '../code/tidy.js';
import type { Block, Expression } from '../lowered.js';
import { Magnitudes } from '../magnitudes.js';
import { allSteps, ownTerms, type Plan } from '../plan.js';
import { Lowering, type Surroundings } from './lowering.js';

function boundsFor(plans: readonly Plan[], requiresTest: Term): Term[] {
  const magnitudes = new Magnitudes();
  magnitudes.include(requiresTest);
  for (const plan of plans) {
    for (const step of allSteps(plan.steps)) {
      if (step.kind === 'forall') {
        magnitudes.define(step.index, step.set);
        for (const { name, runnerUp, total } of step.others) {
          for (const alias of runnerUp ? [name, runnerUp] : [name]) magnitudes.define(alias, total);
        }
      }
      ownTerms(step).forEach((term) => magnitudes.include(term));
    }
    magnitudes.include(plan.entailed);
  }
  return magnitudes.bounds;
}

/** `requiresTest` is defined on every store, and true only of those that meet `requires`. */
export function lowerChecks(
  surroundings: Surroundings,
  plans: readonly Plan[],
  requiresTest: Term,
): { checks: Block; buffers: readonly string[] } {
  const nothing: Plan = { distinct: false, steps: [], entailed: FALSE, groups: [] };
  const lowering = new Lowering({ ...surroundings, live: undefined }, nothing);
  const { code, cache } = lowering;
  const raiseIf = (condition: Expression, error: 'overflow' | 'requires'): void =>
    code.if(condition, () => code.emit({ kind: 'raise', error }));

  const checks = code.capture(() =>
    cache.scope(() => {
      lowering.capped = true;
      // The range lists need room for a step beyond each finite value.
      for (const bound of boundsFor(plans, requiresTest)) {
        if (bound.op !== 'num') raiseIf(e.ge(lowering.value(bound), e.sub(e.SUP, 1)), 'overflow');
      }
      lowering.capped = false;
      raiseIf(e.not(lowering.value(requiresTest)), 'requires');
    }),
  );
  return { checks: tidy(checks), buffers: code.buffers };
}
