import { allSteps } from '../rewrite/derivation.js';
import type { Rulebook } from '../rulebook/book.js';
import type { Family } from '../rulebook/families.js';

/** The families that take part in a proof. */
export const PROVING_FAMILIES: readonly Family[] = [
  'simplification',
  'monotonicity',
  'entailment',
  'guards',
  'acceptance',
];

/** How often each rule fires, by name, from now on. A step in a side condition counts if the condition held. */
export function countFirings(rulebook: Rulebook): ReadonlyMap<string, number> {
  const firings = new Map<string, number>();
  rulebook.listen((_, { steps }) => {
    for (const { rule } of allSteps(steps)) firings.set(rule.name, (firings.get(rule.name) ?? 0) + 1);
  });
  return firings;
}
