import { FALSE, make, pattern, TRUE, withArgs, type Term } from '../../ir/term.js';

/** What it takes for the two instructions that prune to leave something as it is. */
export interface Pruning {
  tell(variable: Term, allowed: Term): Term;
  post(constraint: Term): Term;
}

/** The assignment of `sol` survives. */
export const KEEPS_SOLUTION: Pruning = {
  tell: (variable, allowed) => make('member', make('sol', variable), allowed),
  post: (constraint) => make('solves', constraint),
};

/**
 * Replaces each instruction by the formula that says it prunes nothing of interest. The formula evaluates what the
 * instruction would, and a variable for an instruction becomes one for a formula.
 */
export function asFormulas(term: Term, pruning: Pruning): Term {
  const args = term.args.map((arg) => asFormulas(arg, pruning));
  switch (term.op) {
    case 'pattern':
      return pattern(term.name, term.type === 'instr' ? 'bool' : term.type, args);
    case 'tell':
      return pruning.tell(args[0], args[1]);
    case 'post':
      return pruning.post(args[0]);
    case 'fail':
      return FALSE;
    case 'once':
      return make('implies', ...args);
    case 'forall':
      return make('all', ...args);
    case 'seq':
      return args.length === 0 ? TRUE : args.reduce((earlier, next) => make('and', earlier, next));
    case 'need':
      return make('given', args[0], TRUE);
    case 'site':
      return args[1];
    case 'accepts':
      return args[0];
    case 'guarded':
      return make('possibly', args[0]);
    default:
      return withArgs(term, args);
  }
}
