import type { IntSet } from './int-set.js';
import type { Int } from './integers.js';

/** A decision variable. Positions that hold the same `id` hold the same variable. */
export class Variable {
  constructor(readonly id: number) {}
}

/**
 * Stands for a `cstr` argument when a meta-constraint is run on its own. `C(a, b, c)` means that
 * `own + a - b + c` is in `allowed`, where an array counts as its sum, a set as its size and a boolean as 0 or 1.
 * That covers comparisons and memberships; `own` gives a constraint without arguments something to constrain.
 */
export class SampleConstraint {
  constructor(
    readonly allowed: IntSet,
    readonly own?: Variable,
  ) {}
}

export type Value = Int | boolean | IntSet | Variable | SampleConstraint | readonly Value[];

/** The finite, non-empty domain of each variable, by `Variable.id`. */
export type Domains = readonly IntSet[];

export interface Store {
  /** Each parameter's value, by name. */
  readonly values: ReadonlyMap<string, Value>;
  readonly domains: Domains;
}

export function isAssignment(domains: Domains): boolean {
  return domains.every((domain) => domain.isSingleton);
}

/** Whether each domain of `stronger` is a subset of its domain in `weaker`. */
export function isWithin(stronger: Domains, weaker: Domains): boolean {
  return stronger.every((domain, id) => domain.isSubsetOf(weaker[id]));
}
