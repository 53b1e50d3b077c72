// Ways to make a candidate simpler. They need not keep the fault, nor even be simpler: `shrink` tests both.
import { IntSet } from '../semantics/int-set.js';
import { SampleConstraint, Variable, type Store, type Value } from '../semantics/store.js';
import { negation } from './draft.js';
import { compact, isArray, mapDomains, placesOf, singleton, valueAt, withDomain, withValue } from './places.js';
import type { Candidate } from './types.js';

export type Reduction = (candidate: Candidate) => Iterable<Candidate>;

/** Pairs of numbers are tried only among this many, as their count grows with the square. */
const MOST_PAIRED = 14;

/** The amount, half of it, a quarter and so on, down to 1 or -1. */
function* halvings(amount: bigint): Generator<bigint> {
  for (let part = amount; part !== 0n; part /= 2n) yield part;
}

function without(store: Store, names: readonly string[], from: number, count: number): Store {
  const cut = (name: string): Value => (store.values.get(name) as readonly Value[]).toSpliced(from, count);
  return names.reduce((changed, name) => withValue(changed, { name }, cut(name)), store);
}

/** Drops entries: from all arrays of one length together, as they mostly run in parallel, or from one alone. */
function* shorterArrays(candidate: Candidate): Generator<Candidate> {
  const arrays = [...candidate.store.values].flatMap(([name, value]) => (isArray(value) ? [{ name, value }] : []));
  for (const { name, value } of arrays) {
    const parallel = arrays.filter((other) => other.value.length === value.length).map((other) => other.name);
    for (const names of parallel.length > 1 && parallel[0] === name ? [parallel, [name]] : [[name]]) {
      for (const count of [...halvings(BigInt(value.length))].map(Number)) {
        for (let from = value.length - count; from >= 0; from -= count) {
          yield compact({ ...candidate, store: without(candidate.store, names, from, count) });
        }
      }
    }
  }
}

/** Gives one position of a repeated variable a variable of its own. */
function* fewerRepeats(candidate: Candidate): Generator<Candidate> {
  const seen = new Set<number>();
  for (const place of placesOf(candidate.store)) {
    const variable = valueAt(candidate.store, place);
    if (!(variable instanceof Variable)) continue;
    if (seen.has(variable.id)) {
      const copied = mapDomains(candidate, (domains) => [...domains, domains[variable.id]]);
      const fresh = new Variable(candidate.store.domains.length);
      yield compact({ ...copied, store: withValue(copied.store, place, fresh) });
    }
    seen.add(variable.id);
  }
}

function* subsets(set: IntSet): Generator<IntSet> {
  if (set.isEmpty) return;
  const [min, max] = [BigInt(set.min), BigInt(set.max)];
  yield* [[], [min], [max], [min, max]].map((members) => IntSet.of(members));
  for (const [low, high] of set.ranges.slice(0, 16).map((range) => range.map(BigInt))) {
    for (const count of halvings(high - low + 1n)) {
      yield set.minus(IntSet.range(high - count + 1n, high));
      yield set.minus(IntSet.range(low, low + count - 1n));
    }
  }
}

function* smallerDomains(candidate: Candidate): Generator<Candidate> {
  const { store, solution, stronger } = candidate;
  for (const [id, domain] of store.domains.entries()) {
    if (domain.isSingleton) continue;
    const kept = (solution ?? stronger)?.[id] ?? IntSet.EMPTY;
    for (const subset of subsets(domain)) yield { ...candidate, store: withDomain(store, id, subset.union(kept)) };
    if (!stronger) continue;
    for (const subset of subsets(stronger[id])) yield { ...candidate, stronger: stronger.with(id, subset) };
  }
}

/** Simplifies a constraint argument, and its negation with it. */
function* plainerConstraints(candidate: Candidate): Generator<Candidate> {
  const { store } = candidate;
  const constraints = placesOf(store).flatMap((place) => {
    const value = valueAt(store, place);
    return value instanceof SampleConstraint ? [{ place, value }] : [];
  });
  for (const { place, value } of constraints) {
    const negated = value.allowed.complement();
    const partners = constraints.filter((other) => other.value.allowed.equals(negated));
    const complements = negated.isFinite ? [...subsets(negated)].map((subset) => subset.complement()) : [];
    const plainer = (value.allowed.isFinite ? [...subsets(value.allowed)] : complements).map(
      (allowed) => new SampleConstraint(allowed, value.own),
    );
    for (const constraint of [...plainer, new SampleConstraint(value.allowed)]) {
      const changed = partners.reduce((next, partner) => withValue(next, partner.place, negation(constraint)), store);
      yield compact({ ...candidate, store: withValue(changed, place, constraint) });
    }
  }
}

function* plainerConstants(candidate: Candidate): Generator<Candidate> {
  for (const place of placesOf(candidate.store)) {
    const value = valueAt(candidate.store, place);
    let plainer: Iterable<Value> = value === true ? [false] : [];
    if (value instanceof IntSet) plainer = subsets(value);
    if (typeof value === 'bigint') plainer = [1n, -value];
    for (const other of plainer) yield { ...candidate, store: withValue(candidate.store, place, other) };
  }
}

/** A constant, a set or a variable with all its domains, which can move along the number line. */
interface Movable {
  readonly isVariable: boolean;
  readonly position: bigint;
  readonly moved: (candidate: Candidate, by: bigint) => Candidate;
}

function movables({ store, solution }: Candidate): Movable[] {
  const variables = (solution ?? store.domains).map((domain, id): Movable => ({
    isVariable: true,
    position: BigInt(domain.min),
    moved: (candidate, by) => mapDomains(candidate, (domains) => domains.with(id, domains[id].plus(singleton(by)))),
  }));
  const constants = placesOf(store).flatMap((place): Movable[] => {
    const value = valueAt(store, place);
    const set = value instanceof IntSet && !value.isEmpty ? value : undefined;
    if (typeof value !== 'bigint' && !set) return [];
    const position = BigInt(set?.min ?? (value as bigint));
    const moved: Movable['moved'] = (candidate, by) => ({
      ...candidate,
      store: withValue(candidate.store, place, set?.plus(singleton(by)) ?? position + by),
    });
    return [{ isVariable: false, position, moved }];
  });
  return [...variables, ...constants];
}

/** Moves numbers toward zero: all together, all variables together, and each alone. */
function* nearerZero(candidate: Candidate): Generator<Candidate> {
  const all = movables(candidate);
  for (const group of [all, all.filter(({ isVariable }) => isVariable), ...all.map((movable) => [movable])]) {
    for (const by of halvings(-(group[0]?.position ?? 0n))) {
      yield group.reduce((changed, movable) => movable.moved(changed, by), candidate);
    }
  }
}

/** Moves a number toward zero and another to make up for it, which keeps an equation true. */
function* pairsNearerZero(candidate: Candidate): Generator<Candidate> {
  const all = movables(candidate).filter(({ position }) => position !== 0n);
  for (const first of all) {
    for (const second of all.slice(-MOST_PAIRED).filter((other) => other !== first)) {
      for (const by of [...halvings(-first.position)].slice(0, 3)) {
        yield second.moved(first.moved(candidate, by), by);
        yield second.moved(first.moved(candidate, by), -by);
      }
    }
  }
}

/** Pulls a domain's far end in, to a value that the domain need not have had. */
function* closerValues(candidate: Candidate): Generator<Candidate> {
  for (const [id, domain] of candidate.store.domains.entries()) {
    if (domain.isSingleton) continue;
    for (const end of [BigInt(domain.min), BigInt(domain.max)]) {
      for (const by of halvings(-end)) {
        const pulled = (set: IntSet): IntSet =>
          set.has(end) ? set.minus(singleton(end)).union(singleton(end + by)) : set;
        yield mapDomains(candidate, (domains) => domains.with(id, pulled(domains[id])));
      }
    }
  }
}

export const REDUCTIONS: readonly Reduction[] = [
  shorterArrays,
  fewerRepeats,
  smallerDomains,
  plainerConstraints,
  nearerZero,
  plainerConstants,
  closerValues,
  pairsNearerZero,
];
