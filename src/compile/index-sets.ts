import type { Term } from '../ir/term.js';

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
