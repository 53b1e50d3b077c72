// What each property means on one store. Every counterexample comes from here.
import type { GuardedPropagator, Site } from '../ir/definition.js';
import { Undefined, type Budget } from '../semantics/errors.js';
import { evaluate, meetsRequires } from '../semantics/evaluate.js';
import { propagate, type Narrowing } from '../semantics/propagate.js';
import { isAssignment, isWithin, type Domains, type Store } from '../semantics/store.js';
import type { Candidate, Counterexample, Property } from './types.js';

interface Run {
  /** Undefined if the store failed. */
  readonly result: Domains | undefined;
  readonly narrowings: readonly Narrowing[];
}

type Blame = Pick<Counterexample, 'site' | 'removed'>;

function orUndefined<T>(compute: () => T): T | Undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undefined) return error;
    throw error;
  }
}

function remembering<T>(compute: (domains: Domains) => T): (domains: Domains) => T {
  const known = new Map<Domains, T>();
  return (domains) => {
    if (!known.has(domains)) known.set(domains, compute(domains));
    return known.get(domains)!;
  };
}

/** Runs a propagator on stores that share their constants. Every method may throw `OutOfSteps`. */
export class Examiner {
  constructor(
    private readonly propagator: GuardedPropagator,
    private readonly values: Store['values'],
    private readonly budget: Budget,
  ) {}

  /** Whether the domains are finite, not empty, and meet the def's `requires`. */
  readonly admits = remembering(
    (domains) =>
      domains.every((domain) => domain.isFinite && !domain.isEmpty) &&
      meetsRequires(this.propagator.definition.requires, this.store(domains), { budget: this.budget }),
  );

  readonly run = remembering((domains): Run | Undefined => {
    const narrowings: Narrowing[] = [];
    const setting = { budget: this.budget, onNarrow: (narrowing: Narrowing) => narrowings.push(narrowing) };
    return orUndefined(() => ({ result: propagate(this.propagator.body, this.store(domains), setting), narrowings }));
  });

  /** The checker's answer on an assignment; `undefined` without a checker. */
  readonly check = remembering((assignment): boolean | Undefined | undefined => {
    const { checker } = this.propagator.definition;
    return checker && orUndefined(() => evaluate(checker, this.store(assignment), { budget: this.budget }) as boolean);
  });

  /** P(S), or `undefined` if the run fails or is undefined. */
  fixpoint(domains: Domains): Domains | undefined {
    const run = this.run(domains);
    return run instanceof Undefined ? undefined : run.result;
  }

  /** The counterexample that the candidate is, if it is one. */
  examine(property: Property, { store, solution, stronger }: Candidate): Counterexample | undefined {
    const { domains } = store;
    if (!this.admits(domains)) return undefined;
    switch (property) {
      case 'safe':
        return this.unsafe(domains);
      case 'monotonic':
        return stronger && this.notMonotonic(domains, stronger);
      case 'singletonCorrect':
        return this.wronglyRejected(domains);
      case 'singletonComplete':
        return this.wronglyAccepted(domains);
      case 'checking':
        return this.wronglyRejected(domains) ?? this.wronglyAccepted(domains);
      case 'correct':
        return this.lostSolution(domains, solution ?? domains);
    }
  }

  private store(domains: Domains): Store {
    return { values: this.values, domains };
  }

  private site(position: number | undefined): Site | undefined {
    return position === undefined ? undefined : this.propagator.sites[position];
  }

  private unsafe(domains: Domains): Counterexample | undefined {
    const store = this.store(domains);
    const run = this.run(domains);
    if (run instanceof Undefined) return { store, description: run.reason, site: this.site(run.site) };
    const answer = isAssignment(domains) && this.check(domains);
    return answer instanceof Undefined ? { store, description: `in the checker, ${answer.reason}` } : undefined;
  }

  /** The first step of the run that fails or takes a value of `kept` away. */
  private blame(domains: Domains, kept: Domains): Blame | undefined {
    const run = this.run(domains);
    if (run instanceof Undefined) return undefined;
    for (const { site, variable, removed } of run.narrowings) {
      if (!variable || !removed) return { site: this.site(site) };
      const lost = removed.inter(kept[variable.id]);
      if (!lost.isEmpty) return { site: this.site(site), removed: { variable, value: BigInt(lost.min) } };
    }
    return undefined;
  }

  private notMonotonic(domains: Domains, stronger: Domains): Counterexample | undefined {
    if (stronger.some((domain) => domain.isEmpty) || !isWithin(stronger, domains)) return undefined;
    // If the store loses nothing of the stronger one, there is no need to run that.
    if (!this.blame(domains, stronger)) return undefined;
    const kept = this.fixpoint(stronger);
    const blame = kept && this.blame(domains, kept);
    const description = 'the propagator prunes from the store what it keeps in the stronger one';
    return blame && { store: this.store(domains), stronger, description, ...blame };
  }

  private lostSolution(domains: Domains, solution: Domains): Counterexample | undefined {
    if (!isAssignment(solution) || !isWithin(solution, domains)) return undefined;
    const blame = this.blame(domains, solution);
    if (!blame || this.check(solution) !== true) return undefined;
    return { store: this.store(domains), solution, description: 'the propagator loses a solution', ...blame };
  }

  private wronglyRejected(domains: Domains): Counterexample | undefined {
    const blame = isAssignment(domains) && this.check(domains) === true && this.blame(domains, domains);
    const description = 'the checker accepts this assignment, but the propagator fails on it';
    return blame ? { store: this.store(domains), description, ...blame } : undefined;
  }

  private wronglyAccepted(domains: Domains): Counterexample | undefined {
    if (!isAssignment(domains) || this.check(domains) !== false || !this.fixpoint(domains)) return undefined;
    const description = 'the checker rejects this assignment, but the propagator accepts it';
    return { store: this.store(domains), description };
  }
}
