// The claims from which the properties follow. docs/trust.md gives the argument for each.
import { plain, withoutNeeds } from '../ir/annotations.js';
import { definedAndTrue, definedness, finite } from '../ir/definedness.js';
import type { GuardedPropagator, Site } from '../ir/definition.js';
import { all, and, implies } from '../ir/logic.js';
import { inStore, onSolution, STRONGER } from '../ir/stores.js';
import { FALSE, make, num, TRUE, type Term } from '../ir/term.js';
import type { Claim } from '../smt/script.js';
import { isSettled } from './lasting.js';
import { promises } from './promises.js';
import type { Section, Step } from './steps.js';
import type { Property, Rewriting } from './verdict.js';

export interface Obligation extends Claim {
  readonly property: Property;
  /** What it claims, in words. */
  readonly claim: string;
  readonly site?: Site;
  /** The rewritings that its formulas came from. */
  readonly rewritings: readonly Rewriting[];
}

/** The two analyses that obligations draw on. */
export interface Analyses {
  /** Rewrites `accepts(instruction)` to C(P). */
  acceptance(instruction: Term): Rewriting;
  /** Rewrites `monotonic(instruction)` to a sufficient condition. */
  monotonicity(instruction: Term): Rewriting;
}

/** `claim` holds of each `tell`, `fail` and `post` that the plain instruction reaches, all on store 0. */
export function ofEachStep(instruction: Term, claim: (step: Term) => Term): Term {
  const [first, second] = instruction.args;
  switch (instruction.op) {
    case 'seq':
      return and(...instruction.args.map((next) => ofEachStep(next, claim)));
    case 'once':
      return implies(first, ofEachStep(second, claim));
    case 'forall':
      return all(first, ofEachStep(second, claim));
    default:
      return claim(instruction);
  }
}

/** The plain instruction changes nothing on store 0. Of a `post` it says nothing, so it may only be assumed. */
export function isIdle(instruction: Term): Term {
  return ofEachStep(instruction, ({ op, args }) => {
    if (op === 'tell') return make('subset', make('dom', args[0]), args[1]);
    return op === 'fail' ? FALSE : TRUE;
  });
}

/** The `tell`, `fail` or `post`, run on store 0, keeps the solution. */
export function keepsSolution(instruction: Term): Term {
  const [first, second] = instruction.args;
  if (instruction.op === 'tell') return make('member', make('sol', first), second);
  return instruction.op === 'post' ? make('solves', first) : FALSE;
}

/** The `tell` or `fail`, run on store 0, keeps all of the stronger store. */
export function keepsStronger(instruction: Term): Term {
  const [variable, allowed] = instruction.args;
  if (instruction.op !== 'tell') return FALSE;
  return make('subset', make('dom', make('at', num(STRONGER), variable)), allowed);
}

/** What has to hold for the step itself to be defined. */
export function stepDefinedness({ op, args }: Term): Term {
  if (op === 'need') return definedAndTrue(args[0]);
  if (op === 'forall') return and(definedness(args[0]), finite(withoutNeeds(args[0])));
  return and(...args.filter(({ type }) => type !== 'instr').map(definedness));
}

/** The plain operand is defined in the stronger store, and has the same value there or names the same entry. */
function staysTheSame(operand: Term): Term {
  if (isSettled(operand)) return TRUE;
  if (operand.op === 'apply') return and(...operand.args.map(staysTheSame));
  if (operand.type === 'vint' || operand.type === 'cstr') return staysTheSame(operand.args[1]);
  const equality = operand.type === 'int' ? 'eq' : operand.type === 'set' ? 'setEq' : 'iff';
  return and(inStore(STRONGER, definedness(operand)), make(equality, operand, inStore(STRONGER, operand)));
}

/** Whether the step posts a constraint argument on something that narrowing may change. */
export function postsOnMovingArguments({ instruction }: Step): boolean {
  return instruction.op === 'post' && !isSettled(withoutNeeds(instruction));
}

function nest(conditions: readonly Term[], instruction: Term): Term {
  return conditions.reduceRight((body, condition) => make('once', condition, body), instruction);
}

export class Obligations {
  constructor(
    private readonly propagator: GuardedPropagator,
    private readonly analyses: Analyses,
  ) {}

  private get checker(): Term {
    return onSolution(withoutNeeds(this.propagator.definition.checker!));
  }

  private obligation(
    about: Omit<Obligation, 'hypotheses' | 'rewritings'>,
    known: readonly Term[],
    from?: Rewriting,
  ): Obligation {
    const promised = promises(this.propagator.definition.requires, [about.goal, ...known], about.property === 'safe');
    return { ...about, hypotheses: [...promised, ...known], rewritings: from ? [from] : [] };
  }

  checkerIsDefined(): Obligation {
    const goal = definedness(onSolution(this.propagator.definition.checker!));
    return this.obligation({ property: 'safe', claim: 'the checker is defined', goal }, []);
  }

  isDefined(step: Step, withHistory: boolean): Obligation {
    const { site, instruction, context, established, history } = step;
    const about = { property: 'safe', claim: 'it is defined', site, goal: stepDefinedness(instruction) } as const;
    return this.obligation(about, [...context, ...established, ...(withHistory ? history() : [])]);
  }

  /** A callee reads its arguments afresh as it narrows, and nothing is known of one whose arguments change. */
  keepsArguments({ site, instruction, context, established, history }: Step, withHistory: boolean): Obligation {
    const goal = staysTheSame(withoutNeeds(instruction.args[0]));
    const about = { property: 'safe', claim: 'its arguments stay the same while it runs', site, goal } as const;
    return this.obligation(about, [...context, ...established, ...(withHistory ? history() : [])]);
  }

  /** What the monotonicity rules leave to be shown. */
  isMonotonic({ instruction, site, established }: Section): Obligation {
    const analysis = this.analyses.monotonicity(instruction);
    const about = { property: 'monotonic', claim: 'it is monotonic', site, goal: analysis.result } as const;
    return this.obligation(about, established, analysis);
  }

  /** A fixpoint of the propagator survives the step. With `alone`, only this step is known to leave it be. */
  keepsFixpoints(step: Step, alone: boolean): Obligation {
    const { site, conditions, context, established } = step;
    const instruction = plain(step.instruction);
    const idle = isIdle(alone ? nest(conditions, instruction) : plain(this.propagator.body));
    // A posted constraint is monotonic, so it is enough that the fixpoint posts it too.
    const isPostedThere = instruction.reads ? FALSE : inStore(STRONGER, and(...conditions));
    const goal = instruction.op === 'post' ? isPostedThere : keepsStronger(instruction);
    const about = { property: 'monotonic', claim: 'it keeps every fixpoint within the store', site, goal } as const;
    return this.obligation(about, [...context, ...established, inStore(STRONGER, idle)]);
  }

  acceptsSolutions({ site, conditions, instruction }: Step): Obligation {
    const analysis = this.analyses.acceptance(nest(conditions, plain(instruction)));
    const goal = onSolution(analysis.result);
    const about = { property: 'singletonCorrect', claim: 'it accepts every solution', site, goal } as const;
    return this.obligation(about, [this.checker], analysis);
  }

  keepsSolutions(step: Step, withHistory: boolean): Obligation {
    const { site, instruction, context, established, history } = step;
    const goal = keepsSolution(plain(instruction));
    const about = { property: 'correct', claim: 'it keeps every solution within the store', site, goal } as const;
    return this.obligation(about, [this.checker, ...context, ...established, ...(withHistory ? history() : [])]);
  }

  acceptsOnlySolutions(): Obligation {
    const analysis = this.analyses.acceptance(plain(this.propagator.body));
    const claim = 'every assignment that the propagator accepts is a solution';
    const about = { property: 'singletonComplete', claim, goal: this.checker } as const;
    return this.obligation(about, [onSolution(analysis.result)], analysis);
  }
}
