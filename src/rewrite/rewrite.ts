// The strategy: innermost first, to a fixpoint. Nothing is remembered from one call to the next, so a result
// never depends on what was rewritten before.
import { FALSE, TRUE, withArgs, type Term } from '../ir/term.js';
import { fill } from './bindings.js';
import { chain, operandsOf, withOperands } from './chains.js';
import type { Derivation, Ending, Step } from './derivation.js';
import { firstMatch, type Match } from './match.js';
import type { Matching, Mechanism, RewriteSystem, Rule } from './system.js';

const DEFAULT_BUDGET = 20_000;
const MAX_NESTING = 700;
const MAX_GROWTH = 200_000;
const MAX_CONDITION_DEPTH = 24;
const STEPS_REPORTED = 12;

/** How a term came to its normal form. Outcomes are shared, so a trace is complete even where work was saved. */
interface Outcome {
  readonly term: Term;
  readonly history: readonly (Step | Outcome)[];
}

class Stop {
  constructor(
    readonly kind: 'loop' | 'budget',
    readonly steps: readonly Step[],
  ) {}
}

/** A side condition needs the very term that it is a condition for. */
class Circular {}

export function rewrite(system: RewriteSystem, start: Term, budget = DEFAULT_BUDGET): Derivation {
  try {
    const outcome = new Rewriter(system, new Effort(budget, start)).normalise(start);
    return { start, term: outcome.term, steps: stepsOf(outcome), ending: { kind: 'fixpoint' } };
  } catch (stop) {
    if (!(stop instanceof Stop)) throw stop;
    const ending: Ending = { kind: stop.kind, rules: [...new Set(stop.steps.map((step) => step.rule.name))].sort() };
    return { start, term: start, steps: stop.steps, ending };
  }
}

/** The term with `change` applied to each operand. */
export function mapOperands(term: Term, { unordered }: Matching, change: (operand: Term) => Term): Term {
  if (term.args.length === 0) return term;
  return unordered ? withOperands(term, operandsOf(term).map(change)) : withArgs(term, term.args.map(change));
}

/** What a rule makes of a term that it has matched. */
export function replacement(rule: Rule, { bindings, rest }: Match): Term {
  const right = fill(rule.right, bindings);
  return rest.length === 0 ? right : chain(rule.left.op, [right, ...rest]);
}

function stepsOf(root: Outcome): Step[] {
  const steps: Step[] = [];
  const seen = new Set<Step | Outcome>();
  const visit = (entry: Step | Outcome): void => {
    if (seen.has(entry)) return;
    seen.add(entry);
    if ('history' in entry) entry.history.forEach(visit);
    else steps.push(entry);
  };
  visit(root);
  return steps;
}

/** The limits of one call, which its side conditions share. */
class Effort {
  readonly taken: Step[] = [];
  nesting = 0;
  conditionDepth = 0;

  constructor(
    private remaining: number,
    private readonly start: Term,
  ) {}

  /** Trying a side condition costs as much as taking a step. */
  spend(on: Term): void {
    const tooLarge = on.size > this.start.size * 16 + MAX_GROWTH || on.depth > this.start.depth + MAX_NESTING;
    if (--this.remaining < 0 || tooLarge || this.nesting > this.start.depth + MAX_NESTING) {
      throw new Stop('budget', this.taken.slice(-STEPS_REPORTED));
    }
  }
}

class Rewriter {
  private readonly outcomes = new Map<Term, Outcome>();
  /** The terms being rewritten, with the state of the effort when each was begun. */
  private readonly pending = new Map<Term, { steps: number; conditionDepth: number }>();
  private conditionRewriter: Rewriter | undefined;

  constructor(
    private readonly system: RewriteSystem,
    private readonly effort: Effort,
  ) {}

  normalise(term: Term): Outcome {
    const known = this.outcomes.get(term);
    if (known) return known;
    const { effort } = this;
    const begun = this.pending.get(term);
    if (begun && begun.conditionDepth < effort.conditionDepth) throw new Circular();
    if (begun) throw new Stop('loop', effort.taken.slice(begun.steps));

    this.pending.set(term, { steps: effort.taken.length, conditionDepth: effort.conditionDepth });
    effort.nesting++;
    try {
      const outcome = this.reduce(term);
      this.outcomes.set(term, outcome);
      return outcome;
    } finally {
      effort.nesting--;
      this.pending.delete(term);
    }
  }

  private reduce(term: Term): Outcome {
    const history: (Step | Outcome)[] = [];
    const follow = (part: Term): Term => {
      const outcome = this.normalise(part);
      if (outcome.history.length > 0) history.push(outcome);
      return outcome.term;
    };

    let step = this.byMechanism(term, 'outside');
    if (!step) {
      const rebuilt = mapOperands(term, this.system.options, follow);
      if (rebuilt !== term) return { term: follow(rebuilt), history };
      step = this.byMechanism(term, 'first') ?? this.byRule(term) ?? this.byMechanism(term, 'last');
    }
    if (!step) return { term, history };
    this.effort.taken.push(step);
    this.effort.spend(step.after);
    history.push(step);
    return { term: follow(step.after), history };
  }

  private byMechanism(before: Term, stage: Mechanism['stage']): Step | undefined {
    for (const mechanism of this.system.mechanismsFor(before)) {
      const after = mechanism.stage === stage ? mechanism.apply(before) : undefined;
      if (after && after !== before) return { rule: mechanism, before, after, condition: [] };
    }
    return undefined;
  }

  private byRule(before: Term): Step | undefined {
    for (const rule of this.system.rulesFor(before)) {
      const step = firstMatch(rule.left, before, this.system.options, (match): Step | undefined => {
        const condition = rule.condition === TRUE ? [] : this.establish(fill(rule.condition, match.bindings));
        return condition && { rule, before, after: replacement(rule, match), match, condition };
      });
      if (step) return step;
    }
    return undefined;
  }

  /** The steps that take a side condition to `true`, if there are any. */
  private establish(condition: Term): Step['condition'] | undefined {
    const { effort } = this;
    if (effort.conditionDepth >= MAX_CONDITION_DEPTH) return undefined;
    if (!this.outcomes.has(condition)) effort.spend(condition);
    const taken = effort.taken.length;
    effort.conditionDepth++;
    try {
      const outcomes = [this.normalise(condition)];
      const { term } = outcomes[0];
      const { conditions } = this.system.options;
      if (conditions && term !== TRUE && term !== FALSE) {
        this.conditionRewriter ??= new Rewriter(conditions(), effort);
        outcomes.push(this.conditionRewriter.normalise(term));
      }
      return outcomes.at(-1)?.term === TRUE ? outcomes.map(stepsOf) : undefined;
    } catch (error) {
      if (error instanceof Circular) return undefined;
      throw error;
    } finally {
      effort.conditionDepth--;
      effort.taken.length = taken;
    }
  }
}
