// Reading and changing single parts of a store.
import { IntSet } from '../semantics/int-set.js';
import { SampleConstraint, Variable, type Domains, type Store, type Value } from '../semantics/store.js';
import type { Candidate } from './types.js';

/** A parameter, or one entry of an array parameter. */
export interface Place {
  readonly name: string;
  readonly index?: number;
}

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** Every scalar parameter and every array entry, in the order of the parameters. */
export function placesOf(store: Store): Place[] {
  return [...store.values].flatMap(([name, value]) =>
    isArray(value) ? value.map((_, index) => ({ name, index })) : [{ name }],
  );
}

export function valueAt(store: Store, { name, index }: Place): Value {
  const value = store.values.get(name)!;
  return isArray(value) && index !== undefined ? value[index] : value;
}

export function withValue(store: Store, { name, index }: Place, value: Value): Store {
  const old = store.values.get(name);
  const changed = isArray(old) && index !== undefined ? old.with(index, value) : value;
  return { values: new Map(store.values).set(name, changed), domains: store.domains };
}

export function singleton(value: bigint): IntSet {
  return IntSet.range(value, value);
}

export function withDomain(store: Store, id: number, domain: IntSet): Store {
  return { values: store.values, domains: store.domains.with(id, domain) };
}

/** The variable that a parameter's entry is or holds. */
export function variableIn(value: Value): Variable | undefined {
  if (value instanceof SampleConstraint) return value.own;
  return value instanceof Variable ? value : undefined;
}

/** Numbers the variables in order of appearance, and forgets those that no parameter holds. */
export function compact(candidate: Candidate): Candidate {
  const renamed = new Map<number, Variable>();
  const rename = ({ id }: Variable): Variable => {
    if (!renamed.has(id)) renamed.set(id, new Variable(renamed.size));
    return renamed.get(id)!;
  };
  const visit = (value: Value): Value => {
    if (isArray(value)) return value.map(visit);
    if (value instanceof SampleConstraint && value.own) return new SampleConstraint(value.allowed, rename(value.own));
    return value instanceof Variable ? rename(value) : value;
  };
  const values = new Map([...candidate.store.values].map(([name, value]) => [name, visit(value)]));
  const kept = (domains: Domains): Domains => [...renamed.keys()].map((id) => domains[id]);
  return mapDomains({ ...candidate, store: { values, domains: candidate.store.domains } }, kept);
}

/** Changes the store's domains and, in the same way, those of its solution or stronger store. */
export function mapDomains({ store, solution, stronger }: Candidate, change: (domains: Domains) => Domains): Candidate {
  return {
    store: { values: store.values, domains: change(store.domains) },
    ...(solution && { solution: change(solution) }),
    ...(stronger && { stronger: change(stronger) }),
  };
}
