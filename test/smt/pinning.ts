// Formulas that hold in one store only, so that Z3 and the interpreter can be asked the same question.
import { inStore } from '../../src/ir/stores.js';
import { make, num, param } from '../../src/ir/term.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { SampleConstraint, Variable } from '../../src/semantics/store.js';

const ARRAYS = { A: 'vint[]', w: 'int[]' };

function literal(set) {
  return set.isEmpty ? make('emptyset') : make('setOf', ...[...set.values()].map(num));
}

function typeOf(value) {
  if (value instanceof Variable) return 'vint';
  if (value instanceof IntSet) return 'set';
  return typeof value === 'boolean' ? 'bool' : 'int';
}

function pinVariable(variable, id, { domains, setting }) {
  const hasDomain = (domain) => [
    make('setEq', make('dom', variable), literal(domain)),
    make('eq', make('min', variable), num(domain.min)),
    make('eq', make('max', variable), num(domain.max)),
  ];
  return [
    ...hasDomain(domains[id]),
    ...hasDomain(setting.stores.get(1)[id]).map((fact) => inStore(1, fact)),
    make('eq', make('sol', variable), num(setting.solution[id].min)),
  ];
}

function pin(term, value, store) {
  if (value instanceof Variable) return pinVariable(term, value.id, store);
  if (value instanceof IntSet) return [make('setEq', term, literal(value))];
  if (typeof value === 'boolean') return [value ? term : make('not', term)];
  if (!Array.isArray(value)) return [make('eq', term, num(value))];
  const entries = value.flatMap((entry, at) => pin(make('index', term, num(at)), entry, store));
  return [make('eq', make('card', make('rng', term)), num(value.length)), ...entries];
}

/** For a store of `randomStore`. Its constraints stay open. */
export function pinned(store, names) {
  return [...store.values]
    .filter(([name, value]) => names.includes(name) && !(value instanceof SampleConstraint))
    .flatMap(([name, value]) => pin(param(name, ARRAYS[name] ?? typeOf(value)), value, store));
}
