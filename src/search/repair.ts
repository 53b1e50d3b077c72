// Local search that turns a random assignment into one that meets a `requires` or a checker.
import type { Term } from '../ir/term.js';
import type { Budget } from '../semantics/errors.js';
import { IntSet } from '../semantics/int-set.js';
import type { Store, Value } from '../semantics/store.js';
import { distance, faultsOf, type Cause, type Fault } from './distance.js';
import type { Drafter } from './draft.js';
import { compact, singleton, valueAt, withDomain, withValue } from './places.js';

/** How often the search may make a move that brings it no nearer. */
const SETBACKS = 4;
const CAUSES_PER_STEP = 5;
const LONGEST_GROWTH = 1100n;

export interface RepairOptions {
  readonly drafter: Drafter;
  readonly budget: Budget;
  readonly mayResize: boolean;
}

/** Stores that differ from this one in the cause alone, the most promising first. */
function* variations(store: Store, cause: Cause, gap: bigint, drafter: Drafter): Generator<Store> {
  const { random, palette } = drafter;
  const sign = random.pick([1n, -1n]);
  const steps = [...new Set([gap, -gap, 1n, -1n])].map((step) => sign * step);
  const near = (value: bigint): bigint[] => [...steps.map((step) => value + step), palette.integer()];

  if (cause.kind === 'variable') {
    for (const value of near(BigInt(store.domains[cause.id].min))) yield withDomain(store, cause.id, singleton(value));
  } else if (cause.kind === 'length') {
    const length = BigInt((store.values.get(cause.name) as readonly Value[]).length);
    const lengths = steps.map((step) => length + step).filter((other) => other >= 0n && other <= LONGEST_GROWTH);
    for (const other of lengths) yield drafter.resized(store, cause.name, Number(other));
  } else {
    const old = valueAt(store, cause.place);
    let values: Value[] = [!old];
    if (typeof old === 'bigint') values = near(old);
    if (old instanceof IntSet) values = [old.union(drafter.set()), old.minus(drafter.set()), drafter.set()];
    for (const value of values) yield withValue(store, cause.place, value);
  }
}

/** A few of the fault's causes. Lengths come last, as changing one upsets the most. */
function suspects({ causes }: Fault, { drafter: { random }, mayResize }: RepairOptions): Cause[] {
  const draw = (among: readonly Cause[], count: number): Cause[] =>
    among.length === 0 ? [] : [...new Set(Array.from({ length: count }, () => random.pick(among)))];
  const lengths = causes.filter(({ kind }) => kind === 'length');
  const others = causes.filter(({ kind }) => kind !== 'length');
  return [...draw(others, CAUSES_PER_STEP), ...draw(mayResize ? lengths : [], 3)];
}

interface Position {
  readonly store: Store;
  readonly faults: readonly Fault[];
}

/** The first neighbour that is nearer to satisfying the formula, or else a random one. */
function step(formula: Term, { store, faults }: Position, options: RepairOptions): Position | undefined {
  const { drafter, budget } = options;
  const fault = drafter.random.pick(faults);
  const tried: Position[] = [];
  for (const cause of suspects(fault, options)) {
    for (const neighbour of variations(store, cause, fault.gap, drafter)) {
      const position = { store: neighbour, faults: faultsOf(formula, neighbour, budget) };
      if (distance(position.faults) < distance(faults)) return position;
      tried.push(position);
    }
  }
  return drafter.random.pick(tried);
}

/** An assignment near `start` on which the formula seems to hold, if one turns up. Throws `OutOfSteps`. */
export function repair(formula: Term, start: Store, options: RepairOptions): Store | undefined {
  let position: Position = { store: start, faults: faultsOf(formula, start, options.budget) };
  let setbacks = 0;
  while (position.faults.length > 0) {
    const next = step(formula, position, options);
    if (!next) return undefined;
    if (distance(next.faults) >= distance(position.faults) && ++setbacks > SETBACKS) return undefined;
    position = next;
  }
  return position.store === start ? start : compact({ store: position.store }).store;
}

/** Meets one conjunct after another. Mending a length adds entries, whose faults must not count against it. */
export function repairInStages(formula: Term, start: Store, options: RepairOptions): Store | undefined {
  const before = formula.op === 'and' ? repairInStages(formula.args[0], start, options) : start;
  return before && repair(formula, before, options);
}
