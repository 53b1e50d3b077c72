// `drop`. Arrays that are read only row by row, in aggregates and in one last loop, can lose their decided rows.
// Two facts are proved: such a row adds the same to each aggregate for ever, and its turn of the loop can do
// nothing that the steps before the loop leave undone.
import { abstract, instantiate } from '../../ir/binders.js';
import { and } from '../../ir/logic.js';
import { OPERATORS } from '../../ir/operators.js';
import { inStore, STRONGER } from '../../ir/stores.js';
import { make, param, type Term } from '../../ir/term.js';
import { mapBottomUp, subterms } from '../../ir/traverse.js';
import { allSteps, mapTerms, ownTerms, termsIn, type Forall, type Plan, type Rows, type Step } from '../plan.js';
import { asCount, isNumericAggregate } from './all-but-one.js';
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

  /** Quantifiers over the rows become counts, which can be folded. */
  counting(plan: Plan): Plan {
    const isOverRows = ({ op, args, reach }: Term): boolean =>
      (op === 'all' || op === 'any') && args[0] === this.range && reach === 0;
    const change = (root: Term): Term =>
      mapBottomUp(root, (term) => (isOverRows(term) && this.knowledge.isTotal(asCount(term)) ? asCount(term) : term));
    return { ...plan, steps: mapTerms(plan.steps, change), entailed: change(plan.entailed) };
  }

  /** Whether the order of the rows, and where they stand, mean nothing to the plan. It collects the aggregates. */
  admits({ steps, entailed }: Plan): boolean {
    const row = allSteps(steps).find((step) => this.isRowLoop(step))?.index;
    const terms = allSteps(steps).flatMap((step) => (this.isRowLoop(step) ? ownTerms(step).slice(1) : ownTerms(step)));
    return [...terms, entailed].every((term) => this.readsByRow(term, row));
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
    return (
      isPlain && term.reach === 0 && this.knowledge.isTotal(term) && this.readsByRow(instantiate(second, ROW), ROW)
    );
  }
}

/** What the loop over the rows must be shown to leave alone, if it comes last; `undefined` if it stands elsewhere. */
function lastTurn(table: Table, steps: readonly Step[]): { given: Term[]; idle: Term } | undefined {
  const loops = allSteps(steps).filter((step) => table.isRowLoop(step));
  if (loops.length === 0) return { given: [], idle: and() };
  const last = steps[steps.length - 1];
  const before = idle(steps.slice(0, -1));
  if (loops.length > 1 || !allSteps([last]).includes(loops[0])) return undefined;
  if (table.isRowLoop(last)) return { given: [before], idle: instantiate(abstract(idle(last.body), last.index), ROW) };
  const inner = last.kind === 'once' ? lastTurn(table, last.body) : undefined;
  return inner && last.kind === 'once' ? { ...inner, given: [before, last.condition, ...inner.given] } : undefined;
}

interface Candidate {
  readonly decided: Term;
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
    decided: and(...variables.map((variable) => make('ground', variable))),
    keyOf: (aggregate) => make(aggregate.op, table.range, mapBottomUp(entryOf(aggregate), whenFixed)),
  };
  if (!other) return [fixed];
  const keyOf = (aggregate: Term): Term => (aggregate === other ? one : aggregate);
  return [{ decided: make('eq', entryOf(one), entryOf(other)), keyOf }, fixed];
}

async function provedRows(table: Table, written: readonly Step[], knowledge: Knowledge): Promise<Rows | undefined> {
  const turn = lastTurn(table, written);
  const aggregates = [...table.aggregates];
  if (!turn || aggregates.length === 0) return undefined;
  const entries = aggregates.map(({ args }) => instantiate(args[1], ROW));
  for (const { decided, keyOf } of candidatesFor(table)) {
    const given = [make('member', ROW, table.range), decided];
    const stays = and(
      inStore(STRONGER, decided),
      ...entries.map((entry) => make('eq', inStore(STRONGER, entry), entry)),
    );
    if (!(await knowledge.proves(given, stays))) continue;
    if (!(await knowledge.proves([...given, ...turn.given], turn.idle))) continue;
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
  for (const {
    op,
    args: [array],
  } of used) {
    if (op !== 'rng' || array.type !== 'vint[]') continue;
    const table = new Table(
      knowledge.asLongAs(array).filter((column) => used.includes(column)),
      knowledge,
    );
    if (table.columns.some(({ type }) => type === 'set[]')) continue;
    const counting = plans.map((plan) => table.counting(plan));
    const rows = counting.every((plan) => table.admits(plan)) ? await provedRows(table, written, knowledge) : undefined;
    if (rows) return counting.map((plan) => ({ ...plan, rows }));
  }
  return plans;
}
