// Tests how much a propagator prunes, on small stores. A store that falls short is certain; finding none is no proof.
import type { GuardedPropagator } from '../ir/definition.js';
import { Undefined, type Budget } from '../semantics/errors.js';
import { IntSet } from '../semantics/int-set.js';
import { runOnce } from '../semantics/propagate.js';
import { isWithin, Variable, type Domains, type Store } from '../semantics/store.js';
import { Random } from '../support/random.js';
import { Allowance } from './allowance.js';
import { assignments, countAssignments, widened } from './domains.js';
import { Drafter } from './draft.js';
import { Examiner } from './examiner.js';
import { landmarksOf, Palette } from './palette.js';
import { seeds } from './probes.js';
import { shrink } from './shrink.js';
import type { Candidate } from './types.js';

/**
 * `domain`: every value that is left belongs to a solution. `bounds`: every bound that is left does, if the
 * other variables may take any integer between their bounds. `idempotent`: one pass reaches the fixpoint.
 */
export const QUALITIES = ['domain', 'bounds', 'idempotent'] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Shortfall {
  readonly store: Store;
  /** What the propagator leaves; for `idempotent`, after one pass. */
  readonly result: Domains;
  /** A value of `result` that has no support, or that the second pass removes. None if that pass just fails. */
  readonly surplus?: { readonly variable: Variable; readonly value: bigint };
}

export interface Assessment {
  /** On how many stores the quality was tested. Consistency cannot be tested without a checker. */
  readonly stores: number;
  readonly shortfall?: Shortfall;
}

export type Strength = Record<Quality, Assessment>;

const MOST_ASSIGNMENTS = 1500n;
const WORK = { total: 700_000, perTry: 100_000 };
const SHRINKING = { total: 600_000, perTry: 100_000 };

/** `untested` is for a store that is too large, breaks `requires`, or makes the run undefined. */
type Outcome = Shortfall | 'met' | 'untested';

function firstSurplus(sets: Domains): Shortfall['surplus'] {
  const id = sets.findIndex((set) => !set.isEmpty);
  return id < 0 ? undefined : { variable: new Variable(id), value: BigInt(sets[id].min) };
}

/** Those of the `claimed` values that no solution within `space` takes. */
function unsupported(claimed: Domains, space: Domains, examiner: Examiner, budget: Budget): Domains {
  let lacking = claimed;
  for (const assignment of assignments(space)) {
    budget.spend(assignment.length);
    const isNews = assignment.some((value, id) => lacking[id].has(value.min));
    if (isNews && examiner.check(assignment) === true) lacking = lacking.map((set, id) => set.minus(assignment[id]));
  }
  return lacking;
}

function consistency(quality: Quality, store: Store, examiner: Examiner, budget: Budget): Outcome {
  const result = examiner.fixpoint(store.domains);
  if (!result) return 'met';
  const space = quality === 'domain' ? result : result.map(({ min, max }) => IntSet.range(min, max));
  if (countAssignments(space) > MOST_ASSIGNMENTS || !examiner.admits(space)) return 'untested';
  const claimed = quality === 'domain' ? result : result.map(({ min, max }) => IntSet.of([min, max]));
  const surplus = firstSurplus(unsupported(claimed, space, examiner, budget));
  return surplus ? { store, result, surplus } : 'met';
}

function idempotence({ body }: GuardedPropagator, store: Store, budget: Budget): Outcome {
  const result = runOnce(body, store, { budget });
  if (!result) return 'met';
  const second = runOnce(body, { values: store.values, domains: result }, { budget });
  if (second && isWithin(result, second)) return 'met';
  return { store, result, surplus: second && firstSurplus(result.map((domain, id) => domain.minus(second[id]))) };
}

function assess(propagator: GuardedPropagator, quality: Quality, store: Store, budget: Budget): Outcome {
  const examiner = new Examiner(propagator, store.values, budget);
  if (!examiner.admits(store.domains) || examiner.run(store.domains) instanceof Undefined) return 'untested';
  return quality === 'idempotent'
    ? idempotence(propagator, store, budget)
    : consistency(quality, store, examiner, budget);
}

function shrunk(propagator: GuardedPropagator, quality: Quality, shortfall: Shortfall): Shortfall {
  const examine = ({ store }: Candidate, budget: Budget): Shortfall | undefined => {
    const outcome = assess(propagator, quality, store, budget);
    return typeof outcome === 'string' ? undefined : outcome;
  };
  return shrink(shortfall, examine, new Allowance(SHRINKING.total, SHRINKING.perTry));
}

/** `work` is in steps of the interpreter. */
export function testStrength(
  propagator: GuardedPropagator,
  qualities: readonly Quality[] = QUALITIES,
  work = WORK.total,
): Strength {
  const { definition, body } = propagator;
  const strength: Strength = { domain: { stores: 0 }, bounds: { stores: 0 }, idempotent: { stores: 0 } };
  const testable = qualities.filter((quality) => definition.checker || quality === 'idempotent');
  const open = (): Quality[] => testable.filter((quality) => !strength[quality].shortfall);

  const test = (quality: Quality, store: Store, budget: Budget): void => {
    const outcome = assess(propagator, quality, store, budget);
    if (outcome === 'untested') return;
    const shortfall = outcome === 'met' ? undefined : shrunk(propagator, quality, outcome);
    strength[quality] = { stores: strength[quality].stores + 1, shortfall };
  };

  const random = new Random(body.hash);
  const landmarks = landmarksOf(propagator);
  const allowance = new Allowance(work, WORK.perTry);
  while (!allowance.isSpent && open().length > 0) {
    const drafter = new Drafter(
      definition,
      random,
      new Palette(random, landmarks, { maturity: 0.5, longShare: 0 }),
      false,
    );
    allowance.attempt((budget) => {
      for (const { values, domains } of seeds(definition, drafter, budget)) {
        const store = { values, domains: widened(domains, drafter, new Examiner(propagator, values, budget).admits) };
        for (const quality of open()) test(quality, store, budget);
      }
    });
  }
  return strength;
}
