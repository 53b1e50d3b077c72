// Sums and extrema, and quantifiers in those forms.
import { isFinite } from '../../ir/finiteness.js';
import { not } from '../../ir/logic.js';
import type { Op } from '../../ir/operators.js';
import { make, num, type Term } from '../../ir/term.js';

export const COMBINERS: Partial<Record<Op, Op>> = { sum: 'add', minOver: 'min2', maxOver: 'max2' };
const MIRRORED: Partial<Record<Op, Op>> = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' };

export function isNumericAggregate(term: Term): boolean {
  return COMBINERS[term.op] !== undefined;
}

/** The quantifier as a count of the entries that would end it. */
export function asCount({ op, args: [set, test] }: Term): Term {
  const count = make('sum', set, make('b2i', op === 'all' ? not(test) : test));
  return make(op === 'all' ? 'eq' : 'gt', count, num(0));
}

/** `and(j in s)(e(j) < k)` as `max(j in s)(e(j)) < k`, which stays valid when k changes. */
function asExtremum({ op, args: [set, test] }: Term): Term | undefined {
  const mirrored = MIRRORED[test.op];
  if (!mirrored || !test.args.every(isFinite)) return undefined;
  const [comparison, entry, limit] =
    test.args[0].reach === 0 ? [mirrored, ...test.args.toReversed()] : [test.op, ...test.args];
  if (limit.reach > 0 || !limit.reads) return undefined;
  const isUpperLimit = comparison === 'lt' || comparison === 'le';
  return make(comparison, make(isUpperLimit === (op === 'all') ? 'maxOver' : 'minOver', set, entry), limit);
}

/** The quantifier as a comparison whose left side is an aggregate, best form first. */
export function comparisonsFor(quantifier: Term): Term[] {
  return [asExtremum(quantifier), asCount(quantifier)].filter((form) => form !== undefined);
}
