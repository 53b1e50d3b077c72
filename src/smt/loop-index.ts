// Z3 gets the least witness of a quantifier, but a loop's index reaches it as a mere constant.
import { abstract } from '../ir/binders.js';
import { and, not, or } from '../ir/logic.js';
import { make, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';

/**
 * The formulas, with the first integer at which an array is read put under a quantifier over that array's positions.
 * The result has a model if they have one.
 */
export function withIndexQuantified(formulas: readonly Term[]): readonly Term[] {
  const read = subterms(...formulas).find(({ op, args }) => op === 'index' && args.every((arg) => arg.op === 'param'));
  if (!read) return formulas;
  const [array, index] = read.args;
  const positions = make('rng', array);
  const dependent = formulas.filter((formula) => subterms(formula).includes(index));
  const outside = and(not(make('member', index, positions)), ...dependent);
  const inside = make('any', positions, abstract(and(...dependent), index));
  return [...formulas.filter((formula) => !dependent.includes(formula)), or(outside, inside)];
}
