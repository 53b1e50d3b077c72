import type { Op } from './operators.js';
import { bindsIn, bound, make, param, withArgs, type Term } from './term.js';

/** Rebuilds a term, telling `visit` how many binders it has passed. Returning a term ends the descent. */
export function mapUnderBinders(root: Term, visit: (term: Term, passed: number) => Term | undefined): Term {
  const done: Map<Term, Term>[] = [];
  const walk = (term: Term, passed: number): Term => {
    const table = (done[passed] ??= new Map());
    let result = table.get(term) ?? visit(term, passed);
    if (!result) {
      const args = term.args.map((arg, position) => walk(arg, bindsIn(term.op, position) ? passed + 1 : passed));
      result = withArgs(term, args);
    }
    table.set(term, result);
    return result;
  };
  return walk(root, 0);
}

/** Replaces each index bound outside the term. `replacement` gets and gives terms as seen from outside. */
export function mapLoose(root: Term, replacement: (index: number) => Term): Term {
  if (root.reach === 0) return root;
  return mapUnderBinders(root, (term, passed) => {
    if (term.reach <= passed) return term;
    return term.op === 'bound' ? shift(replacement(Number(term.value) - passed), passed) : undefined;
  });
}

/** The term as seen from under `by` more binders, or fewer if `by` is negative. */
export function shift(term: Term, by: number): Term {
  if (by === 0) return term;
  return term.op === 'bound' ? bound(Number(term.value) + by) : mapLoose(term, (index) => bound(index + by));
}

/** A binder's body with `value` in place of its index. */
export function instantiate(body: Term, value: Term): Term {
  return mapLoose(body, (index) => (index === 0 ? value : bound(index - 1)));
}

/** The inverse of `instantiate`: makes a binder's body whose index stands where the closed term `name` stood. */
export function abstract(term: Term, name: Term): Term {
  return mapUnderBinders(shift(term, 1), (part, passed) => (part === name ? bound(passed) : undefined));
}

/** Replaces subterms that are closed, such as parameters, all at once and without capture. */
export function substitute(root: Term, replacements: ReadonlyMap<Term, Term>): Term {
  return mapUnderBinders(root, (term, passed) => {
    const replacement = replacements.get(term);
    return replacement && shift(replacement, passed);
  });
}

/** The indices bound outside the term that it mentions, rising. */
export function looseIndices(term: Term): number[] {
  const found = new Set<number>();
  mapLoose(term, (index) => {
    found.add(index);
    return bound(index);
  });
  return [...found].sort((left, right) => left - right);
}

let openBinders = 0;

/** Builds `op(i in set)(body(i))`. The terms that `body` draws on must be closed. */
export function bind(op: Op, set: Term, body: (index: Term) => Term): Term {
  const index = param(`#${openBinders++}`, 'int');
  try {
    return make(op, set, abstract(body(index), index));
  } finally {
    openBinders--;
  }
}
