// One formula can speak of several stores. They form a chain in which a higher number is a stronger store;
// a variable without `at` is read in store 0. The assignment of `sol` lies within all of them.
import { make, num, withArgs, type Term } from './term.js';
import { mapBottomUp } from './traverse.js';

/** The stronger of the two stores that monotonicity compares. */
export const STRONGER = 1;

/** The term, which reads store 0, as read in another store. */
export function inStore(store: number, root: Term): Term {
  if (store === 0 || !root.reads) return root;
  return mapBottomUp(root, (term) => {
    switch (term.op) {
      case 'dom':
      case 'min':
      case 'max':
      case 'val':
      case 'ground':
      case 'holds':
      case 'entails':
      case 'admits':
      case 'decided':
        return withArgs(term, [make('at', num(store), term.args[0])]);
      default:
        return term;
    }
  });
}

/** A checker's or a `requires`' formula, as a statement about the assignment of `sol`. */
export function onSolution(root: Term): Term {
  return mapBottomUp(root, (term) => {
    if (term.op === 'val') return make('sol', ...term.args);
    return term.op === 'holds' ? make('solves', ...term.args) : term;
  });
}
