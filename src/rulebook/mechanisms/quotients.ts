// A rule's condition sees nothing of the surroundings, and only they tell the sign of a divisor such as `w[i]`.
import { isFinite } from '../../ir/finiteness.js';
import { make, num, type Term } from '../../ir/term.js';
import type { Facts } from './facts.js';
import { difference, LinearForm } from './linear-form.js';

function signOf(term: Term, facts: Facts): bigint | undefined {
  if (facts.decide(make('lt', num(0), term))) return 1n;
  return facts.decide(make('lt', term, num(0))) ? -1n : undefined;
}

/** An inequality with a `floordiv` or `ceildiv` in it, multiplied by a divisor whose sign is known. */
export function multipliedOut(inequality: Term, facts: Facts): Term | undefined {
  const form = difference(inequality);
  if (!form) return undefined;
  for (const [atom, multiple] of form.multiples) {
    const isQuotient = (atom.op === 'floordiv' || atom.op === 'ceildiv') && atom.args.every(isFinite);
    const sign = isQuotient && multiple * multiple === 1n ? signOf(atom.args[1], facts) : undefined;
    if (sign === undefined) continue;

    // The atom is `rounding * floordiv(dividend, divisor)`, with a positive divisor.
    const rounding = atom.op === 'floordiv' ? 1n : -1n;
    const dividend = make('mul', num(rounding * sign), atom.args[0]);
    const divisor = make('mul', num(sign), atom.args[1]);
    const rest = form.plus(LinearForm.ofAtom(atom), -multiple);
    if (multiple * rounding < 0n) return make('le', make('mul', rest.toTerm(), divisor), dividend);
    return make('lt', dividend, make('mul', rest.times(-1n).offset(1n).toTerm(), divisor));
  }
  return undefined;
}
