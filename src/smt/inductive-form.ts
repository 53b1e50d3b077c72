// Z3 gets the least witness of a quantifier. These steps give it the quantifier for which that is worth most.
import { abstract } from '../ir/binders.js';
import { and, not, or } from '../ir/logic.js';
import { make, type Term } from '../ir/term.js';
import { flatten, subterms } from '../ir/traverse.js';

/**
 * The formulas, with the first integer at which an array is read put under a quantifier over that array's positions.
 * The result has a model if they have one.
 */
function withIndexQuantified(formulas: readonly Term[]): readonly Term[] {
  const read = subterms(...formulas).find(({ op, args }) => op === 'index' && args.every((arg) => arg.op === 'param'));
  if (!read) return formulas;
  const [array, index] = read.args;
  const positions = make('rng', array);
  const dependent = formulas.filter((formula) => subterms(formula).includes(index));
  const outside = and(not(make('member', index, positions)), ...dependent);
  const inside = make('any', positions, abstract(and(...dependent), index));
  return [...formulas.filter((formula) => !dependent.includes(formula)), or(outside, inside)];
}

/** One quantifier for the alternatives over one set, so that none of them holds below the least witness. */
function withAlternativesJoined(formula: Term): Term {
  const alternatives = flatten('or', formula);
  const searches = alternatives.filter(({ op }) => op === 'any');
  const joined = [...new Set(searches.map(({ args }) => args[0]))].map((set) => {
    const bodies = searches.filter(({ args }) => args[0] === set).map(({ args }) => args[1]);
    return make('any', set, or(...bodies));
  });
  return or(...alternatives.filter(({ op }) => op !== 'any'), ...joined);
}

export function inInductiveForm(formulas: readonly Term[]): readonly Term[] {
  return withIndexQuantified(formulas.map(withAlternativesJoined));
}
