// `pairs`. In a loop over all pairs of rows, where a row only speaks once it is fixed, each row needs one turn, and
// can then leave the propagator. Two facts are proved: a row that is not fixed says nothing, and a row that has had
// its turn has nothing left to hear from the others.
import { abstract } from '../../ir/binders.js';
import { and, not } from '../../ir/logic.js';
import { make, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { allSteps, exchanging, termsIn, type Forall, type Rows, type Step } from '../plan.js';
import { readsOf } from '../reads.js';
import { idle } from './idleness.js';
import type { Knowledge } from './knowledge.js';

interface PairLoop {
  readonly outer: Forall;
  readonly inner: Forall;
  /** What is done for one pair: the inner body, under the conditions between the loops. */
  readonly pair: readonly Step[];
}

function pairLoopOf(steps: readonly Step[]): PairLoop | undefined {
  const loops = allSteps(steps).filter((step) => step.kind === 'forall');
  const [outer, inner] = loops;
  if (steps.length !== 1 || loops.length !== 2 || steps[0] !== outer) return undefined;
  if (outer.set.op !== 'rng' || inner.set !== make('minus', outer.set, make('setOf', outer.index))) return undefined;
  const opened = ([step, ...rest]: readonly Step[]): readonly Step[] | undefined => {
    if (rest.length > 0) return undefined;
    if (step.kind !== 'once') return step === inner ? inner.body : undefined;
    const body = opened(step.body);
    return body && [{ ...step, body }];
  };
  const pair = opened(outer.body);
  return pair && { outer, inner, pair };
}

/** Whether the indices serve only to pick entries of the columns, which are read in no other way. */
function ignoresOrder(term: Term, columns: readonly Term[], indices: readonly Term[]): boolean {
  if (term.op === 'index' && columns.includes(term.args[0])) return indices.includes(term.args[1]);
  if (columns.includes(term) || indices.includes(term)) return false;
  return term.args.every((arg) => ignoresOrder(arg, columns, indices));
}

/** The rows, if the steps, as they were written, are one such loop. */
export async function pairedRows(written: readonly Step[], knowledge: Knowledge): Promise<Rows | undefined> {
  const loop = pairLoopOf(written);
  if (!loop) return undefined;
  const { outer, inner, pair } = loop;
  const [speaker, hearer] = [outer.index, inner.index];
  const [array] = outer.set.args;
  const terms = termsIn(pair);
  const columns = knowledge.asLongAs(array).filter((column) => column === array || subterms(...terms).includes(column));
  if (columns.some(({ type }) => type === 'set[]')) return undefined;
  if (!terms.every((term) => ignoresOrder(term, columns, [speaker, hearer]))) return undefined;

  // A turn reads only its own row, so once that is fixed, a second turn would say the same.
  const read = [...new Set(readsOf(...terms).map(({ variable }) => variable))];
  if (read.length === 0 || !read.every(({ op, args }) => op === 'index' && args[1] === speaker)) return undefined;

  const decided = and(...read.map((variable) => make('ground', variable)));
  const exchanged = exchanging(speaker, hearer);
  const given = [make('member', speaker, outer.set), make('member', hearer, outer.set), make('ne', speaker, hearer)];
  const silent = idle(pair);
  if (!(await knowledge.proves([...given, not(decided)], silent))) return undefined;
  if (!(await knowledge.proves([...given, exchanged(decided), exchanged(silent)], silent))) return undefined;

  return { columns, decided: abstract(decided, speaker), folded: [], leaveAfterTurn: true };
}
