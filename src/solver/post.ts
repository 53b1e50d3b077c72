import { toArray, toBoolean, toInteger, toSet, toVariable, toVariables } from './arguments.js';
import { OverflowError, RequiresError } from './errors.js';
import { List } from './kernel/list.js';
import { Propagation } from './kernel/scheduler.js';
import type { Store } from './kernel/store.js';
import { Cell } from './kernel/trail.js';
import { Variable } from './kernel/variable.js';
import { type Model, rootStore } from './model.js';
import { resolve, signature } from './overloads.js';
import type { ParameterType, PropagatorClass } from './runtime.js';

/** Generated code takes 2^52 for infinity. */
const MAX_CONSTANT = 2 ** 52 - 1;

const COSTS = { constant: 0, linear: 1, quadratic: 2 };

/** The propagator runs that a post may spend on narrowing its arguments before it refuses them. */
const NARROWING_BUDGET = 2 ** 24;

function toConstant(value: unknown, name: string): number {
  const integer = toInteger(value, name, Infinity);
  if (Math.abs(integer) <= MAX_CONSTANT) return integer;
  throw new OverflowError(`${name} must lie within ±${MAX_CONSTANT}, but is ${integer}.`);
}

/** Models often pass one long table to many constraints. A frozen one cannot change, so they can share its copy. */
const sharedTables = new WeakMap<object, List>();

function toConstants(value: unknown, name: string): List {
  if (!Array.isArray(value) || !Object.isFrozen(value)) return List.of(toArray(value, name, toConstant));
  if (!sharedTables.has(value)) sharedTables.set(value, List.of(toArray(value, name, toConstant)));
  return sharedTables.get(value)!;
}

function toField(store: Store, type: ParameterType, value: unknown, name: string): unknown {
  switch (type) {
    case 'vint':
      return toVariable(store, value, name);
    case 'vint[]':
      return toVariables(store, value, name);
    case 'int':
      return toConstant(value, name);
    case 'int[]':
      return toConstants(value, name);
    case 'bool':
      return toBoolean(value, name);
    case 'bool[]':
      return List.of(toArray(value, name, (entry, entryName) => Number(toBoolean(entry, entryName))));
    case 'set':
      return toSet(value, name, MAX_CONSTANT);
    case 'set[]':
      return toArray(value, name, (entry, entryName) => toSet(entry, entryName, MAX_CONSTANT));
  }
}

function areDistinct(fields: readonly unknown[]): boolean {
  const seen = new Set<Variable>();
  const isNew = (field: unknown): boolean => {
    if (Array.isArray(field)) return field.every(isNew);
    if (!(field instanceof Variable) || field.isFixed) return true;
    return seen.size < seen.add(field).size;
  };
  return fields.every(isNew);
}

/** Adds to the model a propagator of the overload that suits the arguments. */
export function post(model: Model, name: string, overloads: readonly PropagatorClass[], args: unknown[]): void {
  const store = rootStore(model);
  const Chosen = resolve(name, overloads, args);
  const fields = Chosen.parameters.map(([type, label], i) => toField(store, type, args[i], `${name}: ${label}`));
  if (store.failed) return;

  const propagator = new Chosen(...(fields as never[]));
  let objection = propagator.check?.();
  if (objection !== undefined) {
    // The constraints that are there already may narrow the domains enough.
    if (store.propagate(NARROWING_BUDGET) === Propagation.Failed) return;
    objection = propagator.check?.();
  }
  if (objection === 'requires') {
    const condition = Chosen.requires === undefined ? '' : `: ${Chosen.requires}`;
    throw new RequiresError(`${signature(name, Chosen)}: the arguments do not meet its 'requires'${condition}.`);
  }
  if (objection === 'overflow') {
    throw new OverflowError(`${signature(name, Chosen)}: it may overflow. Use smaller domains or constants.`);
  }

  const id = store.scheduler.nextId;
  propagator.attach?.({ id, distinct: () => areDistinct(fields), cell: (initial) => new Cell(store.trail, initial) });
  store.scheduler.add(propagator, COSTS[Chosen.cost]);
}
