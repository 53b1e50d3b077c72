// A counterexample's stores as JSON. Integers are text, since they may be of any size.
import type { Candidate } from '../search/types.js';
import { IntSet, type Range } from '../semantics/int-set.js';
import { showInt, type Int } from '../semantics/integers.js';
import { SampleConstraint, Variable, type Value } from '../semantics/store.js';

type SavedValue =
  | string
  | boolean
  | readonly SavedValue[]
  | { readonly set: string }
  | { readonly variable: number }
  | { readonly allowed: string; readonly own?: number };

export interface SavedCandidate {
  readonly values: Readonly<Record<string, SavedValue>>;
  /** By the variables' numbers. */
  readonly domains: readonly string[];
  readonly solution?: readonly string[];
  readonly stronger?: readonly string[];
}

function writeSet({ ranges }: IntSet): string {
  return ranges.map(([low, high]) => (low === high ? showInt(low) : `${showInt(low)}..${showInt(high)}`)).join(' ');
}

function readInt(text: string): Int {
  if (text === 'inf') return -Infinity;
  return text === 'sup' ? Infinity : BigInt(text);
}

function readRange(text: string): Range {
  const [low, high = low] = text.split('..').map(readInt);
  return [low, high];
}

function readSet(text: string): IntSet {
  return IntSet.ofRanges(text === '' ? [] : text.split(' ').map(readRange));
}

function writeValue(value: Value): SavedValue {
  if (Array.isArray(value)) return value.map(writeValue);
  if (value instanceof IntSet) return { set: writeSet(value) };
  if (value instanceof Variable) return { variable: value.id };
  if (value instanceof SampleConstraint) return { allowed: writeSet(value.allowed), own: value.own?.id };
  return typeof value === 'boolean' ? value : showInt(value as Int);
}

function readValue(saved: SavedValue): Value {
  if (typeof saved !== 'object') return typeof saved === 'boolean' ? saved : readInt(saved);
  if ('set' in saved) return readSet(saved.set);
  if ('variable' in saved) return new Variable(saved.variable);
  if (!('allowed' in saved)) return saved.map(readValue);
  return new SampleConstraint(readSet(saved.allowed), saved.own === undefined ? undefined : new Variable(saved.own));
}

export function writeCandidate({ store, solution, stronger }: Candidate): SavedCandidate {
  return {
    values: Object.fromEntries([...store.values].map(([name, value]) => [name, writeValue(value)])),
    domains: store.domains.map(writeSet),
    solution: solution?.map(writeSet),
    stronger: stronger?.map(writeSet),
  };
}

export function readCandidate(saved: SavedCandidate): Candidate {
  const values = new Map(Object.entries(saved.values).map(([name, value]) => [name, readValue(value)]));
  return {
    store: { values, domains: saved.domains.map(readSet) },
    solution: saved.solution?.map(readSet),
    stronger: saved.stronger?.map(readSet),
  };
}
