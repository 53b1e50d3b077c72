// What every driver reads and answers: one line of integers for a trial, and one line of JSON for its outcome.
import { IntSet } from '../../src/semantics/int-set.js';
import { Variable, type Value } from '../../src/semantics/store.js';
import { RELATIONS, type Trial } from './trials.js';

export type Ranges = readonly (readonly [low: number, high: number])[];

export interface Outcome {
  /** What the post function raised. */
  readonly error?: 'requires' | 'overflow';
  /** The driver died or hung; this is what it left. */
  readonly crash?: string;
  /** The domains after posting and after each step, ending early with `null` on failure. */
  readonly stages?: readonly (readonly Ranges[] | null)[];
  readonly solutions?: number;
}

export function rangesOf(set: IntSet): Ranges {
  return set.ranges.map(([low, high]) => [Number(low), Number(high)]);
}

export function toSet(ranges: Ranges): IntSet {
  return IntSet.ofRanges(ranges.map(([low, high]) => [BigInt(low), BigInt(high)]));
}

/** A list is its length and then its entries, a set is a list of ranges, and a variable is its number. */
function integers(value: Value): number[] {
  if (Array.isArray(value)) return [value.length, ...value.flatMap(integers)];
  if (value instanceof IntSet) return [value.ranges.length, ...rangesOf(value).flat()];
  return [value instanceof Variable ? value.id : Number(value)];
}

/** In order: the subject's number, the seed, the domains, the arguments, the steps, and whether to count solutions. */
export function encode({ subject, seed, store, steps, solutions }: Trial): string {
  return [
    subject.number,
    seed,
    ...integers(store.domains),
    ...subject.definition.parameters.flatMap(({ name }) => integers(store.values.get(name)!)),
    steps.length,
    ...steps.flatMap(({ variable, relation, value }) => [variable, RELATIONS.indexOf(relation), value]),
    Number(solutions !== undefined),
  ].join(' ');
}
