// Checks on what users pass in. `name` says which argument it is, for the error message.
import { MAX_VALUE } from './int-var.js';
import { List } from './kernel/list.js';
import type { Store } from './kernel/store.js';
import { Variable } from './kernel/variable.js';

export function describe(value: unknown): string {
  if (value instanceof Variable) return 'a variable';
  if (Array.isArray(value)) return 'an array';
  if (ArrayBuffer.isView(value)) return 'a typed array';
  if (value instanceof Set) return 'a Set';
  if (typeof value === 'string') return `the string '${value}'`;
  if (typeof value === 'bigint') return 'a bigint';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function mismatch(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}.`);
}

export function toInteger(value: unknown, name: string, limit = Number.MAX_SAFE_INTEGER): number {
  if (typeof value !== 'number' || Math.trunc(value) !== value) throw mismatch(name, 'an integer', value);
  if (Math.abs(value) > limit) throw new RangeError(`${name} must lie within ±${limit}, but is ${value}.`);
  return value === (value | 0) ? value | 0 : value;
}

export function toArray<T>(value: unknown, name: string, toEntry: (entry: unknown, name: string) => T): T[] {
  if (!Array.isArray(value)) throw mismatch(name, 'an array', value);
  // Spreading turns the holes of a sparse array into `undefined`, which is refused.
  const entries = [...value];
  let position = 0;
  try {
    for (; position < entries.length; position++) entries[position] = toEntry(entries[position], name);
  } catch (error) {
    // Only an entry that is refused is worth a name of its own.
    toEntry(entries[position], `${name}[${position}]`);
    throw error;
  }
  return entries;
}

/** An integer stands for a fixed variable. */
export function toVariable(store: Store, value: unknown, name: string): Variable {
  if (typeof value === 'number') return store.constant(toInteger(value, name, MAX_VALUE));
  if (!(value instanceof Variable)) throw mismatch(name, 'a variable or an integer', value);
  if (value.store !== store) throw new TypeError(`${name} belongs to another model.`);
  return value;
}

export function toVariables(store: Store, value: unknown, name: string): Variable[] {
  return toArray(value, name, (entry, entryName) => toVariable(store, entry, entryName));
}

export function toBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw mismatch(name, 'true or false', value);
  return value;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function toRange(entry: unknown, name: string, limit: number): [number, number] {
  const [first, last] = Array.isArray(entry) && entry.length === 2 ? entry : [entry, entry];
  return [toInteger(first, name, limit), toInteger(last, name, limit)];
}

/** A `SetLike` as `low, high, low, high, ...`: rising ranges that do not touch. */
export function toSet(value: unknown, name: string, limit: number): List {
  if (!isIterable(value)) throw mismatch(name, 'a list of integers and [first, last] ranges', value);
  const given = toArray([...value], name, (entry, entryName) => toRange(entry, entryName, limit));
  const bounds: number[] = [];
  for (const [first, last] of given.sort((a, b) => a[0] - b[0])) {
    if (first > last) continue;
    const end = bounds.length - 1;
    if (end < 0 || first > bounds[end] + 1) bounds.push(first, last);
    else if (last > bounds[end]) bounds[end] = last;
  }
  return new List(bounds);
}
