// A propagator between the optimiser and the lowering: its instructions as a tree, with what was found out about them.
import { abstract, instantiate, substitute } from '../ir/binders.js';
import { make, param, TRUE, type Term } from '../ir/term.js';

/**
 * When a change made by a tell calls for another pass: also only if it fixed the variable, or if a new bound fell
 * into a hole.
 */
export type Repeat = 'always' | 'never' | 'ifFixed' | 'ifHole';

export interface Tell {
  readonly kind: 'tell';
  readonly variable: Term;
  readonly set: Term;
  readonly repeat: Repeat;
}

export interface Once {
  readonly kind: 'once';
  readonly condition: Term;
  readonly body: readonly Step[];
}

/** An aggregate over every index of a loop but the present one, as it was when the loop began. */
export interface Others {
  /** Stands for it in the loop's body. */
  readonly name: Term;
  /** The `sum`, `minOver` or `maxOver` over every index. */
  readonly total: Term;
  /** Stands, in the loop's guard, for the extremum that is left without the best entry. */
  readonly runnerUp?: Term;
}

export interface Forall {
  readonly kind: 'forall';
  /** The parameter that stands for the index in the body. */
  readonly index: Term;
  readonly set: Term;
  readonly body: readonly Step[];
  readonly others: readonly Others[];
  /** Where it is false, the loop would change nothing. */
  readonly guard: Term;
}

export type Step = Tell | Once | Forall | { readonly kind: 'fail' };

/** Arrays of one length whose decided rows leave the propagator. */
export interface Rows {
  readonly columns: readonly Term[];
  /** Sees the row as `bound(0)`. Once true it stays so, and the row adds the same to every aggregate for ever. */
  readonly decided: Term;
  /** The aggregates over the rows. Those in one list get the same from a decided row, so they share a constant. */
  readonly folded: readonly (readonly Term[])[];
  /** The steps are one loop over the rows, in which only a decided row has a turn, and only once. */
  readonly leaveAfterTurn?: boolean;
}

export interface Plan {
  /** No variable stands in two positions. */
  readonly distinct: boolean;
  readonly steps: readonly Step[];
  /** Defined on every store. Where it is true, the propagator will never prune again. */
  readonly entailed: Term;
  /** Aggregates that are computed in one loop. They are defined on every store. */
  readonly groups: readonly (readonly Term[])[];
  readonly rows?: Rows;
}

/** The instruction, which is `plain`, with a parameter of its own for the index of each `forall`. */
export function stepsOf(instruction: Term): Step[] {
  let loops = 0;
  const convert = (term: Term): Step[] => {
    const [first, second] = term.args;
    switch (term.op) {
      case 'seq':
        return term.args.flatMap(convert);
      case 'fail':
        return [{ kind: 'fail' }];
      case 'tell':
        return [{ kind: 'tell', variable: first, set: second, repeat: 'always' }];
      case 'once':
        return [{ kind: 'once', condition: first, body: convert(second) }];
      case 'forall': {
        const index = param(`#loop${++loops}`, 'int');
        const body = convert(instantiate(second, index));
        return [{ kind: 'forall', index, set: first, body, others: [], guard: TRUE }];
      }
      default:
        throw new Error(`${term.op} cannot be compiled`);
    }
  };
  return convert(instruction);
}

/** The inverse of `stepsOf`, for steps without `others`. */
export function instructionOf(steps: readonly Step[]): Term {
  const instructions = steps.map((step) => {
    switch (step.kind) {
      case 'tell':
        return make('tell', step.variable, step.set);
      case 'once':
        return make('once', step.condition, instructionOf(step.body));
      case 'forall':
        return make('forall', step.set, abstract(instructionOf(step.body), step.index));
      default:
        return make('fail');
    }
  });
  return instructions.length === 1 ? instructions[0] : make('seq', ...instructions);
}

/** Puts each of two loops' indices in the other's place. */
export function exchanging(one: Term, other: Term): (term: Term) => Term {
  const replacements = new Map<Term, Term>().set(one, other).set(other, one);
  return (term) => substitute(term, replacements);
}

/** Nested ones too, in the order of the text. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...('body' in step ? allSteps(step.body) : [])]);
}

export function tellsIn(steps: readonly Step[]): Tell[] {
  return allSteps(steps).filter((step) => step.kind === 'tell');
}

/** What the step itself evaluates, without its body. */
export function ownTerms(step: Step): Term[] {
  switch (step.kind) {
    case 'tell':
      return [step.variable, step.set];
    case 'once':
      return [step.condition];
    case 'forall':
      return [step.set, step.guard, ...step.others.map(({ total }) => total)];
    default:
      return [];
  }
}

export function termsIn(steps: readonly Step[]): Term[] {
  return allSteps(steps).flatMap(ownTerms);
}

/** Changes the variables, sets and conditions of the steps and of those within them. */
export function mapTerms(steps: readonly Step[], change: (term: Term) => Term): Step[] {
  return steps.map((step) => {
    switch (step.kind) {
      case 'tell':
        return { ...step, variable: change(step.variable), set: change(step.set) };
      case 'once':
        return { ...step, condition: change(step.condition), body: mapTerms(step.body, change) };
      case 'forall':
        return { ...step, set: change(step.set), body: mapTerms(step.body, change) };
      default:
        return step;
    }
  });
}

/** Changes each loop, and then the loops within what it has become. `outer` are the loops around it. */
export async function mapLoops(
  steps: readonly Step[],
  change: (loop: Forall, outer: readonly Forall[]) => Promise<Forall>,
  outer: readonly Forall[] = [],
): Promise<Step[]> {
  const changed: Step[] = [];
  for (const step of steps) {
    const next = step.kind === 'forall' ? await change(step, outer) : step;
    const around = next.kind === 'forall' ? [...outer, next] : outer;
    changed.push('body' in next ? { ...next, body: await mapLoops(next.body, change, around) } : next);
  }
  return changed;
}
