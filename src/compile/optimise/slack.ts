// `slack`. A condition for a loop to prune is split into what is the same in every turn and what is not. The second
// part is replaced by its extreme over all turns, and what results is tested once, before the loop.
import { abstract, instantiate, substitute } from '../../ir/binders.js';
import { isFinite } from '../../ir/finiteness.js';
import { and, or } from '../../ir/logic.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import { make, num, TRUE, type Term } from '../../ir/term.js';
import { flatten, mentions, subterms } from '../../ir/traverse.js';
import { mapLoops, termsIn, type Forall, type Plan, type Step } from '../plan.js';
import { constantPart } from '../reads.js';
import { isNumericAggregate } from './aggregates.js';
import type { Knowledge } from './knowledge.js';
import { prunes, withDivisionsSpared } from './pruning.js';
import { difference, negated, sumOf, type Summand } from './summands.js';

/** What is known within a turn. */
interface Context {
  readonly conditions: readonly Term[];
  /** Whether the test may use an aggregate that is not computed anyway. */
  readonly mayAdd: boolean;
}

class Slack {
  private readonly varying: ReadonlySet<Term>;
  /** Each sum over the other indices, as it is while nothing has changed. */
  private readonly sums = new Map<Term, Term>();

  constructor(
    private readonly loop: Forall,
    private readonly outer: readonly Forall[],
    private readonly knowledge: Knowledge,
    private readonly computed: readonly Term[],
  ) {
    this.varying = new Set([loop.index, ...loop.others.map(({ name }) => name)]);
    for (const { name, total } of loop.others) {
      if (total.op === 'sum') this.sums.set(name, make('sub', total, this.entryOf(total)));
    }
  }

  /** False only if no turn does anything. */
  async acts(steps: readonly Step[], context: Context): Promise<Term> {
    const tests: Term[] = [];
    for (const step of steps) if (!tests.includes(TRUE)) tests.push(await this.stepActs(step, context));
    return or(...tests.flatMap((test) => flatten('or', test)));
  }

  private async stepActs(step: Step, context: Context): Promise<Term> {
    if (step.kind === 'tell') {
      const test = await prunes(step, context.conditions, this.knowledge);
      return this.relaxed(substitute(test, this.sums), context);
    }
    if (step.kind !== 'once') return TRUE;
    const test = await this.relaxed(substitute(step.condition, this.sums), context);
    const conditions = [...context.conditions, ...constantPart(step.condition)];
    return and(test, await this.acts(step.body, { conditions, mayAdd: context.mayAdd && test === TRUE }));
  }

  private entryOf(aggregate: Term): Term {
    return instantiate(aggregate.args[1], this.loop.index);
  }

  private varies(term: Term): boolean {
    return subterms(term).some((part) => this.varying.has(part));
  }

  /** True if the formula is in some turn. */
  private async relaxed(formula: Term, context: Context): Promise<Term> {
    const [first, second] = formula.args;
    if (!this.varies(formula)) return this.knowledge.isTotal(formula, this.outer) ? formula : TRUE;
    if (formula.op === 'lt') return this.relaxed(make('gt', second, first), context);
    if (formula.op === 'le') return this.relaxed(make('ge', second, first), context);
    if (formula.op === 'eq') {
      return this.relaxed(and(make('ge', first, second), make('ge', second, first)), { ...context, mayAdd: false });
    }
    if (formula.op === 'and' || formula.op === 'or') {
      return (formula.op === 'and' ? and : or)(await this.relaxed(first, context), await this.relaxed(second, context));
    }
    if (formula.op !== 'gt' && formula.op !== 'ge') return TRUE;
    const [left, right] = [this.extreme(first, 'maxOver'), this.extreme(second, 'minOver')];
    const test = left && right ? make(formula.op, left, right) : await this.linear(formula, context);
    return test && this.knowledge.isTotal(test, this.outer) ? test : TRUE;
  }

  /** The extreme of a side that does not vary, or that is an extremum of the other entries. */
  private extreme(side: Term, wanted: Op): Term | undefined {
    const others = this.loop.others.find(({ name }) => name === side);
    if (others) return others.total.op === wanted ? others.total : others.runnerUp;
    return this.varies(side) ? undefined : side;
  }

  private async linear({ op, args: [left, right] }: Term, context: Context): Promise<Term | undefined> {
    if (!isFinite(left) || !isFinite(right)) return undefined;
    const summands = difference(left, right);
    const rest = summands.filter(({ term }) => !this.varies(term));
    const varying = summands.filter(({ term }) => this.varies(term));
    if (varying.every(({ term }) => term.op === 'b2i')) {
      const most = varying.reduce((total, { times }) => total + Math.max(times, 0), 0);
      return make(op, num(most), sumOf(negated(rest)));
    }
    const own = await this.unconditional(varying, context);
    if (!own) return undefined;
    const falls = own.every(({ times }) => times < 0);
    const entry = abstract(sumOf(falls ? negated(own) : own), this.loop.index);
    const extreme = make(falls ? 'minOver' : 'maxOver', this.loop.set, entry);
    if (!context.mayAdd && !this.computed.includes(extreme)) return undefined;
    return falls ? make(op, sumOf(rest), extreme) : make(op, extreme, sumOf(negated(rest)));
  }

  /**
   * A bound on the summands that is cheap and fits every turn. One with a product fits only the turns with one sign,
   * so the gap between the entries of two sums is tried in its place.
   */
  private async unconditional(own: Summand[], { conditions, mayAdd }: Context): Promise<Summand[] | undefined> {
    const value = sumOf(own);
    const isCheap = ({ op }: Term): boolean => !OPERATORS[op].binder && op !== 'pattern';
    if (!value.reads || !subterms(value).every(isCheap)) return undefined;
    if (!mentions(value, 'mul', 'div', 'floordiv', 'ceildiv')) return own;
    const sums = this.computed.filter(({ op, args, reach }) => op === 'sum' && args[0] === this.loop.set && !reach);
    if (!mayAdd || sums.length !== 2) return undefined;
    const [one, other] = sums.map((sum) => this.entryOf(sum));
    for (const gap of [difference(other, one), difference(one, other)]) {
      if (await this.knowledge.proves(conditions, make('le', value, sumOf(gap)))) return gap;
    }
    return undefined;
  }
}

export function withSlack(plan: Plan, knowledge: Knowledge): Promise<Step[]> {
  const computed = subterms(...termsIn(plan.steps), plan.entailed).filter(isNumericAggregate);
  return mapLoops(plan.steps, async (loop, outer) => {
    // A new aggregate pays only where it can join a loop that runs anyway.
    const mayAdd = loop.others.some(({ total }) => total.args[0] === loop.set);
    const conditions = constantPart(make('member', loop.index, loop.set));
    const guard = await new Slack(loop, outer, knowledge, computed).acts(loop.body, { conditions, mayAdd });
    // Elsewhere the product in the test could overflow where nothing else does.
    const body = mayAdd ? await withDivisionsSpared(loop.body, conditions, knowledge) : loop.body;
    return { ...loop, guard, body };
  });
}
