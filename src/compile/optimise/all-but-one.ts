// `all-but-one`. An aggregate over every index of a loop but the present one follows from the total.
//
// If each turn touches only its own row, the total is taken once, before the loop. A turn then runs on a store whose
// other rows are as they were at that time. That store is a real one, weaker than the present, and each tell is
// proved for every such store; a row that has changed since makes the pass repeat. Otherwise the total is computed
// again after each change.
import { instantiate, mapUnderBinders } from '../../ir/binders.js';
import { isFinite } from '../../ir/finiteness.js';
import { make, param, pattern, type Term } from '../../ir/term.js';
import { mapBottomUp, subterms } from '../../ir/traverse.js';
import { enclosingArrays } from '../index-sets.js';
import { allSteps, mapLoops, mapTerms, tellsIn, termsIn, type Forall, type Others, type Step } from '../plan.js';
import { parameterOf, readsOf } from '../reads.js';
import { asCount, COMBINERS, comparisonsFor, isNumericAggregate } from './aggregates.js';
import type { Knowledge } from './knowledge.js';

function isCandidate(term: Term): boolean {
  return term.reach === 0 && (isNumericAggregate(term) || term.op === 'all' || term.op === 'any');
}

/** Where the text itself takes the own entry from the total, `others + own - own` is left. */
function withoutRoundTrips(root: Term): Term {
  return mapBottomUp(root, (term) => {
    const [total, own] = term.args;
    return term.op === 'sub' && total.op === 'add' && total.args[1] === own ? total.args[0] : term;
  });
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

  async rewritten(): Promise<Forall> {
    for (const total of this.wantedTotals()) await this.knowledge.learnIfTotal(total, this.outer);
    const fromSnapshots = this.replacing((term) => this.fromSnapshot(term));
    const body = mapTerms(fromSnapshots, withoutRoundTrips);
    const others = [...this.others.values()];
    if (this.staysInItsRow(body, others)) return { ...this.loop, body, others };
    return { ...this.loop, body: this.replacing((term) => this.fromTotal(term)) };
  }

  /** The totals that would serve, if they are defined. */
  private wantedTotals(): Term[] {
    const asAggregates = (term: Term): Term[] =>
      isNumericAggregate(term) ? [term] : comparisonsFor(term).map(({ args }) => args[0]);
    return subterms(...termsIn(this.loop.body))
      .filter((term) => isCandidate(term) && this.leavesOneOut(term))
      .flatMap(asAggregates)
      .flatMap((aggregate) => this.completed(aggregate) ?? []);
  }

  private replacing(replacement: (binder: Term) => Term | undefined): Step[] {
    return mapTerms(this.loop.body, (root) =>
      mapUnderBinders(root, (term) => (isCandidate(term) ? replacement(term) : undefined)),
    );
  }

  private leavesOneOut({ args: [set] }: Term): boolean {
    return set.op === 'minus' && set.args[1] === make('setOf', this.loop.index);
  }

  /** The same aggregate with the present index put back, if that is the same in every turn. */
  private completed(aggregate: Term): Term | undefined {
    const whole = this.leavesOneOut(aggregate) ? aggregate.args[0].args[0] : aggregate.args[0];
    const { set } = this.loop;
    const holdsIndex = whole === set ? !set.reads : whole.op === 'rng' && enclosingArrays(set).includes(whole.args[0]);
    const total = make(aggregate.op, whole, aggregate.args[1]);
    const isInvariant = !subterms(total).some((part) => this.local.has(part));
    return holdsIndex && isInvariant && isFinite(aggregate.args[1]) ? total : undefined;
  }

  private totalOf(aggregate: Term): Term | undefined {
    const total = this.completed(aggregate);
    return total && this.knowledge.isTotal(total, this.outer) ? total : undefined;
  }

  private own(total: Term): Term {
    return instantiate(total.args[1], this.loop.index);
  }

  /** A quantifier that leaves the index out, as a comparison whose left side has been replaced. */
  private comparing(forms: Term[], replace: (aggregate: Term) => Term | undefined): Term | undefined {
    for (const form of forms) {
      if (!this.knowledge.isTotal(form.args[1], [...this.outer, this.loop])) continue;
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
      return this.comparing(comparisonsFor(term), (aggregate) => this.fromSnapshot(aggregate));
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

export function withTotals(steps: readonly Step[], knowledge: Knowledge, distinct: boolean): Promise<Step[]> {
  return mapLoops(steps, (loop, outer) => new LoopRewriting(loop, outer, knowledge, distinct).rewritten());
}
