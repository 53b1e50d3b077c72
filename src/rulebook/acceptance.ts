import { plain } from '../ir/annotations.js';
import { make, type Term } from '../ir/term.js';
import type { Rulebook } from './book.js';

/** The term that the `acceptance` family rewrites to C(P). */
export function acceptanceClaim(instruction: Term): Term {
  return make('accepts', plain(instruction));
}

/** C(P): the formula that holds of exactly those assignments that the guarded instruction leaves as they are. */
export function acceptance(rulebook: Rulebook, instruction: Term): Term {
  return onAssignment(rulebook, acceptanceClaim(instruction));
}

/** The expression as it reads where every variable is fixed: through `val` and `check` alone. */
export function onAssignment(rulebook: Rulebook, expression: Term): Term {
  return rulebook.rewrite('acceptance', expression).term;
}
