// What a counterexample would look like, as formulas for Z3 to find a model of. Each takes the whole pass to run on
// one store, which is only nearly true: the interpreter has the last word.
import { plain, withoutNeeds } from '../ir/annotations.js';
import { definedness } from '../ir/definedness.js';
import type { GuardedPropagator } from '../ir/definition.js';
import { and, not, or } from '../ir/logic.js';
import { inStore, onSolution, STRONGER } from '../ir/stores.js';
import { FALSE, type Term } from '../ir/term.js';
import { isIdle, keepsSolution, keepsStronger, ofEachStep, stepDefinedness, type Analyses } from './obligations.js';
import { promises } from './promises.js';
import { sectionsOf, type Section } from './steps.js';
import type { Property } from './verdict.js';

/** Some section goes wrong: on a store that those before it leave alone, which is surer, or on any store. */
function inSomeSection(propagator: GuardedPropagator, goesWrong: (section: Section) => Term): Term[] {
  const sections = sectionsOf(propagator);
  const reached = (at: number): Term => and(...sections.slice(0, at).map(({ instruction }) => isIdle(instruction)));
  return [or(...sections.map((section, at) => and(reached(at), goesWrong(section)))), or(...sections.map(goesWrong))];
}

function isUndefined({ steps }: Section): Term {
  return or(
    ...steps.map((step) => and(...step.conditions, ...step.established, not(stepDefinedness(step.instruction)))),
  );
}

function alternatives(propagator: GuardedPropagator, property: Property, analyses: Analyses): Term[] {
  const { checker } = propagator.definition;
  const body = plain(propagator.body);
  const isSolution = checker ? onSolution(withoutNeeds(checker)) : FALSE;
  const isAccepted = (): Term => onSolution(analyses.acceptance(body).result);
  const loses = (keeps: (step: Term) => Term): Term[] =>
    inSomeSection(propagator, ({ instruction }) => not(ofEachStep(instruction, keeps)));
  switch (property) {
    case 'safe':
      return [...inSomeSection(propagator, isUndefined), checker ? not(definedness(onSolution(checker))) : FALSE];
    case 'monotonic':
      return loses(keepsStronger).map((lost) => and(inStore(STRONGER, isIdle(body)), lost));
    case 'correct':
      return loses(keepsSolution).map((lost) => and(isSolution, lost));
    case 'singletonCorrect':
      return [and(isSolution, not(isAccepted()))];
    case 'singletonComplete':
      return [and(isAccepted(), not(isSolution))];
    case 'checking':
      return [];
  }
}

/** Ways in which the property might fail, each a list of formulas that would all hold. */
export function violations(propagator: GuardedPropagator, property: Property, analyses: Analyses): Term[][] {
  return [...new Set(alternatives(propagator, property, analyses))]
    .filter((formula) => formula !== FALSE)
    .map((formula) => [formula, ...promises(propagator.definition.requires, [formula], true)]);
}
