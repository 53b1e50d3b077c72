// `all-but-one`. An aggregate over every index of a loop but the present one follows from the total.
//
// If each turn touches only its own row, the total is taken once, before the loop. A turn then runs on a store whose
// other rows are as they were at that time. That store is a real one, weaker than the present, and each tell is
// proved for every such store; a row that has changed since makes the pass repeat. Otherwise the total is computed
// again after each change.
import { instantiate, mapUnderBinders } from '../../ir/binders.js';
import { isFinite } from '../../ir/finiteness.js';
import { not } from '../../ir/logic.js';
import type { Op } from '../../ir/operators.js';
import { make, num, param, pattern, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { enclosingArrays } from '../index-sets.js';
import { allSteps, mapTerms, tellsIn, termsIn, type Forall, type Others, type Step } from '../plan.js';
import { parameterOf, readsOf } from '../reads.js';
import type { Knowledge } from './knowledge.js';

const COMBINERS: Partial<Record<Op, Op>> = { sum: 'add', minOver: 'min2', maxOver: 'max2' };
const MIRRORED: Partial<Record<Op, Op>> = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' };

export function isNumericAggregate(term: Term): boolean {
  return COMBINERS[term.op] !== undefined;
}

/** The quantifier as a count of the entries that would end it. */
export function asCount({ op, args: [set, test] }: Term): Term {
  const count = make('sum', set, make('b2i', op === 'all' ? not(test) : test));
  return make(op === 'all' ? 'eq' : 'gt', count, num(0));
}

/** `and(j in s)(e(j) < k)` as `max(j in s)(e(j)) < k`, which stays valid when k changes. */
export function asExtremum({ op, args: [set, test] }: Term): Term | undefined {
  const mirrored = MIRRORED[test.op];
  if (!mirrored || !test.args.every(isFinite)) return undefined;
  const [comparison, entry, limit] =
    test.args[0].reach === 0 ? [mirrored, ...test.args.toReversed()] : [test.op, ...test.args];
  if (limit.reach > 0 || !limit.reads) return undefined;
  const isUpperLimit = comparison === 'lt' || comparison === 'le';
  return make(comparison, make(isUpperLimit === (op === 'all') ? 'maxOver' : 'minOver', set, entry), limit);
}

class LoopRewriting {
  /** The names that differ from turn to turn. */
  private readonly local: ReadonlySet<Term>;
  private readonly others = new Map<Term, Others>();

  constructor(
    private readonly loop: Forall,
    private readonly outer: readonly Forall[],
    private readonly knowledge: Knowledge,
    private readonly distinct: boolean,
  ) {
    this.local = new Set(allSteps([loop]).flatMap((step) => (step.kind === 'forall' ? [step.index] : [])));
  }

  rewritten(): Forall {
    const body = this.replacing((term) => this.fromSnapshot(term));
    const others = [...this.others.values()];
    if (this.staysInItsRow(body, others)) return { ...this.loop, body, others };
    return { ...this.loop, body: this.replacing((term) => this.fromTotal(term)) };
  }

  private replacing(replacement: (binder: Term) => Term | undefined): Step[] {
    const isCandidate = (term: Term): boolean =>
      term.reach === 0 && (isNumericAggregate(term) || term.op === 'all' || term.op === 'any');
    return mapTerms(this.loop.body, (root) =>
      mapUnderBinders(root, (term) => (isCandidate(term) ? replacement(term) : undefined)),
    );
  }

  private leavesOneOut({ args: [set] }: Term): boolean {
    return set.op === 'minus' && set.args[1] === make('setOf', this.loop.index);
  }

  /** The same aggregate with the present index put back, if that is the same in every turn and can be computed. */
  private totalOf(aggregate: Term): Term | undefined {
    const whole = this.leavesOneOut(aggregate) ? aggregate.args[0].args[0] : aggregate.args[0];
    const { set } = this.loop;
    const holdsIndex = whole === set ? !set.reads : whole.op === 'rng' && enclosingArrays(set).includes(whole.args[0]);
    const total = make(aggregate.op, whole, aggregate.args[1]);
    const isInvariant = !subterms(total).some((part) => this.local.has(part));
    const isUsable =
      holdsIndex && isInvariant && isFinite(aggregate.args[1]) && this.knowledge.isTotal(total, this.outer);
    return isUsable ? total : undefined;
  }

  private own(total: Term): Term {
    return instantiate(total.args[1], this.loop.index);
  }

  /** A quantifier that leaves the index out, as a comparison whose left side has been replaced. */
  private comparing(forms: (Term | undefined)[], replace: (aggregate: Term) => Term | undefined): Term | undefined {
    for (const form of forms) {
      if (!form || !this.knowledge.isTotal(form.args[1], [...this.outer, this.loop])) continue;
      const left = replace(form.args[0]);
      if (left) return make(form.op, left, form.args[1]);
    }
    return undefined;
  }

  private fromTotal(term: Term): Term | undefined {
    if (!this.leavesOneOut(term)) return undefined;
    if (!isNumericAggregate(term)) return this.comparing([asCount(term)], (count) => this.fromTotal(count));
    const total = term.op === 'sum' ? this.totalOf(term) : undefined;
    return total && make('sub', total, this.own(total));
  }

  private fromSnapshot(term: Term): Term | undefined {
    if (!isNumericAggregate(term)) {
      if (!this.leavesOneOut(term)) return undefined;
      return this.comparing([asExtremum(term), asCount(term)], (aggregate) => this.fromSnapshot(aggregate));
    }
    const total = this.totalOf(term);
    if (!total || (!this.leavesOneOut(term) && this.changing(total).length === 0)) return undefined;
    if (!this.others.has(total)) {
      const name = `${this.loop.index.name}.others${this.others.size}`;
      // An extremum of no entries is infinite, which a pattern variable may be and a parameter may not.
      const extremum = { name: pattern(name, 'int'), total, runnerUp: pattern(`${name}.second`, 'int') };
      this.others.set(total, total.op === 'sum' ? { name: param(name, 'int'), total } : extremum);
    }
    const { name } = this.others.get(total)!;
    return this.leavesOneOut(term) ? name : make(COMBINERS[term.op]!, name, this.own(total));
  }

  /** The variables that the term reads and that the loop may change. */
  private changing(term: Term): Term[] {
    const told = tellsIn(this.loop.body).map(({ variable }) => parameterOf(variable));
    const variables = readsOf(term).map(({ variable }) => variable);
    return variables.filter((variable) => !this.distinct || told.includes(parameterOf(variable)));
  }

  private staysInItsRow(body: readonly Step[], others: readonly Others[]): boolean {
    const own = others.flatMap(({ total }) => this.changing(this.own(total)));
    const arrays = own.map(parameterOf);
    const isOwnRow = (variable: Term): boolean => variable.op === 'index' && variable.args[1] === this.loop.index;
    const entries = subterms(...termsIn(body)).filter(({ op, args }) => op === 'index' && arrays.includes(args[0]));
    return own.every(isOwnRow) && entries.every(isOwnRow);
  }
}

export function withTotals(root: readonly Step[], knowledge: Knowledge, distinct: boolean): Step[] {
  const visit = (steps: readonly Step[], outer: readonly Forall[]): Step[] =>
    steps.map((step) => {
      if (step.kind === 'once') return { ...step, body: visit(step.body, outer) };
      if (step.kind !== 'forall') return step;
      const loop = new LoopRewriting(step, outer, knowledge, distinct).rewritten();
      return { ...loop, body: visit(loop.body, [...outer, loop]) };
    });
  return visit(root, []);
}
