// One run of a propagator: passes over its steps until one asks for no other.
import { instantiate } from '../../ir/binders.js';
import type { Term } from '../../ir/term.js';
import { flatten } from '../../ir/traverse.js';
import * as e from '../code/expressions.js';
import { tidy } from '../code/tidy.js';
import type { Block, Expression } from '../lowered.js';
import { allSteps, tellsIn, termsIn, type Forall, type Others, type Step } from '../plan.js';
import { changeOf } from '../reads.js';
import { lowerAggregate } from './aggregates.js';
import { each } from './iteration.js';
import type { Lowering } from './lowering.js';
import { lowerTell } from './tells.js';

/** Runs the body where the condition holds. Conjuncts nest, so that each may take a loop of its own. */
export function when(lowering: Lowering, condition: Term, body: () => void): void {
  const nest = ([first, ...rest]: Term[]): void =>
    first ? lowering.code.if(lowering.value(first), () => nest(rest)) : body();
  nest(flatten('and', condition));
}

/** An aggregate as it is when a loop begins. */
interface Snapshot {
  readonly others: Others;
  readonly total: Expression;
  readonly runnerUp?: Expression;
}

function takeSnapshot(lowering: Lowering, others: Others): Snapshot {
  const { code, cache } = lowering;
  const accumulator = lowerAggregate(lowering, others.total);
  const total = code.keep('total', accumulator.value);
  if (!others.runnerUp) return { others, total };
  const runnerUp = code.keep('second', accumulator.runnerUp!);
  cache.bind(others.runnerUp, runnerUp);
  return { others, total, runnerUp };
}

/**
 * Gives the entry that an index had in the snapshot. With distinct variables it has not changed when its turn comes.
 * Otherwise an earlier turn may have changed it, so all entries are written down first.
 */
function ownEntries(lowering: Lowering, { set, index }: Forall, { others }: Snapshot): () => Expression {
  const { code } = lowering;
  const entryAt = (at: Term): Expression => lowering.value(instantiate(others.total.args[1], at));
  if (lowering.plan.distinct) return () => entryAt(index);
  const [entries, position] = [code.buffer('entries'), code.variable('position', 0)];
  code.truncate(entries);
  each(lowering, set, (at) => code.push(entries, entryAt(at)));
  return () => {
    const own = code.keep('own', e.entry(entries, position));
    code.increase(position, 1);
    return own;
  };
}

function lowerLoop(lowering: Lowering, loop: Forall, again: Expression): void {
  const { code, cache } = lowering;
  const snapshots = loop.others.map((others) => takeSnapshot(lowering, others));
  when(lowering, loop.guard, () => {
    const owns = snapshots.map((snapshot) => ownEntries(lowering, loop, snapshot));
    for (const tell of tellsIn(loop.body)) cache.mayChange(changeOf(tell), tell.repeat === 'always');
    const turn = (): void => {
      snapshots.forEach(({ others, total, runnerUp }, position) => {
        const own = owns[position]();
        const value = runnerUp ? e.choice(e.eq(own, total), runnerUp, total) : e.sub(total, own);
        cache.bind(others.name, code.keep('others', value));
      });
      lowerSteps(lowering, loop.body, again);
    };
    const { plan, surroundings } = lowering;
    if (plan.rows?.leaveAfterTurn && loop === plan.steps[0]) surroundings.live!.spend(lowering, loop.index, turn);
    else each(lowering, loop.set, turn, { index: loop.index, tells: true });
  });
}

function skipsRows({ surroundings: { live } }: Lowering, root: Step): boolean {
  const isRowLoop = (step: Step): boolean =>
    step.kind === 'forall' && step.set.op === 'rng' && live?.holds(step.set.args[0]) === true;
  return allSteps([root]).some(isRowLoop);
}

function lowerSteps(lowering: Lowering, steps: readonly Step[], again: Expression): void {
  for (const [position, step] of steps.entries()) {
    if (step.kind === 'fail') lowering.code.emit({ kind: 'finish', outcome: 'failed' });
    else if (step.kind === 'tell') lowerTell(lowering, step, again);
    else if (step.kind === 'forall') lowerLoop(lowering, step, again);
    else when(lowering, step.condition, () => lowerSteps(lowering, step.body, again));

    // Later steps may rely on the turns of the dropped rows, and those are known to be idle only in a settled pass.
    if (position + 1 < steps.length && skipsRows(lowering, step)) {
      return lowering.code.if(e.not(again), () => {
        lowering.cache.settle();
        lowerSteps(lowering, steps.slice(position + 1), again);
      });
    }
  }
}

export function lowerRun(lowering: Lowering): Block {
  const { code, cache, plan, surroundings } = lowering;
  const repeats = tellsIn(plan.steps).some(({ repeat }) => repeat !== 'never');
  const pass = (): void => {
    const again = code.variable('again', e.FALSE);
    if (!plan.rows?.leaveAfterTurn) surroundings.live?.scan(lowering);
    lowerSteps(lowering, plan.steps, again);
    code.if(repeats ? e.not(again) : e.TRUE, () => {
      cache.settle();
      when(lowering, plan.entailed, () => code.emit({ kind: 'finish', outcome: 'subsumed' }));
      code.emit({ kind: 'finish', outcome: 'fixpoint' });
    });
  };
  lowering.noteRepeats([...termsIn(plan.steps), plan.entailed]);
  const passes = (): void => (repeats ? code.while(e.TRUE, () => cache.scope(pass)) : cache.scope(pass));
  return tidy(code.capture(passes));
}
