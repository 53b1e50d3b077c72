import { make, SKIP, type Term } from './term.js';
import { mapBottomUp } from './traverse.js';

/** Drops the callees' `requires`. That changes nothing wherever the term is defined. */
export function withoutNeeds(root: Term): Term {
  return mapBottomUp(root, (term) => {
    if (term.op === 'given') return term.args[1];
    return term.op === 'need' ? SKIP : term;
  });
}

/** Drops source positions too, with the blocks and conditions that are then empty. */
export function plain(root: Term): Term {
  return mapBottomUp(withoutNeeds(root), (term) => {
    if (term.op === 'site') return term.args[1];
    if (term.op === 'once' || term.op === 'forall') return term.args[1] === SKIP ? SKIP : term;
    if (term.op !== 'seq') return term;
    const instructions = term.args.flatMap((arg) => (arg.op === 'seq' ? arg.args : [arg]));
    return instructions.length === 1 ? instructions[0] : make('seq', ...instructions);
  });
}
