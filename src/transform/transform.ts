import { guardPropagator } from '../derive/guards.js';
import { hasJudgement } from '../derive/forms.js';
import { budgetFor } from '../derive/rewriting.js';
import { plain, withoutNeeds } from '../ir/annotations.js';
import type { Definition, Propagator } from '../ir/definition.js';
import type { Term } from '../ir/term.js';
import type { Prover } from '../prove/prover.js';
import { describeEnding } from '../rewrite/derivation.js';
import { InputError } from '../support/errors.js';
import { dropRedundantChecks, markChecks } from './checks.js';
import { constantsFor, withConstants } from './grounding.js';
import { requestMechanism, variableNames, type Request } from './request.js';

/** The sentences that say how the def came about. */
function provenance(definition: Definition, { level, only, ground }: Request): string[] {
  const constants = [...constantsFor(definition, ground)].map(([name, constant]) => `${constant.name} for ${name}`);
  const subjects = variableNames(definition).filter((name) => only?.includes(name));
  const scope = only ? ` for ${subjects.join(', ')}` : '';
  return [
    ...(constants.length > 0 ? [`Grounded, with ${constants.join(' and ')}.`] : []),
    ...(level && (!only || subjects.length > 0) ? [`Reasons on ${level === 'value' ? 'values' : level}${scope}.`] : []),
  ];
}

/** The def at another level of reasoning, or with constants for some variables, or both. Its calls are inlined. */
export async function transform(definition: Definition, request: Request, prover: Prover): Promise<Definition> {
  const { rulebook } = prover;
  const mechanisms = [requestMechanism(request)];
  const constants = constantsFor(definition, request.ground);
  const formula = (term: Term): Term => withConstants(withoutNeeds(term), constants);
  const head: Definition = {
    ...definition,
    comment: [definition.comment, ...provenance(definition, request)].filter((line) => line !== '').join('\n'),
    parameters: definition.parameters.map((parameter) => constants.get(parameter.name) ?? parameter),
    requires: formula(definition.requires),
    checker: definition.checker && formula(definition.checker),
  };

  const propagators: Propagator[] = [];
  for (const propagator of definition.propagators) {
    // An inlined `entailed` or `check` can be written down only as the test that it stands for.
    const written = hasJudgement(propagator.body) ? guardPropagator(definition, propagator, rulebook) : propagator;
    const start = markChecks(plain(written.body), request.ground);
    const { term, ending } = rulebook.rewrite('transformation', start, { mechanisms, budget: budgetFor(start) });
    if (ending.kind !== 'fixpoint') throw new InputError(`cannot transform: ${describeEnding(ending)}`);
    const marked = { ...propagator, body: withConstants(term, constants) };
    propagators.push({ ...propagator, body: await dropRedundantChecks(head, marked, prover), sites: [] });
  }
  return { ...head, propagators };
}
