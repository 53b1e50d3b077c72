// Sums, extrema and quantifiers, as loops.
import { isFinite } from '../../ir/finiteness.js';
import type { Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import type { Expression, Statement } from '../lowered.js';
import { allSteps } from '../plan.js';
import { each } from './iteration.js';
import type { Lowering } from './lowering.js';
import { plus } from './scalars.js';

export interface Accumulator {
  readonly value: Expression;
  /** For an extremum: what it would be without its best entry. Kept only if a loop asks for it. */
  readonly runnerUp?: Expression;
}

/** Runs `accumulate` for each index, with the entry of each aggregate. */
export type Scan = (accumulate: (entries: readonly Expression[]) => void) => void;

/** The value over no index. */
export function identityOf({ op }: Term): Expression {
  return op === 'sum' ? e.int(0) : op === 'minOver' ? e.SUP : e.INF;
}

export function combine(lowering: Lowering, aggregate: Term, total: Expression, entry: Expression): Expression {
  if (aggregate.op === 'sum') return plus(lowering, total, entry, isFinite(aggregate));
  return aggregate.op === 'minOver' ? e.min(total, entry) : e.max(total, entry);
}

function declareAccumulator(lowering: Lowering, aggregate: Term, block: Statement[]): Accumulator {
  const stem = aggregate.op === 'sum' ? 'sum' : aggregate.op === 'minOver' ? 'least' : 'most';
  const value = lowering.code.variable(stem, 0, block);
  const asked = allSteps(lowering.plan.steps).some(
    (step) => step.kind === 'forall' && step.others.some(({ total, runnerUp }) => runnerUp && total === aggregate),
  );
  return asked ? { value, runnerUp: lowering.code.variable('runnerUp', 0, block) } : { value };
}

/** Computes aggregates over one set together, unless they are at hand. */
export function lowerGroup(lowering: Lowering, group: readonly Term[], scan: Scan): Accumulator[] {
  const { code, cache, surroundings } = lowering;
  const declare = (block: Statement[]): Accumulator[] => group.map((term) => declareAccumulator(lowering, term, block));
  return cache.memo(group, declare, (accumulators) => {
    accumulators.forEach(({ value, runnerUp }, position) => {
      code.assign(value, surroundings.live?.constantOf(group[position]) ?? identityOf(group[position]));
      if (runnerUp) code.assign(runnerUp, identityOf(group[position]));
    });
    scan((entries) => {
      accumulators.forEach(({ value, runnerUp }, position) => {
        const aggregate = group[position];
        const entry = runnerUp ? code.keep('entry', entries[position]) : entries[position];
        const loser = aggregate.op === 'minOver' ? e.max(value, entry) : e.min(value, entry);
        if (runnerUp) code.assign(runnerUp, combine(lowering, aggregate, runnerUp, loser));
        code.assign(value, combine(lowering, aggregate, value, entry));
      });
    });
  });
}

export function groupOf(lowering: Lowering, aggregate: Term): readonly Term[] {
  return lowering.plan.groups.find((group) => group.includes(aggregate)) ?? [aggregate];
}

export function lowerAggregate(lowering: Lowering, aggregate: Term): Accumulator {
  const group = groupOf(lowering, aggregate);
  const scan: Scan = (accumulate) => {
    each(lowering, aggregate.args[0], (index) => {
      accumulate(lowering.open(group, index).map((entry) => lowering.value(entry)));
    });
  };
  return lowerGroup(lowering, group, scan)[group.indexOf(aggregate)];
}

export function lowerQuantifier(lowering: Lowering, term: Term): Expression {
  const { code, cache } = lowering;
  const isAll = term.op === 'all';
  const declare = (block: Statement[]): Expression => code.variable(isAll ? 'every' : 'some', e.FALSE, block);
  return cache.memo([term], declare, (result) => {
    code.assign(result, e.bool(isAll));
    const visit = (index: Term): void => {
      const holds = lowering.value(lowering.open([term], index)[0]);
      code.if(isAll ? e.not(holds) : holds, () => {
        code.assign(result, e.bool(!isAll));
        code.break();
      });
    };
    each(lowering, term.args[0], visit, { done: isAll ? e.not(result) : result });
  });
}
