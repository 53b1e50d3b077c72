// `slack`. A condition for a loop to prune is split into what is the same in every turn and what is not. The second
// part is replaced by its extreme over all turns, and what results is tested once, before the loop.
import { abstract, instantiate, substitute } from '../../ir/binders.js';
import { isFinite } from '../../ir/finiteness.js';
import { and, or } from '../../ir/logic.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import { compareTerms, FALSE, INF, make, num, SUP, TRUE, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { termsIn, type Forall, type Step, type Tell } from '../plan.js';
import { isNumericAggregate } from './all-but-one.js';
import type { Knowledge } from './knowledge.js';

/** Terms with their signs. */
type Summands = Map<Term, number>;

function summandsOf(term: Term, sign: number, into: Summands): Summands {
  const [first, second] = term.args;
  if (term.op === 'neg') return summandsOf(first, -sign, into);
  if (term.op !== 'add' && term.op !== 'sub') return into.set(term, (into.get(term) ?? 0) + sign);
  return summandsOf(second, term.op === 'add' ? sign : -sign, summandsOf(first, sign, into));
}

function sumOf(summands: readonly [Term, number][]): Term {
  const sorted = summands.toSorted(([left, a], [right, b]) => b - a || compareTerms(left, right));
  const units = sorted.flatMap(([term, times]) => Array.from({ length: Math.abs(times) }, () => ({ term, times })));
  if (units.length === 0) return num(0);
  const [{ term: first, times: sign }, ...rest] = units;
  const start = sign > 0 ? first : make('neg', first);
  return rest.reduce((total, { term, times }) => make(times > 0 ? 'add' : 'sub', total, term), start);
}

function negated(summands: readonly [Term, number][]): [Term, number][] {
  return summands.map(([term, times]) => [term, -times]);
}

function prunes({ variable, set }: Tell): Term {
  if (set.op !== 'range') return TRUE;
  const [low, high] = set.args;
  const raises = low === INF ? FALSE : make('gt', low, make('min', variable));
  return or(raises, high === SUP ? FALSE : make('gt', make('max', variable), high));
}

const TURNED: Partial<Record<Op, Op>> = { lt: 'gt', le: 'ge' };

class Slack {
  private readonly varying: ReadonlySet<Term>;
  /** Each sum over the other indices, as it is while nothing has changed. */
  private readonly sums: ReadonlyMap<Term, Term>;

  constructor(
    private readonly loop: Forall,
    private readonly outer: readonly Forall[],
    private readonly knowledge: Knowledge,
    private readonly computed: ReadonlySet<Term>,
  ) {
    this.varying = new Set([loop.index, ...loop.others.map(({ name }) => name)]);
    const sums = loop.others.filter(({ total }) => total.op === 'sum');
    this.sums = new Map(
      sums.map(({ name, total }) => [name, make('sub', total, instantiate(total.args[1], loop.index))]),
    );
  }

  /** False only if no turn does anything. `mayAdd` allows an aggregate that is not computed anyway. */
  acts(steps: readonly Step[], mayAdd: boolean): Term {
    const conditions = steps.map((step) => {
      if (step.kind === 'tell') return this.relaxed(substitute(prunes(step), this.sums), mayAdd);
      if (step.kind !== 'once') return TRUE;
      const condition = this.relaxed(substitute(step.condition, this.sums), mayAdd);
      return and(condition, this.acts(step.body, mayAdd && condition === TRUE));
    });
    return or(...conditions);
  }

  private varies(term: Term): boolean {
    return subterms(term).some((part) => this.varying.has(part));
  }

  /** True if the formula is in some turn. */
  private relaxed(formula: Term, mayAdd: boolean): Term {
    const [first, second] = formula.args;
    if (!this.varies(formula)) return this.knowledge.isTotal(formula, this.outer) ? formula : TRUE;
    const turned = TURNED[formula.op];
    if (turned) return this.relaxed(make(turned, second, first), mayAdd);
    if (formula.op === 'and' || formula.op === 'or') {
      return (formula.op === 'and' ? and : or)(this.relaxed(first, mayAdd), this.relaxed(second, mayAdd));
    }
    if (formula.op === 'eq')
      return and(...[make('ge', first, second), make('ge', second, first)].map((half) => this.relaxed(half, false)));
    if (formula.op !== 'gt' && formula.op !== 'ge') return TRUE;
    const [left, right] = [this.extreme(first, 'maxOver'), this.extreme(second, 'minOver')];
    const test = left && right ? make(formula.op, left, right) : this.linear(formula, mayAdd);
    return test && this.knowledge.isTotal(test, this.outer) ? test : TRUE;
  }

  /** The extreme of a side that does not vary, or that is an extremum of the other entries. */
  private extreme(side: Term, wanted: Op): Term | undefined {
    const others = this.loop.others.find(({ name }) => name === side);
    if (others) return others.total.op === wanted ? others.total : others.runnerUp;
    return this.varies(side) ? undefined : side;
  }

  private linear({ op, args: [left, right] }: Term, mayAdd: boolean): Term | undefined {
    if (!isFinite(left) || !isFinite(right)) return undefined;
    const summands = [...summandsOf(right, -1, summandsOf(left, 1, new Map()))].filter(([, times]) => times !== 0);
    const own = summands.filter(([term]) => this.varies(term));
    const rest = summands.filter(([term]) => !this.varies(term));
    if (own.every(([term]) => term.op === 'b2i')) {
      return make(op, num(own.reduce((most, [, times]) => most + Math.max(times, 0), 0)), sumOf(negated(rest)));
    }
    const isCheap = (part: Term): boolean => !OPERATORS[part.op].binder && part.op !== 'pattern';
    if (!sumOf(own).reads || !subterms(sumOf(own)).every(isCheap)) return undefined;
    const falls = own.every(([, times]) => times < 0);
    const entry = abstract(sumOf(falls ? negated(own) : own), this.loop.index);
    const extreme = make(falls ? 'minOver' : 'maxOver', this.loop.set, entry);
    if (!mayAdd && !this.computed.has(extreme)) return undefined;
    return falls ? make(op, sumOf(rest), extreme) : make(op, extreme, sumOf(negated(rest)));
  }
}

export function withSlack(root: readonly Step[], knowledge: Knowledge): Step[] {
  const computed = new Set(subterms(...termsIn(root)).filter(isNumericAggregate));
  const visit = (steps: readonly Step[], outer: readonly Forall[]): Step[] =>
    steps.map((step) => {
      if (step.kind === 'once') return { ...step, body: visit(step.body, outer) };
      if (step.kind !== 'forall') return step;
      // A new aggregate pays only where it can join a loop that runs anyway.
      const mayAdd = step.others.some(({ total }) => total.args[0] === step.set);
      const guard = new Slack(step, outer, knowledge, computed).acts(step.body, mayAdd);
      return { ...step, guard, body: visit(step.body, [...outer, step]) };
    });
  return visit(root, []);
}
