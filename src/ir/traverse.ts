import type { Op } from './operators.js';
import { withArgs, type Term } from './term.js';

/** Each distinct subterm once, operands before their operator. */
export function subterms(...roots: Term[]): Term[] {
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (seen.has(term)) return;
    term.args.forEach(visit);
    seen.add(term);
  };
  roots.forEach(visit);
  return [...seen];
}

export function mentions(term: Term, ...ops: Op[]): boolean {
  return subterms(term).some((part) => ops.includes(part.op));
}

/** Rebuilds from the leaves up. `change` sees each subterm once, with its operands already changed. */
export function mapBottomUp(root: Term, change: (term: Term) => Term): Term {
  const done = new Map<Term, Term>();
  const visit = (term: Term): Term => {
    let result = done.get(term);
    if (!result) {
      result = change(withArgs(term, term.args.map(visit)));
      done.set(term, result);
    }
    return result;
  };
  return visit(root);
}

/** The operands of a chain of one binary operator, left to right. */
export function flatten(op: Op, term: Term): Term[] {
  return term.op === op ? term.args.flatMap((arg) => flatten(op, arg)) : [term];
}
