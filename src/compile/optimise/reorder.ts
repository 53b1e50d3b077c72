// `reorder`. A step is proved for the stores that the steps before it leave, so as a rule it has to stay where it is.
// But one that is defined on every store and monotonic by itself keeps every solution wherever it runs.
import { monotonicityCondition } from '../../derive/monotonicity.js';
import { abstract } from '../../ir/binders.js';
import { finite } from '../../ir/definedness.js';
import { all, and, implies } from '../../ir/logic.js';
import { FALSE, make, num, TRUE, type Term } from '../../ir/term.js';
import type { Rulebook } from '../../rulebook/rulebook.js';
import { walkedSets } from '../index-sets.js';
import { allSteps, exchanging, instructionOf, mapTerms, tellsIn, termsIn, type Forall, type Step } from '../plan.js';
import { constantPart, readsOf } from '../reads.js';
import { computable, type Knowledge } from './knowledge.js';

/** Where all that the steps evaluate is defined. It relies on no condition that a tell could undo. */
function evaluable(steps: readonly Step[]): Term {
  const formulas = steps.map((step) => {
    switch (step.kind) {
      case 'tell':
        return and(computable(step.variable), computable(step.set));
      case 'once':
        return and(computable(step.condition), implies(and(...constantPart(step.condition)), evaluable(step.body)));
      case 'forall':
        if (step.set.reads) return FALSE;
        return and(computable(step.set), finite(step.set), all(step.set, abstract(evaluable(step.body), step.index)));
      default:
        return TRUE;
    }
  });
  return and(...formulas);
}

function hasLoop(step: Step): boolean {
  return allSteps([step]).some(({ kind }) => kind === 'forall');
}

/** It tells no entry of an array, and walks no domain, which an earlier step might have been there to narrow. */
function isSummary(step: Step): boolean {
  const tellsSingles = tellsIn([step]).every(({ variable }) => variable.op === 'param');
  return tellsSingles && !hasLoop(step) && walkedSets(...termsIn([step])).length === 0;
}

/** Summaries go first, so that the loops can build on them. */
function loopsLast(steps: readonly Step[]): { result: Step[]; displaced: Step[] } | undefined {
  const first = steps.findIndex(hasLoop);
  const later = first < 0 ? [] : steps.slice(first + 1);
  const summaries = later.filter(isSummary);
  if (summaries.length === 0) return undefined;
  return { result: [...summaries, ...steps.filter((step) => !summaries.includes(step))], displaced: later };
}

/** What the inner loop does for a pair, if it takes each pair of the outer loop's indices in one order only. */
function triangleBody({ set, index, body }: Forall, outer: Forall): readonly Step[] | undefined {
  const one = num(1);
  const after = make('range', make('add', outer.index, one), make('sub', make('card', outer.set), one));
  const before = make('range', num(0), make('sub', outer.index, one));
  if (set === after || set === before) return body;
  const [once] = body;
  if (set !== outer.set || body.length !== 1 || once.kind !== 'once') return undefined;
  const { op, args } = once.condition;
  const isOrder = (op === 'lt' || op === 'gt') && args.includes(index) && args.includes(outer.index);
  return isOrder ? once.body : undefined;
}

/** A loop that acts both ways for each i < j, as one that acts one way for each i != j: the form of `pairs`. */
function squared(outer: Step): Forall | undefined {
  if (outer.kind !== 'forall' || outer.set.op !== 'rng' || outer.body.length !== 1) return undefined;
  const [inner] = outer.body;
  const both = inner.kind === 'forall' ? triangleBody(inner, outer) : undefined;
  if (!both || inner.kind !== 'forall' || both.some(hasLoop)) return undefined;
  const readsOwnRow = (step: Step): boolean =>
    readsOf(...termsIn([step])).every(({ variable }) => variable.args[1] === outer.index);
  const oneWay = both.filter(readsOwnRow);
  const otherWay = both.filter((step) => !oneWay.includes(step));
  const mirrored = mapTerms(otherWay, exchanging(outer.index, inner.index));
  if (instructionOf(oneWay) !== instructionOf(mirrored)) return undefined;
  const others = make('minus', outer.set, make('setOf', outer.index));
  return { ...outer, body: [{ ...inner, set: others, body: oneWay }] };
}

/** The steps must be as written. The result leaves the same stores alone as they do. */
export async function reordered(
  steps: readonly Step[],
  rulebook: Rulebook,
  knowledge: Knowledge,
): Promise<readonly Step[]> {
  const mayRunAnywhere = async (some: readonly Step[]): Promise<boolean> => {
    const { condition } = monotonicityCondition(instructionOf(some), rulebook);
    return condition !== FALSE && (await knowledge.proves([], evaluable(some))) && knowledge.proves([], condition);
  };
  const square = steps.length === 1 ? squared(steps[0]) : undefined;
  if (square) return (await mayRunAnywhere([square])) ? [square] : steps;
  const sorted = loopsLast(steps);
  return sorted && (await mayRunAnywhere(sorted.displaced)) ? sorted.result : steps;
}
