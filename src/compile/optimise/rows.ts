// `drop`. Arrays that are read only row by row, in aggregates and in loops, can lose their decided rows.
// Two facts are proved: such a row adds the same to each aggregate for ever, and its turn of a loop can do
// nothing that the steps before the loop leave undone.
import { abstract, instantiate } from '../../ir/binders.js';
import { and } from '../../ir/logic.js';
import { OPERATORS } from '../../ir/operators.js';
import { inStore, STRONGER } from '../../ir/stores.js';
import { make, param, type Term } from '../../ir/term.js';
import { mapBottomUp, subterms } from '../../ir/traverse.js';
import { walkedSets } from '../index-sets.js';
import { allSteps, mapTerms, ownTerms, termsIn, type Forall, type Plan, type Rows, type Step } from '../plan.js';
import { comparisonsFor, isNumericAggregate } from './aggregates.js';
import { idle } from './idleness.js';
import type { Knowledge } from './knowledge.js';

const ROW = param('#row', 'int');

class Table {
  readonly aggregates = new Set<Term>();
  readonly range: Term;

  constructor(
    readonly columns: readonly Term[],
    private readonly knowledge: Knowledge,
  ) {
    this.range = make('rng', columns[0]);
  }

  /** Quantifiers over the rows become extrema or counts, which can be folded. */
  counting(plan: Plan): Plan {
    const isOverRows = ({ op, args, reach }: Term): boolean =>
      (op === 'all' || op === 'any') && args[0] === this.range && reach === 0;
    const folding = (term: Term): Term => comparisonsFor(term).find((form) => this.knowledge.isTotal(form)) ?? term;
    const change = (root: Term): Term => mapBottomUp(root, (term) => (isOverRows(term) ? folding(term) : term));
    return { ...plan, steps: mapTerms(plan.steps, change), entailed: change(plan.entailed) };
  }

  /** Whether the order of the rows, and where they stand, mean nothing to the plan. It collects the aggregates. */
  admits({ steps, entailed }: Plan): boolean {
    const within = (block: readonly Step[], row?: Term): boolean =>
      block.every((step) => {
        const isLoop = this.isRowLoop(step);
        const [terms, inner] = isLoop ? [ownTerms(step).slice(1), step.index] : [ownTerms(step), row];
        return terms.every((term) => this.readsByRow(term, inner)) && (!('body' in step) || within(step.body, inner));
      });
    return within(steps) && this.readsByRow(entailed, undefined);
  }

  isRowLoop(step: Step): step is Forall {
    return step.kind === 'forall' && step.set === this.range;
  }

  private readsByRow(term: Term, row: Term | undefined): boolean {
    const [first, second] = term.args;
    if (term.op === 'card' && first === this.range) return true;
    if (term.op === 'index' && this.columns.includes(first)) return second === row;
    if (!isNumericAggregate(term) || first !== this.range) {
      return term !== this.range && term !== row && term.args.every((arg) => this.readsByRow(arg, row));
    }
    const isPlain = subterms(second).every((part) => !part.name.startsWith('#') && !OPERATORS[part.op].binder);
    this.aggregates.add(term);
    const mayOpenPass = term.reach === 0 && walkedSets(second).length === 0 && this.knowledge.isTotal(term);
    return isPlain && mayOpenPass && this.readsByRow(instantiate(second, ROW), ROW);
  }
}

/** A row's turn of one loop. */
interface Turn {
  /** What holds there, unless the pass is going to be repeated. */
  readonly given: readonly Term[];
  readonly idle: Term;
}

/** One for each loop over the rows; `undefined` if such a loop stands within another loop. */
function turnsIn(table: Table, root: readonly Step[]): Turn[] | undefined {
  const turns: Turn[] = [];
  const visit = (steps: readonly Step[], earlier: readonly Term[], conditions: readonly Term[]): void => {
    steps.forEach((step, position) => {
      if (!allSteps([step]).some((inner) => table.isRowLoop(inner))) return;
      const before = [...earlier, idle(steps.slice(0, position))];
      // A tell may have undone the conditions around it.
      const current = position === 0 ? conditions : [];
      if (step.kind === 'once') visit(step.body, before, [...current, step.condition]);
      if (!table.isRowLoop(step)) return;
      turns.push({ given: [...before, ...current], idle: instantiate(abstract(idle(step.body), step.index), ROW) });
    });
  };
  visit(root, [], []);
  return turns.length === allSteps(root).filter((step) => table.isRowLoop(step)).length ? turns : undefined;
}

interface Candidate {
  readonly test: Term;
  /** The same for aggregates to which a decided row adds the same. */
  readonly keyOf: (aggregate: Term) => Term;
}

/** A row may be decided when two counts agree on it, and else when its variables are fixed. */
function candidatesFor(table: Table): Candidate[] {
  const entryOf = (aggregate: Term): Term => instantiate(aggregate.args[1], ROW);
  const [one, other] = [...table.aggregates].filter(({ op, args }) => op === 'sum' && args[1].op === 'b2i');
  const variables = table.columns.filter(({ type }) => type === 'vint[]').map((array) => make('index', array, ROW));
  const whenFixed = (term: Term): Term =>
    term.op === 'max' && variables.includes(term.args[0]) ? make('min', ...term.args) : term;
  const fixed: Candidate = {
    test: and(...variables.map((variable) => make('ground', variable))),
    keyOf: (aggregate) => make(aggregate.op, table.range, mapBottomUp(entryOf(aggregate), whenFixed)),
  };
  if (!other) return [fixed];
  const keyOf = (aggregate: Term): Term => (aggregate === other ? one : aggregate);
  return [{ test: make('eq', entryOf(one), entryOf(other)), keyOf }, fixed];
}

/** The test, made stricter until a row that passes it has an idle turn in each loop. */
async function sparingTurns(
  test: Term,
  turns: readonly Turn[],
  table: Table,
  knowledge: Knowledge,
): Promise<Term | undefined> {
  let decided = test;
  for (const turn of turns) {
    if (await knowledge.proves([make('member', ROW, table.range), decided, ...turn.given], turn.idle)) continue;
    const isCheap = subterms(turn.idle).every(({ op, type }) => type !== 'set' && !OPERATORS[op].binder);
    if (!isCheap || !knowledge.isTotal(make('all', table.range, abstract(turn.idle, ROW)))) return undefined;
    decided = and(decided, turn.idle);
  }
  return decided;
}

async function provedRows(table: Table, written: readonly Step[], knowledge: Knowledge): Promise<Rows | undefined> {
  const turns = turnsIn(table, written);
  const aggregates = [...table.aggregates];
  if (!turns || aggregates.length === 0) return undefined;
  const isRow = make('member', ROW, table.range);
  const entries = aggregates.map(({ args }) => instantiate(args[1], ROW));
  const entriesStay = entries.map((entry) => make('eq', inStore(STRONGER, entry), entry));
  for (const { test, keyOf } of candidatesFor(table)) {
    if (!(await knowledge.proves([isRow, test], and(inStore(STRONGER, test), ...entriesStay)))) continue;
    const decided = await sparingTurns(test, turns, table, knowledge);
    if (!decided) continue;
    if (decided !== test && !(await knowledge.proves([isRow, decided], inStore(STRONGER, decided)))) continue;
    const keys = [...new Set(aggregates.map(keyOf))];
    const folded = keys.map((key) => aggregates.filter((aggregate) => keyOf(aggregate) === key));
    return { columns: table.columns, decided: abstract(decided, ROW), folded };
  }
  return undefined;
}

/** `written` are the steps before `all-but-one`. The plans share their state, so all get the same rows or none. */
export async function withRows(
  plans: readonly Plan[],
  written: readonly Step[],
  knowledge: Knowledge,
): Promise<readonly Plan[]> {
  const used = subterms(...plans.flatMap(({ steps, entailed }) => [...termsIn(steps), entailed]));
  const arrays = used.flatMap(({ op, args }) => (op === 'rng' && args[0].type === 'vint[]' ? args : []));
  for (const array of arrays) {
    const columns = knowledge.asLongAs(array).filter((column) => used.includes(column));
    if (columns.some(({ type }) => type === 'set[]')) continue;
    const table = new Table(columns, knowledge);
    const counting = plans.map((plan) => table.counting(plan));
    const rows = counting.every((plan) => table.admits(plan)) ? await provedRows(table, written, knowledge) : undefined;
    if (rows) return counting.map((plan) => ({ ...plan, rows }));
  }
  return plans;
}
