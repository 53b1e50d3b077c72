// How the six properties follow from obligations. Proving and replaying both go through here.
import type { GuardedPropagator } from '../ir/definition.js';
import { Obligations, postsOnMovingArguments, type Analyses, type Obligation } from './obligations.js';
import { narrows, sectionsOf, type Section, type Step } from './steps.js';
import type { Property } from './verdict.js';

export type Outcome =
  | { readonly shown: true; readonly by: 'rules' | 'smt'; readonly from: readonly Obligation[] }
  | { readonly shown: false; readonly open: Obligation; readonly reason: string };

/** `rules` asks whether rewriting alone settles the obligation, `any` allows Z3 too. */
export type Means = 'rules' | 'any';
export type Settle = (obligation: Obligation, means: Means) => Promise<Outcome>;
type Proof = () => Promise<Outcome>;

/** Stops at the first that is not shown. */
async function each(proofs: readonly Proof[]): Promise<Outcome> {
  const from: Obligation[] = [];
  let by: 'rules' | 'smt' = 'rules';
  for (const proof of proofs) {
    const outcome = await proof();
    if (!outcome.shown) return outcome;
    from.push(...outcome.from);
    if (outcome.by === 'smt') by = 'smt';
  }
  return { shown: true, by, from };
}

/** If neither is shown, the first one's failure is the one to report. */
async function either(first: Proof, second: Proof): Promise<Outcome> {
  const outcome = await first();
  if (outcome.shown) return outcome;
  const other = await second();
  return other.shown ? other : outcome;
}

export class Argument {
  private readonly sections: readonly Section[];
  private readonly obligations: Obligations;
  private readonly built = new Map<Step | Section | undefined, Map<string, Obligation>>();

  constructor(
    private readonly propagator: GuardedPropagator,
    analyses: Analyses,
    private readonly settle: Settle,
  ) {
    this.sections = sectionsOf(propagator);
    this.obligations = new Obligations(propagator, analyses);
  }

  /** The outcome for a property. Every other property rests on `safe`. */
  prove(property: Property): Promise<Outcome> {
    const proofs: Record<Property, Proof[]> = {
      safe: [],
      monotonic: [() => this.monotonic()],
      singletonCorrect: [() => this.singletonCorrect()],
      singletonComplete: [() => this.singletonComplete()],
      correct: [() => this.correct()],
      checking: [() => this.singletonCorrect(), () => this.singletonComplete()],
    };
    return each([() => this.safe(), ...proofs[property]]);
  }

  /** Builds each obligation once, so that `settle` can remember it. */
  private show(
    part: Step | Section | undefined,
    name: string,
    build: () => Obligation,
    means: Means = 'any',
  ): Promise<Outcome> {
    if (!this.built.has(part)) this.built.set(part, new Map());
    const known = this.built.get(part)!;
    if (!known.has(name)) known.set(name, build());
    return this.settle(known.get(name)!, means);
  }

  /** Earlier stores make a claim much larger, so they are brought in only if it fails without them. */
  private async withHistoryIfNeeded(
    step: Step,
    name: string,
    build: (withHistory: boolean) => Obligation,
  ): Promise<Outcome> {
    const outcome = await this.show(step, name, () => build(false));
    if (outcome.shown || step.history().length === 0) return outcome;
    return this.show(step, `${name} with history`, () => build(true));
  }

  private everyStep(sections: readonly Section[], prove: (step: Step) => Promise<Outcome>): Promise<Outcome> {
    return each(sections.flatMap(({ steps }) => steps.filter(narrows)).map((step) => () => prove(step)));
  }

  private everySection(prove: (section: Section) => Promise<Outcome>): Promise<Outcome> {
    return each(this.sections.map((section) => () => prove(section)));
  }

  private safe(): Promise<Outcome> {
    const { obligations } = this;
    const steps = this.sections.flatMap((section) => section.steps);
    const proofs = steps.map(
      (step) => () => this.withHistoryIfNeeded(step, 'safe', (history) => obligations.isDefined(step, history)),
    );
    for (const step of steps.filter(postsOnMovingArguments)) {
      proofs.push(() => this.withHistoryIfNeeded(step, 'same', (history) => obligations.keepsArguments(step, history)));
    }
    if (this.propagator.definition.checker)
      proofs.push(() => this.show(undefined, 'safe', () => obligations.checkerIsDefined()));
    return each(proofs);
  }

  private followsMonotonicityRules(section: Section, means: Means): Promise<Outcome> {
    return this.show(section, 'monotonic', () => this.obligations.isMonotonic(section), means);
  }

  private keepsFixpoints(step: Step): Promise<Outcome> {
    return either(
      () => this.show(step, 'fixpoint alone', () => this.obligations.keepsFixpoints(step, true)),
      () => this.show(step, 'fixpoint', () => this.obligations.keepsFixpoints(step, false)),
    );
  }

  private monotonic(): Promise<Outcome> {
    return this.everySection((section) =>
      either(
        () => this.followsMonotonicityRules(section, 'any'),
        () => this.everyStep([section], (step) => this.keepsFixpoints(step)),
      ),
    );
  }

  private acceptsSolutions(step: Step, means: Means = 'any'): Promise<Outcome> {
    return this.show(step, 'accepts', () => this.obligations.acceptsSolutions(step), means);
  }

  private keepsSolutions(step: Step): Promise<Outcome> {
    return this.withHistoryIfNeeded(step, 'keeps', (history) => this.obligations.keepsSolutions(step, history));
  }

  /** A step that keeps the solutions within every store keeps them in an assignment too. */
  private singletonCorrect(): Promise<Outcome> {
    return this.everySection(async (section) => {
      const byRules = await this.everyStep([section], (step) => this.acceptsSolutions(step, 'rules'));
      if (byRules.shown) return byRules;
      return either(
        () => this.everyStep([section], (step) => this.acceptsSolutions(step)),
        () => this.everyStep([section], (step) => this.keepsSolutions(step)),
      );
    });
  }

  private singletonComplete(): Promise<Outcome> {
    return this.show(undefined, 'complete', () => this.obligations.acceptsOnlySolutions());
  }

  /** The paper's route, monotonic and singleton-correct, comes first wherever the rules find a section monotonic. */
  private async sectionIsCorrect(section: Section): Promise<Outcome> {
    const directly: Proof = () => this.everyStep([section], (step) => this.keepsSolutions(step));
    const byMonotonicity: Proof = () =>
      each([
        () => this.followsMonotonicityRules(section, 'any'),
        () => this.everyStep([section], (step) => this.acceptsSolutions(step)),
      ]);
    const isMonotonic = (await this.followsMonotonicityRules(section, 'rules')).shown;
    return isMonotonic ? either(byMonotonicity, directly) : either(directly, byMonotonicity);
  }

  private correct(): Promise<Outcome> {
    return this.everySection((section) => this.sectionIsCorrect(section));
  }
}
