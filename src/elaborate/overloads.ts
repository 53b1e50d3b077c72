import type { Type } from '../ir/types.js';
import type { Located } from '../syntax/ast.js';
import { SourceError } from '../syntax/diagnostics.js';
import type { Context } from './context.js';
import type { Entry } from './modules.js';
import { allStandFor, describeTypes } from './values.js';

const MOST_LISTED = 8;

export const FILL_IN = 'to fill in some arguments, name the constraint, as in `cstr C(vint V) := EQ(V, 3);`';

function parameterTypes({ def }: Entry): Type[] {
  return def.parameters.map(({ type }) => type);
}

function describeEntries(entries: readonly Entry[]): string {
  const signatures = entries.map((entry) => `\`${entry.def.name.name}${describeTypes(parameterTypes(entry))}\``);
  return [...new Set(signatures)].slice(0, MOST_LISTED).join(', ');
}

/** The overloads that need the fewest integers to stand for variables. Of two with the same types, the first. */
function bestFits(entries: readonly Entry[], types: readonly Type[] | undefined): Entry[] {
  const fitting = entries.filter((entry) => !types || allStandFor(types, parameterTypes(entry)));
  const cost = (entry: Entry): number =>
    types ? parameterTypes(entry).filter((type, position) => type !== types[position]).length : 0;
  const least = Math.min(...fitting.map(cost));
  const best = fitting.filter((entry) => cost(entry) === least);
  const keys = best.map((entry) => parameterTypes(entry).join());
  return best.filter((_, position) => keys.indexOf(keys[position]) === position);
}

/**
 * The def that a call means: the best fit in the nearest of the file, its includes and the corpus that has any.
 * Without `types`, the name must have just one def there.
 */
export function chooseOverload(context: Context, at: Located, name: string, types?: readonly Type[]): Entry {
  const { source, module } = context;
  const seen: Entry[] = [];
  let itself: Entry | undefined;
  for (const { entries, broken } of module?.levels(name) ?? []) {
    // The def that was meant may be the one that could not be read, and no other must be proved in its place.
    if (broken) throw new SourceError(broken);
    context.work.budget.spend(source, at, entries.length);
    const best = bestFits(entries, types);
    if (best.length > 1) {
      throw source.error(at.at, `this could mean any of ${describeEntries(best)}`, 'name the one you mean with `cstr`');
    }
    // A def on variables may call an overload on integers that lies further out.
    const isItself = best.length === 1 && best[0] === context.entry;
    if (isItself && parameterTypes(best[0]).join() !== types?.join()) itself = best[0];
    else if (best.length === 1) return best[0];
    seen.push(...entries);
  }
  if (itself) return itself;
  const listed = `there ${seen.length === 1 ? 'is' : 'are'} ${describeEntries(seen)}`;
  const hasTooFew = types && types.length > 0 && seen.every(({ def }) => def.parameters.length > types.length);
  const hint = hasTooFew && !types.includes('cstr') ? `${listed}; ${FILL_IN}` : listed;
  throw source.error(at.at, `no \`${name}\` takes ${describeTypes(types ?? [])}`, hint);
}
