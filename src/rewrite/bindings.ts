import { mapLoose, mapUnderBinders } from '../ir/binders.js';
import { bound, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';

/**
 * What each pattern variable stands for. A variable with n indices is bound to a term under n binders of its
 * own: `bound(0)` is its last index, and `bound(n)` the nearest index bound outside the matched term.
 */
export type Bindings = ReadonlyMap<string, Term>;

const variableNames = new WeakMap<Term, readonly string[]>();

export function variablesOf(pattern: Term): readonly string[] {
  let names = variableNames.get(pattern);
  if (!names) {
    names = [...new Set(subterms(pattern).flatMap((part) => (part.op === 'pattern' ? [part.name] : [])))];
    variableNames.set(pattern, names);
  }
  return names;
}

/** Whether this use of a variable tells what it stands for: `e` and `e(i, j)` do, `e(k + 1)` and `e(i, i)` do not. */
export function isDefining(variable: Term): boolean {
  return variable.args.every((arg) => arg.op === 'bound') && new Set(variable.args).size === variable.args.length;
}

/** The binding that makes a defining use, under `depth` binders, equal to `term`; none if an index would escape. */
export function bindingFor(variable: Term, term: Term, depth: number): Term | undefined {
  if (depth === 0) return term;
  const arity = variable.args.length;
  let escapes = false;
  const binding = mapLoose(term, (index) => {
    if (index >= depth) return bound(index - depth + arity);
    const position = variable.args.indexOf(bound(index));
    escapes ||= position < 0;
    return bound(arity - 1 - position);
  });
  return escapes ? undefined : binding;
}

/** A side of a rule, or a part of it under `depth` of its binders, with the bindings written in. */
export function fill(pattern: Term, bindings: Bindings, depth = 0): Term {
  if (pattern.op === 'pattern') return fillVariable(pattern, bindings, depth);
  return mapUnderBinders(pattern, (part, passed) =>
    part.op === 'pattern' ? fillVariable(part, bindings, depth + passed) : undefined,
  );
}

function fillVariable(variable: Term, bindings: Bindings, depth: number): Term {
  const binding = bindings.get(variable.name);
  if (!binding) throw new Error(`the pattern variable ${variable.name} is not bound`);
  const arity = variable.args.length;
  if (arity === 0 && depth === 0) return binding;
  const args = variable.args.map((arg) => fill(arg, bindings, depth));
  return mapLoose(binding, (index) => (index < arity ? args[arity - 1 - index] : bound(index - arity + depth)));
}
