// The language counts positions from 0, and a MiniZinc array may start anywhere. This finds the arguments to shift.
import type { Definition } from '../../../ir/definition.js';
import { bindsIn, type Term } from '../../../ir/term.js';

/** The sets of the enclosing binders, innermost last. */
type Scope = readonly Term[];

/** The parameter that the term is, or of which it is the value or an entry. */
function parameterIn(term: Term, scope: Scope): string | undefined {
  if (term.op === 'param') return term.name;
  if (term.op === 'val' || term.op === 'index') return parameterIn(term.args[0], scope);
  return term.op === 'bound' ? outside(term, scope, parameterIn) : undefined;
}

/** The array of which the term is, by its form, a position or a set of positions. */
function arrayOf(term: Term, scope: Scope): string | undefined {
  const [first, second] = term.args;
  switch (term.op) {
    case 'rng':
      return first.name;
    case 'bound':
      return outside(term, scope, arrayOf);
    case 'inter':
      return arrayOf(first, scope) ?? arrayOf(second, scope);
    case 'minus':
    case 'filter':
    case 'setMin':
    case 'setMax':
      return arrayOf(first, scope);
    case 'minOver':
    case 'maxOver':
      return arrayOf(second, [...scope, first]);
    default:
      return undefined;
  }
}

/** Asks about the set that an index runs through. */
function outside(index: Term, scope: Scope, ask: typeof arrayOf): string | undefined {
  const level = scope.length - 1 - Number(index.value);
  return ask(scope[level], scope.slice(0, level));
}

/**
 * For each parameter that holds positions, the array that they are in. It holds positions if the checker indexes
 * an array with it as it is, equates it with a position, or tests it against `rng`. Arithmetic, as in `X[val(K) - 1]`,
 * shows that the author has chosen another origin, and `i < k` may as well be about a length: those do not count.
 */
export function positionParameters({ checker, requires }: Definition): Map<string, string> {
  const positions = new Map<string, string>();
  const note = (parameter: string | undefined, array: string | undefined): void => {
    if (parameter && array && !positions.has(parameter)) positions.set(parameter, array);
  };
  const visit = (term: Term, scope: Scope): void => {
    const [first, second] = term.args;
    if (term.op === 'index') note(parameterIn(second, scope), first.name);
    if (['member', 'subset', 'eq', 'ne'].includes(term.op)) note(parameterIn(first, scope), arrayOf(second, scope));
    if (term.op === 'eq' || term.op === 'ne') note(parameterIn(second, scope), arrayOf(first, scope));
    term.args.forEach((arg, position) => visit(arg, bindsIn(term.op, position) ? [...scope, first] : scope));
  };
  if (checker) visit(checker, []);
  visit(requires, []);
  return positions;
}
