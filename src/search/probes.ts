// The candidates that a search tries: which stores are worth running, given one assignment to start from.
import type { Definition } from '../ir/definition.js';
import { and } from '../ir/logic.js';
import type { Budget } from '../semantics/errors.js';
import { isAssignment, isWithin, type Domains, type Store } from '../semantics/store.js';
import type { Random } from '../support/random.js';
import { narrowed, someAssignment, someMember, widened } from './domains.js';
import type { Drafter } from './draft.js';
import type { Examiner } from './examiner.js';
import { placesOf, singleton, valueAt, variableIn, withDomain, withValue } from './places.js';
import { repair, repairInStages } from './repair.js';
import type { Candidate } from './types.js';

const GUESSES = 4;
const DEEPEST_DIVE = 12;

/** An assignment that meets `requires`, and a solution near it, as far as they turn up. */
export function* seeds({ requires, checker }: Definition, drafter: Drafter, budget: Budget): Generator<Store> {
  const assignment = repairInStages(requires, drafter.assignment(), { drafter, budget, mayResize: true });
  if (!assignment) return;
  yield assignment;
  const solution = checker && repair(and(requires, checker), assignment, { drafter, budget, mayResize: false });
  if (solution && solution !== assignment) yield solution;
}

/** The assignment with one number changed a little. Next to a solution, it tests the checker's edge. */
export function nudged(assignment: Store, random: Random): Store {
  const places = placesOf(assignment);
  // However long an array is, its ends are where faults gather.
  const ends = places.filter(({ index }, at) => !index || places[at + 1]?.index !== index + 1);
  const place = random.pick(random.chance(0.4) ? ends : places);
  if (!place) return assignment;
  const value = valueAt(assignment, place);
  const variable = variableIn(value);
  const step = random.pick([1n, -1n, 1n, -1n, 2n, -2n]);
  if (!variable) return typeof value === 'bigint' ? withValue(assignment, place, value + step) : assignment;
  return withDomain(assignment, variable.id, singleton(BigInt(assignment.domains[variable.id].min) + step));
}

/** Labels at random under the propagator, as a solver does, and so reaches assignments that it accepts. */
function* dive({ values, domains }: Store, examiner: Examiner, random: Random): Generator<Candidate> {
  let current = examiner.fixpoint(domains);
  for (let depth = 1; current && !isAssignment(current); depth++) {
    const open = current.flatMap((domain, id) => (domain.isSingleton ? [] : [id]));
    const id = random.pick(open);
    const next: Domains =
      depth < DEEPEST_DIVE
        ? current.with(id, singleton(someMember(current[id], random)))
        : someAssignment(current, random);
    yield { store: { values, domains: next } };
    current = examiner.fixpoint(next);
  }
  if (current) yield { store: { values, domains: current } };
}

/** Candidates on the store, which holds the assignment `anchor`. */
export function* probesOf(store: Store, anchor: Domains, examiner: Examiner, random: Random): Generator<Candidate> {
  yield { store, solution: anchor, stronger: anchor };
  if (isAssignment(store.domains)) return;
  yield { store, stronger: narrowed(store.domains, anchor, random) };

  // Only an assignment that the run has lost can show a fault.
  const result = examiner.fixpoint(store.domains);
  for (let guess = 0; guess < GUESSES; guess++) {
    const solution = someAssignment(guess % 2 === 0 ? store.domains : narrowed(store.domains, anchor, random), random);
    if (!result || !isWithin(solution, result)) yield { store, solution };
  }
  if (random.chance(0.3)) yield* dive(store, examiner, random);
}

/** Candidates on a few stores around the assignment. */
export function* probesAround({ values, domains }: Store, examiner: Examiner, drafter: Drafter): Generator<Candidate> {
  const count = examiner.check(domains) === true ? 3 : 1;
  for (let made = 0; made < count; made++) {
    const store = { values, domains: widened(domains, drafter, examiner.admits) };
    yield* probesOf(store, domains, examiner, drafter.random);
  }
}
