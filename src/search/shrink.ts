import type { Budget } from '../semantics/errors.js';
import { IntSet } from '../semantics/int-set.js';
import { isFiniteInt } from '../semantics/integers.js';
import { SampleConstraint } from '../semantics/store.js';
import type { Allowance } from './allowance.js';
import { magnitude } from './palette.js';
import { placesOf, singleton, valueAt, variableIn } from './places.js';
import { REDUCTIONS, type Reduction } from './reductions.js';
import type { Candidate } from './types.js';

function total(numbers: readonly bigint[]): bigint {
  return numbers.reduce((sum, next) => sum + next, 0n);
}

/** What a reader has to take in, the weightiest first: entries, repeated variables, values, and their digits. */
function complexity({ store, solution = [], stronger = [] }: Candidate): bigint[] {
  const entries = placesOf(store).map((place) => valueAt(store, place));
  const constants = entries.flatMap((value) => {
    if (value instanceof SampleConstraint) return [value.allowed];
    if (typeof value === 'bigint' || typeof value === 'boolean') return [singleton(BigInt(value))];
    return value instanceof IntSet ? [value] : [];
  });
  const sets = [...store.domains, ...solution, ...stronger, ...constants];
  const size = (set: IntSet): bigint => {
    const listed = set.isFinite ? set : set.complement();
    return listed.isFinite ? listed.size : 1n;
  };
  const ends = sets.flatMap((set) => set.ranges.flat()).filter(isFiniteInt);
  const positions = entries.filter(variableIn).length;
  return [
    BigInt(entries.length + positions),
    BigInt(positions - store.domains.length),
    total(sets.map(size)),
    total(ends.map((end) => 2n * magnitude(end) + BigInt(end < 0n))),
  ];
}

function isLess(left: readonly bigint[], right: readonly bigint[]): boolean {
  const differing = left.findIndex((part, position) => part !== right[position]);
  return differing >= 0 && left[differing] < right[differing];
}

/**
 * Simplifies a finding until no reduction keeps its fault, or the allowance is spent.
 * `examine` gives the finding that a candidate is, if it is one.
 */
export function shrink<Finding extends Candidate>(
  start: Finding,
  examine: (candidate: Candidate, budget: Budget) => Finding | undefined,
  allowance: Allowance,
): Finding {
  const simpler = (finding: Finding, reduction: Reduction): Finding | undefined => {
    const limit = complexity(finding);
    for (const candidate of reduction(finding)) {
      if (allowance.isSpent) break;
      const found = allowance.attempt((budget) => {
        budget.spend(10 * candidate.store.domains.length);
        return isLess(complexity(candidate), limit) ? examine(candidate, budget) : undefined;
      });
      if (found) return found;
    }
    return undefined;
  };

  let best = start;
  for (let before; before !== best;) {
    before = best;
    for (const reduction of REDUCTIONS) {
      for (let next = simpler(best, reduction); next; next = simpler(best, reduction)) best = next;
    }
  }
  return best;
}
