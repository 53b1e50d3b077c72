// What an expression sees of the store, and which tells can change that.
import { INF, SUP, type Term } from '../ir/term.js';
import { flatten, subterms } from '../ir/traverse.js';
import type { WakeEvent } from './lowered.js';
import type { Tell } from './plan.js';

export interface Read {
  /** A `vint` parameter, or an entry of an array. */
  readonly variable: Term;
  readonly aspect: Exclude<WakeEvent, 'bounds'>;
}

export interface Change {
  readonly variable: Term;
  /** The bound that stays where it is. */
  readonly keeps?: 'min' | 'max';
}

const ASPECTS: Partial<Record<Term['op'], Read['aspect']>> = {
  min: 'min',
  max: 'max',
  dom: 'domain',
  val: 'fixed',
  ground: 'fixed',
};

/** The parameter that is, or that holds, the variable. */
export function parameterOf(variable: Term): Term {
  return variable.op === 'index' ? variable.args[0] : variable;
}

export function readsOf(...terms: Term[]): Read[] {
  return subterms(...terms).flatMap(({ op, args }) =>
    ASPECTS[op] ? [{ variable: args[0], aspect: ASPECTS[op] }] : [],
  );
}

/** What a condition says of the constants, which no tell can undo. */
export function constantPart(condition: Term): Term[] {
  return flatten('and', condition).filter(({ reads }) => !reads);
}

export function changeOf({ variable, set }: Tell): Change {
  if (set.op !== 'range') return { variable };
  return { variable, keeps: set.args[0] === INF ? 'min' : set.args[1] === SUP ? 'max' : undefined };
}

/** The reads that may see the change. Unless the arguments are distinct, any two variables may be one. */
export function affected(reads: readonly Read[], change: Change, distinct: boolean): Read[] {
  const changed = parameterOf(change.variable);
  return reads.filter(
    ({ variable, aspect }) => aspect !== change.keeps && (!distinct || parameterOf(variable) === changed),
  );
}

/** The weakest event that covers the reads of one parameter. */
export function eventFor(reads: readonly Read[]): WakeEvent | undefined {
  const aspects = new Set(reads.map(({ aspect }) => aspect));
  if (aspects.has('domain')) return 'domain';
  return aspects.size > 1 ? 'bounds' : [...aspects][0];
}
