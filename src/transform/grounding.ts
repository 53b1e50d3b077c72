// Puts constants where grounded variables stood.
import type { Definition, Parameter } from '../ir/definition.js';
import { param, withArgs, type Term } from '../ir/term.js';

/** For each grounded parameter, by name, the constant that takes its place: `cY` for `Y`. */
export function constantsFor({ parameters }: Definition, ground: readonly string[]): Map<string, Parameter> {
  const taken = new Set(parameters.map(({ name }) => name));
  const constants = new Map<string, Parameter>();
  for (const { name, type } of parameters.filter((parameter) => ground.includes(parameter.name))) {
    let fresh = `c${name}`;
    while (taken.has(fresh)) fresh += '_';
    taken.add(fresh);
    constants.set(name, { name: fresh, type: type === 'vint' ? 'int' : 'int[]' });
  }
  return constants;
}

/** The term may read the grounded variables through `val` and `rng`, and pass them to a constraint argument. */
export function withConstants(root: Term, constants: ReadonlyMap<string, Parameter>): Term {
  const done = new Map<Term, Term>();
  const replace = (term: Term): Term => {
    const constant = term.op === 'param' ? constants.get(term.name) : undefined;
    if (constant) return param(constant.name, constant.type);
    const args = term.args.map(visit);
    return term.op === 'val' && args[0].type === 'int' ? args[0] : withArgs(term, args);
  };
  const visit = (term: Term): Term => {
    if (!done.has(term)) done.set(term, replace(term));
    return done.get(term)!;
  };
  return visit(root);
}
