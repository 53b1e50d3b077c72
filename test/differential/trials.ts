// A trial is an instance with what the reference interpreter and the checker say about it.
import { Budget, OutOfSteps } from '../../src/semantics/errors.js';
import { evaluate } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { propagate } from '../../src/semantics/propagate.js';
import { isAssignment, isWithin, type Domains, type Store } from '../../src/semantics/store.js';
import { Random } from '../../src/support/random.js';
import { drawMeeting, drawStore, isWide, meets, range, type Limits, type Scale } from './instances.js';
import type { Subject } from './subjects.js';

export const RELATIONS = ['<=', '>=', '!=', '='] as const;

/** A decision, as a search would take it. */
export interface Step {
  readonly variable: number;
  readonly relation: (typeof RELATIONS)[number];
  readonly value: number;
}

/** What must be left after posting, or after a step. No domains means failure. */
export interface Stage {
  readonly domains: Domains | undefined;
  /** Otherwise the solver may keep more. */
  readonly exact: boolean;
}

/** A driver posts the constraint, takes the steps, undoes them, and then counts the solutions if they are known. */
export interface Trial {
  readonly subject: Subject;
  readonly scale: Scale;
  readonly store: Store;
  readonly breaksRequires: boolean;
  readonly steps: readonly Step[];
  readonly stages: readonly Stage[];
  readonly solutions: number | undefined;
  /** Varies the order of search, and whatever else a driver is free to choose. */
  readonly seed: number;
}

const SCALES: readonly Scale[] = [
  ...(['small', 'extreme', 'small', 'wide', 'small'] as const),
  ...(['long', 'small', 'sparse', 'small', 'small'] as const),
];
const MOST_ASSIGNMENTS = 600;
/** A propagator that walks a wide domain, or creeps through it, runs out of these and is not tried on it. */
const STEPS_PER_FIXPOINT = 30_000;
const ATTEMPTS = 25;

function assignments(domains: Domains): Domains[] {
  let found: Domains[] = [[]];
  for (const domain of domains) {
    const singletons = [...domain.values()].map((value) => IntSet.range(value, value));
    found = found.flatMap((start) => singletons.map((singleton) => [...start, singleton]));
  }
  return found;
}

function isSolution({ definition }: Subject, { values }: Store, domains: Domains): boolean {
  return evaluate(definition.checker!, { values, domains }, { budget: new Budget(STEPS_PER_FIXPOINT) }) as boolean;
}

function bruteForce(subject: Subject, store: Store): Domains[] | undefined {
  if (store.domains.reduce((product, { size }) => product * size, 1n) > MOST_ASSIGNMENTS) return undefined;
  return assignments(store.domains).filter((assignment) => isSolution(subject, store, assignment));
}

export function allowedBy({ relation, value }: Step): IntSet {
  const point = BigInt(value);
  const allowed = {
    '<=': IntSet.range(-Infinity, point),
    '>=': IntSet.range(point, Infinity),
    '!=': IntSet.range(point, point).complement(),
    '=': IntSet.range(point, point),
  };
  return allowed[relation];
}

function narrowed(domains: Domains, step: Step): Domains {
  return domains.with(step.variable, domains[step.variable].inter(allowedBy(step)));
}

function hull(solutions: readonly Domains[]): Domains | undefined {
  return solutions[0]?.map((_, variable) => IntSet.of(solutions.map((solution) => solution[variable].min)));
}

/** Follows the reference interpreter from the root down to an assignment or a failure. */
class Dive {
  readonly steps: Step[] = [];
  readonly stages: Stage[] = [];
  private fixpoint: Domains | undefined;
  /** The domains as the steps alone leave them. */
  private decided: Domains;
  /** Whether the solver may have put off a hole that it cannot afford. */
  private mayLag = false;

  constructor(
    private readonly subject: Subject,
    private readonly store: Store,
    private readonly solutions: readonly Domains[] | undefined,
    private readonly limits: Limits,
  ) {
    this.decided = store.domains;
    this.settle(store.domains);
  }

  descend(random: Random): void {
    const gentleSteps = random.between(1, 6);
    while (this.fixpoint && !isAssignment(this.decided)) {
      const isGentle = this.steps.length < gentleSteps && !isAssignment(this.fixpoint);
      const domains = isGentle ? this.fixpoint : this.decided;
      const variable = random.pick([...domains.keys()].filter((id) => !domains[id].isSingleton));
      const step = this.stepOn(variable, isGentle, random);
      this.steps.push(step);
      this.decided = narrowed(this.decided, step);
      this.settle(narrowed(this.fixpoint, step));
    }
  }

  private stepOn(variable: number, isGentle: boolean, random: Random): Step {
    const domain = this.fixpoint![variable];
    const near = domain.inter(range(-6, 9));
    const [low, high] = random.pick((isWide(domain) && !near.isEmpty && random.chance(0.6) ? near : domain).ranges);
    const value = random.between(Number(low), Number(high));
    const relation = isGentle ? random.pick(RELATIONS) : '=';
    const isUnaffordable = relation === '!=' && isWide(this.decided[variable]) && !this.limits.wideHoles;
    return { variable, relation: isUnaffordable ? '=' : relation, value };
  }

  private settle(start: Domains): void {
    const { subject, store } = this;
    const current = [...start];
    this.fixpoint = propagate(
      subject.guarded.body,
      { values: store.values, domains: start },
      {
        budget: new Budget(STEPS_PER_FIXPOINT),
        onNarrow: ({ variable, removed }) => {
          if (!variable || this.limits.wideHoles) return;
          const domain = (current[variable.id] = current[variable.id].minus(removed!));
          // The few values of `univ minus {a, b}` may go one by one, and the first can make a hole.
          const isList = removed!.size > 1n && removed!.size < 5n;
          this.mayLag ||= isWide(domain) && (domain.ranges.length > 1 || isList);
        },
      },
    );
    this.stages.push(this.stage());
  }

  private stage(): Stage {
    const { subject, decided } = this;
    if (isAssignment(decided)) {
      return { domains: isSolution(subject, this.store, decided) ? decided : undefined, exact: true };
    }
    if (subject.monotonic) return { domains: this.fixpoint, exact: !this.mayLag };
    // Without the list of solutions, the assignment at the end of the dive still shows a loss.
    return { domains: hull(this.solutions?.filter((solution) => isWithin(solution, decided)) ?? []), exact: false };
  }
}

/** The trial on a store that meets `requires`. Throws `OutOfSteps`. */
export function trialOn(subject: Subject, store: Store, scale: Scale, limits: Limits, random: Random): Trial {
  const solutions = bruteForce(subject, store);
  const dive = new Dive(subject, store, solutions, limits);
  dive.descend(random);
  const { steps, stages } = dive;
  const seed = random.between(0, 9999);
  return { subject, scale, store, breaksRequires: false, steps, stages, solutions: solutions?.length, seed };
}

/** Tries until a trial is good enough, and otherwise gives the last one that could be made. */
function attempt(make: () => Trial | undefined, isGood: (trial: Trial) => boolean): Trial[] {
  let last: Trial | undefined;
  for (let count = 0; count < ATTEMPTS && !(last && isGood(last)); count++) {
    try {
      last = make() ?? last;
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
    }
  }
  return last ? [last] : [];
}

function meetingTrial(subject: Subject, scale: Scale, limits: Limits, random: Random): Trial[] {
  // Most random stores fail at once, which tests little.
  const mayFail = random.chance(0.2);
  const make = (): Trial | undefined => {
    const store = drawMeeting(subject.definition, scale, limits, random);
    return store && trialOn(subject, store, scale, limits, random);
  };
  return attempt(make, ({ steps, solutions }) => mayFail || (steps.length > 0 && solutions !== 0));
}

function breakingTrial(subject: Subject, limits: Limits, random: Random): Trial[] {
  const make = (): Trial | undefined => {
    const store = drawStore(subject.definition, 'small', limits, random);
    if (meets(subject.definition.requires, store)) return undefined;
    return {
      subject,
      scale: 'small',
      store,
      breaksRequires: true,
      steps: [],
      stages: [],
      solutions: undefined,
      seed: 0,
    };
  };
  return attempt(make, () => true);
}

/** A generator of its own for each label, so that a trial stays the same when others are filtered out. */
export function randomFor(label: string): Random {
  return new Random([...label].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 16_777_619), 1));
}

const made = new Map<string, Trial[]>();

/** About `count` trials that meet `requires`, and a few that break it. Targets share those that suit them all. */
export function trialsFor(subject: Subject, count: number, limits: Limits, seed: string): Trial[] {
  const once = (label: string, make: (random: Random) => Trial[]): Trial[] => {
    const key = `${seed} ${subject.label} ${label}`;
    if (!made.has(key)) made.set(key, make(randomFor(key)));
    return made.get(key)!;
  };
  return Array.from({ length: count }, (_, number) => {
    const scale = SCALES[number % SCALES.length];
    const label = `${number} ${scale === 'extreme' ? limits.largest : ''} ${scale === 'wide' && limits.wideHoles}`;
    const trials = once(label, (random) => meetingTrial(subject, scale, limits, random));
    if (number % 5 !== 0 || subject.definition.requires.op === 'true') return trials;
    return [...trials, ...once(`${number} broken`, (random) => breakingTrial(subject, limits, random))];
  }).flat();
}
