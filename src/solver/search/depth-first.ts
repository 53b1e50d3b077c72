import { IntStack } from '../kernel/int-stack.js';
import { Propagation } from '../kernel/scheduler.js';
import type { Store } from '../kernel/store.js';
import type { Variable } from '../kernel/variable.js';
import { type Random, Relation, type Score, type Split } from './orders.js';

export interface Phase {
  readonly variables: readonly Variable[];
  readonly score: Score | undefined;
  readonly split: Split;
}

export interface Objective {
  readonly variable: Variable;
  readonly minimize: boolean;
}

export const enum Step {
  Solution,
  Exhausted,
  NodeLimit,
  /** A slice of work is done, and the caller may look at its clock. */
  Paused,
}

/** What is next at the present node. */
const enum Task {
  Propagate,
  Branch,
  Backtrack,
}

/** A slice ends after this many propagator runs and looks at variables. */
const SLICE = 2048;

const CHOICE_FIELDS = 4;

function impose(variable: Variable, relation: Relation, pivot: number): void {
  if (relation === Relation.Equal) variable.assign(pivot);
  else if (relation === Relation.Differs) variable.remove(pivot);
  else if (relation === Relation.AtMost) variable.setMax(pivot);
  else variable.setMin(pivot + 1);
}

/** Depth-first search with binary choices and branch and bound. It can pause anywhere, and never recurses. */
export class DepthFirst {
  nodes = 1;
  failures = 0;
  peakDepth = 0;
  private task = Task.Propagate;
  /** The choices whose second branch is still to come: phase, position, variable and pivot. */
  private readonly choices = new IntStack();
  /** All variables are fixed in the phases before `phase`, and in that one before `position`. */
  private phase = 0;
  private position = 0;
  /** The objective's value in the last solution. */
  private best: number | undefined = undefined;
  private work = 0;

  constructor(
    private readonly store: Store,
    private readonly phases: readonly Phase[],
    private readonly objective: Objective | undefined,
    private readonly nodeLimit: number,
    private readonly random: Random,
  ) {}

  /** Goes on from where it stopped. After `Step.Solution`, every variable of the store is fixed. */
  run(): Step {
    for (this.work = 0; this.work < SLICE; this.work++) {
      if (this.task === Task.Propagate) {
        this.propagate();
      } else if (this.task === Task.Backtrack) {
        if (this.choices.length === 0) return Step.Exhausted;
        if (this.nodes >= this.nodeLimit) return Step.NodeLimit;
        this.takeSecondBranch();
      } else {
        const variable = this.select();
        if (variable === undefined) {
          this.best = this.objective?.variable.min;
          this.task = Task.Backtrack;
          return Step.Solution;
        }
        if (this.nodes >= this.nodeLimit) return Step.NodeLimit;
        this.takeFirstBranch(variable);
      }
    }
    return Step.Paused;
  }

  /** After a solution: gives up the other branches of the choices that were made from this phase on. */
  abandonFrom(phase: number): void {
    const { choices } = this;
    while (choices.length > 0 && choices.items[choices.length - CHOICE_FIELDS] >= phase) {
      choices.length -= CHOICE_FIELDS;
      this.store.pop();
    }
  }

  private propagate(): void {
    const { store } = this;
    const before = store.scheduler.runs;
    const result = store.propagate(SLICE);
    this.work += (store.scheduler.runs - before) | 0;
    if (result === Propagation.Failed) {
      this.fail();
    } else if (result === Propagation.Stable) {
      this.task = Task.Branch;
      // Second branches open no level, so the root needs one of its own to keep them out of the model.
      if (store.trail.level === 0) store.push();
    }
  }

  private fail(): void {
    this.failures++;
    this.task = Task.Backtrack;
  }

  private select(): Variable | undefined {
    for (; this.phase < this.phases.length; this.phase++, this.position = 0) {
      const { variables, score } = this.phases[this.phase];
      let { position } = this;
      while (position < variables.length && variables[position].isFixed) position++;
      this.position = position;
      if (position === variables.length) continue;
      return score === undefined ? variables[position] : this.lowest(variables, score);
    }
    return undefined;
  }

  private lowest(variables: readonly Variable[], score: Score): Variable {
    let chosen = variables[this.position];
    let lowest = Infinity;
    for (let position = this.position; position < variables.length; position++) {
      const variable = variables[position];
      if (variable.isFixed) continue;
      const value = score(variable, this.random);
      if (value < lowest) {
        lowest = value;
        chosen = variable;
      }
    }
    this.work += variables.length - this.position;
    return chosen;
  }

  private takeFirstBranch(variable: Variable): void {
    const { split } = this.phases[this.phase];
    const pivot = split.pivot(variable, this.random) | 0;
    const choice = this.choices.extend(CHOICE_FIELDS);
    const { items } = this.choices;
    items[choice] = this.phase;
    items[choice + 1] = this.position;
    items[choice + 2] = variable.index;
    items[choice + 3] = pivot;
    this.peakDepth = Math.max(this.peakDepth, this.store.trail.level);
    this.store.push();

    impose(variable, split.relation, pivot);
    this.nodes++;
    this.task = Task.Propagate;
  }

  private takeSecondBranch(): void {
    const pivot = this.choices.pop();
    const variable = this.store.variables[this.choices.pop()];
    this.position = this.choices.pop();
    this.phase = this.choices.pop();
    this.store.pop();

    impose(variable, this.phases[this.phase].split.relation ^ 1, pivot);
    this.nodes++;
    if (this.demandBetter()) this.task = Task.Propagate;
    else this.fail();
  }

  private demandBetter(): boolean {
    const { objective, best } = this;
    if (objective === undefined || best === undefined) return true;
    const { variable, minimize } = objective;
    if (minimize ? variable.min >= best : variable.max <= best) return false;
    if (minimize && variable.max >= best) variable.setMax(best - 1);
    if (!minimize && variable.min <= best) variable.setMin(best + 1);
    return true;
  }
}
