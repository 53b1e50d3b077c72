import { OPERATORS } from '../ir/operators.js';
import type { Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';

/** The arrays whose indices include the whole set, judged by its form. */
export function enclosingArrays(set: Term): Term[] {
  switch (set.op) {
    case 'rng':
      return [set.args[0]];
    case 'filter':
    case 'minus':
      return enclosingArrays(set.args[0]);
    case 'inter':
      return set.args.flatMap(enclosingArrays);
    default:
      return [];
  }
}

/** Going through such a set value by value costs no more than going through an argument. */
export function isIndexSet(set: Term): boolean {
  return enclosingArrays(set).length > 0;
}

/** The sets that are gone through value by value, and that may be as large as a domain. */
export function walkedSets(...terms: Term[]): Term[] {
  const isPointWise = ({ op }: Term): boolean => op === 'setMul' || op === 'setDiv' || op === 'setMod';
  const sets = subterms(...terms).flatMap((part) =>
    isPointWise(part) ? part.args : OPERATORS[part.op].binder ? [part.args[0]] : [],
  );
  return sets.filter((set) => set.reads && !isIndexSet(set));
}
