// A counterexample's stores as plain data, by parameter name.
import type { Definition } from '../ir/definition.js';
import { IntSet } from '../semantics/int-set.js';
import { SampleConstraint, Variable, type Domains, type Store, type Value } from '../semantics/store.js';
import type { StoreData, StoreValue } from './types.js';

/** Where each variable stands, as in `X[0]`. One that was passed twice has two places. */
export function placesOf({ parameters }: Definition, { values }: Store): Map<number, string[]> {
  const places = new Map<number, string[]>();
  const visit = (value: Value | undefined, place: string): void => {
    if (Array.isArray(value)) value.forEach((entry, index) => visit(entry, `${place}[${index}]`));
    if (value instanceof SampleConstraint) visit(value.own, `${place}.V`);
    if (value instanceof Variable) places.set(value.id, [...(places.get(value.id) ?? []), place]);
  };
  for (const { name } of parameters) visit(values.get(name), name);
  return places;
}

/** What the sample means, as in `(a, b) -> a - b memberOf {0}`. `own` is the domain of a variable of its own. */
export function showSample({ allowed, own }: SampleConstraint, arity: number, domains: Domains): string {
  const names = Array.from({ length: arity }, (_, position) => `a${position + 1}`);
  const summands = [...(own ? ['+ V'] : []), ...names.map((name, position) => `${position % 2 ? '-' : '+'} ${name}`)];
  const formula = `${summands.join(' ').slice(2) || '0'} memberOf ${allowed}`;
  const head = arity > 0 ? `(${names.join(', ')}) -> ` : '';
  return `${head}${formula}${own ? ` with V in ${domains[own.id]}` : ''}`;
}

/** Beyond this, a set is given as its source text: its list would not fit in memory. */
const MOST_LISTED = 1_000_000n;

/** With `fixed`, each variable is given as its one value. */
export function storeData(definition: Definition, { values }: Store, domains: Domains, fixed = false): StoreData {
  const convert = (value: Value, arity: number): StoreValue => {
    if (Array.isArray(value)) return value.map((entry) => convert(entry, arity));
    if (value instanceof Variable) return convert(fixed ? domains[value.id].min : domains[value.id], arity);
    if (value instanceof IntSet) return value.size > MOST_LISTED ? String(value) : [...value.values()];
    if (value instanceof SampleConstraint) return showSample(value, arity, domains);
    return value as bigint | boolean;
  };
  const entries = definition.parameters.map(({ name, signature }) => [
    name,
    convert(values.get(name)!, signature?.length ?? 0),
  ]);
  return Object.fromEntries(entries) as StoreData;
}
