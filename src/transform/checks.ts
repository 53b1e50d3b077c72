// Grounding turns `X in s` into a check that may fail. A check is redundant if it cannot fail on a store that the
// other instructions leave as it is, and if they are safe without it.
import { guardPropagator } from '../derive/guards.js';
import { plain } from '../ir/annotations.js';
import type { Definition, GuardedPropagator, Propagator } from '../ir/definition.js';
import { make, num, SKIP, withArgs, type Term } from '../ir/term.js';
import { mapBottomUp, subterms } from '../ir/traverse.js';
import { analysesBy } from '../prove/analyses.js';
import { isIdle, Obligations } from '../prove/obligations.js';
import { promises } from '../prove/promises.js';
import type { Prover } from '../prove/prover.js';
import { sectionsOf } from '../prove/steps.js';
import { parameterOf } from './request.js';

/** Wraps each instruction that will become a check in a `site` of its own, by which it can be found again. */
export function markChecks(body: Term, ground: readonly string[]): Term {
  let marks = 0;
  const mark = (term: Term): Term => {
    if (term.type !== 'instr') return term;
    const isCheck = term.op === 'tell' && ground.includes(parameterOf(term.args[0]).name);
    return isCheck ? make('site', num(marks++), term) : withArgs(term, term.args.map(mark));
  };
  return mark(body);
}

/** The check with the loops and conditions around it. */
function isolate(term: Term, check: Term): Term {
  if (term === check || term.type !== 'instr') return term;
  const isNesting = term.op === 'seq' || term.op === 'once' || term.op === 'forall';
  return isNesting ? withArgs(term, term.args.map((part) => isolate(part, check))) : SKIP;
}

async function isSafe(propagator: GuardedPropagator, prover: Prover): Promise<boolean> {
  const analyses = analysesBy((family, start) => prover.rulebook.rewrite(family, start).term);
  const obligations = new Obligations(propagator, analyses);
  for (const step of sectionsOf(propagator).flatMap(({ steps }) => steps)) {
    const { hypotheses, goal } = obligations.isDefined(step, true);
    if (!(await prover.holds(hypotheses, goal))) return false;
  }
  return true;
}

/** The marked body without its marks, and without the checks that the prover shows redundant. */
export async function dropRedundantChecks(definition: Definition, marked: Propagator, prover: Prover): Promise<Term> {
  const guarded = (body: Term): GuardedPropagator =>
    guardPropagator(definition, { ...marked, body: plain(body) }, prover.rulebook);
  let { body } = marked;
  for (const check of subterms(body).filter(({ op }) => op === 'site')) {
    const rest = mapBottomUp(body, (term) => (term === check ? SKIP : term));
    const [settled, passes] = [rest, isolate(body, check)].map((part) => isIdle(plain(guarded(part).body)));
    const hypotheses = [...promises(definition.requires, [settled, passes], false), settled];
    if ((await prover.holds(hypotheses, passes)) && (await isSafe(guarded(rest), prover))) body = rest;
  }
  return plain(body);
}
