// The search for counterexamples. It only ever refutes: finding nothing proves nothing.
import type { GuardedPropagator } from '../ir/definition.js';
import type { Budget } from '../semantics/errors.js';
import { isAssignment, type Store } from '../semantics/store.js';
import { Random } from '../support/random.js';
import { Allowance } from './allowance.js';
import { someAssignment } from './domains.js';
import { Drafter } from './draft.js';
import { Examiner } from './examiner.js';
import { landmarksOf, Palette, type PaletteOptions } from './palette.js';
import { compact } from './places.js';
import { nudged, probesAround, probesOf, seeds } from './probes.js';
import { shrink } from './shrink.js';
import type { Candidate, Counterexample, Property } from './types.js';

export type Effort = 'quick' | 'thorough';

/** Amounts of work, in steps of the interpreter. */
interface Phase {
  readonly total: number;
  readonly perTry: number;
  /** Whether one variable may stand in several positions. Such stores are harder to read, so they come last. */
  readonly repeats?: boolean;
  readonly longShare?: number;
}

const PHASES: Record<Effort, readonly Phase[]> = {
  quick: [{ total: 40_000, perTry: 15_000 }],
  thorough: [
    { total: 1_500_000, perTry: 30_000 },
    { total: 1_000_000, perTry: 300_000, longShare: 0.8 },
    { total: 300_000, perTry: 30_000, repeats: true },
  ],
};
const NEAR_A_MODEL = { total: 60_000, perTry: 20_000 };
const SHRINKING = { total: 1_000_000, perTry: 400_000 };
const CONFIRMING = 3_000_000;
const ROUNDS_TO_MATURE = 30;
const NUDGES = 2;

/** The properties that a counterexample to the key may refute as well, as it is or through its solution. */
const RELATED: Record<Property, readonly Property[]> = {
  safe: [],
  monotonic: [],
  singletonCorrect: ['correct', 'checking'],
  singletonComplete: ['checking'],
  correct: ['singletonCorrect', 'monotonic'],
  checking: ['singletonCorrect', 'singletonComplete'],
};

/** Looks for stores on which one propagator fails. Its answers depend on the def alone. */
export class Refuter {
  /** Whether a search has met a store that meets the def's `requires`. */
  sawStore = false;
  /** Whether a search has met an assignment that the checker accepts as well. */
  sawSolution = false;

  private readonly found = new Map<Property, Counterexample>();
  private readonly landmarks: readonly bigint[];

  constructor(private readonly propagator: GuardedPropagator) {
    this.landmarks = landmarksOf(propagator);
  }

  /**
   * A shrunk counterexample for each of the properties for which one turns up, now or in an earlier call.
   * With no properties, it searches only until it has seen a solution.
   */
  search(properties: readonly Property[], effort: Effort): Map<Property, Counterexample> {
    const { definition, body } = this.propagator;
    const wanted = properties.filter((property) => definition.checker || ['safe', 'monotonic'].includes(property));
    const isDone = (): boolean =>
      wanted.length > 0 ? this.open(wanted).length === 0 : this.sawSolution || (this.sawStore && !definition.checker);

    for (const { total, perTry, repeats, longShare } of PHASES[effort]) {
      const random = new Random(body.hash + total);
      const allowance = new Allowance(total, perTry);
      for (let round = 0; !allowance.isSpent && !isDone(); round++) {
        const drafter = this.drafter(random, { maturity: Math.min(1, round / ROUNDS_TO_MATURE), longShare }, repeats);
        allowance.attempt((budget) => {
          for (const seed of seeds(definition, drafter, budget)) this.explore(wanted, seed, drafter, budget);
        });
      }
    }
    return new Map([...this.found].filter(([property]) => properties.includes(property)));
  }

  /**
   * Turns a hint, such as a model from Z3, into a shrunk counterexample if the interpreter agrees. A model
   * describes the store at one instruction and not at the start, so stores near it are tried as well.
   */
  confirm(property: Property, hint: Candidate): Counterexample | undefined {
    const { store, solution, stronger } = compact(hint);
    const inner = solution ?? stronger ?? store.domains;
    if ([...store.domains, ...inner].some((domain) => domain.isEmpty || !domain.isFinite)) return undefined;
    new Allowance(CONFIRMING, CONFIRMING).attempt((budget) => {
      const candidates = [{ store, solution, stronger }, { store: { values: store.values, domains: inner } }];
      this.test([property], candidates, new Examiner(this.propagator, store.values, budget));
    });

    const random = new Random(this.propagator.body.hash);
    const allowance = new Allowance(NEAR_A_MODEL.total, NEAR_A_MODEL.perTry);
    while (!allowance.isSpent && !this.found.has(property)) {
      allowance.attempt((budget) => {
        const examiner = new Examiner(this.propagator, store.values, budget);
        const anchor = someAssignment(inner, random);
        this.test([property], probesOf(store, anchor, examiner, random), examiner);
        this.explore(
          [property],
          { values: store.values, domains: anchor },
          this.drafter(random, { maturity: 1 }),
          budget,
        );
      });
    }
    return this.found.get(property);
  }

  private drafter(random: Random, options: PaletteOptions, repeats = false): Drafter {
    return new Drafter(this.propagator.definition, random, new Palette(random, this.landmarks, options), repeats);
  }

  private open(properties: readonly Property[]): Property[] {
    return properties.filter((property) => !this.found.has(property));
  }

  /** Tries the assignment, its neighbours, and stores around it. */
  private explore(properties: readonly Property[], assignment: Store, drafter: Drafter, budget: Budget): void {
    const examiner = new Examiner(this.propagator, assignment.values, budget);
    if (!examiner.admits(assignment.domains)) return;
    const isSolution = examiner.check(assignment.domains) === true;
    this.sawStore = true;
    this.sawSolution ||= isSolution;

    this.test(properties, [{ store: assignment }], examiner);
    for (let nudge = 0; isSolution && nudge < NUDGES; nudge++) {
      const store = nudged(assignment, drafter.random);
      this.test(properties, [{ store }], new Examiner(this.propagator, store.values, budget));
    }
    this.test(properties, probesAround(assignment, examiner, drafter), examiner);
  }

  private test(properties: readonly Property[], candidates: Iterable<Candidate>, examiner: Examiner): void {
    for (const candidate of candidates) {
      if (this.open(properties).length === 0) return;
      for (const property of properties) {
        const counterexample = !this.found.has(property) && examiner.examine(property, candidate);
        if (counterexample) this.record(property, counterexample);
      }
    }
  }

  private examine(property: Property, candidate: Candidate, budget: Budget): Counterexample | undefined {
    return new Examiner(this.propagator, candidate.store.values, budget).examine(property, candidate);
  }

  private record(property: Property, raw: Counterexample): void {
    const examine = (candidate: Candidate, budget: Budget): Counterexample | undefined =>
      this.examine(property, candidate, budget);
    this.spread(property, shrink(raw, examine, new Allowance(SHRINKING.total, SHRINKING.perTry)));
  }

  /** Keeps a shrunk counterexample, and with it refutes the related properties that it also breaks. */
  private spread(property: Property, counterexample: Counterexample): void {
    this.found.set(property, counterexample);
    const { store, solution } = counterexample;
    for (const related of RELATED[property]) {
      if (this.found.has(related)) continue;
      const domains = related === 'monotonic' || isAssignment(store.domains) ? store.domains : solution!;
      const candidate = { store: { values: store.values, domains }, stronger: solution };
      const derived = new Allowance(CONFIRMING, CONFIRMING).attempt((budget) =>
        this.examine(related, candidate, budget),
      );
      if (derived) this.spread(related, derived);
    }
  }
}
