import { MAX_VALUE, type SearchOptions } from '../solver/index.js';
import { annotatedPhases, completePhases, outputPhases } from './branching.js';
import type { Remark } from './fault.js';
import { Instance } from './instance.js';
import type { NativeSolver } from './native.js';
import { formatSolution } from './output.js';
import type { Program } from './program.js';

/** FlatZinc's standard flags. */
export interface Flags {
  /** `-a`: all solutions, or each improving one. */
  readonly all?: boolean;
  /** `-i`: each improving solution. */
  readonly intermediate?: boolean;
  /** `-n`: stop after this many; 0 is no limit. */
  readonly solutions?: number;
  /** `-f`: ignore the search annotations. */
  readonly free?: boolean;
  /** `-r` */
  readonly seed?: number;
}

export type Statistics = Readonly<Record<string, number>>;

export interface Listener {
  /** `provisional`: print it only if no better one follows. */
  solution(text: string, provisional: boolean): void;
  warning(remark: Remark): void;
  /** The search ends once this is aborted. */
  readonly signal?: AbortSignal;
}

export interface Outcome {
  /** The whole search space was covered. */
  readonly complete: boolean;
  readonly statistics: Statistics;
}

function searchOptions(program: Program, instance: Instance, flags: Flags, listener: Listener): SearchOptions {
  const { kind, objective } = program.goal;
  const annotated = flags.free ? [] : annotatedPhases(program, instance, (remark) => listener.warning(remark));
  const common = { seed: flags.seed, signal: listener.signal };
  if (kind === 'satisfy' && solutionLimit(program, flags) > 1) {
    return { ...common, branch: [...annotated, ...outputPhases(program, instance)], project: true };
  }
  const branch = [...annotated, ...completePhases(program, instance)];
  if (objective === undefined) return { ...common, branch };
  // With a constant objective, whatever its size, the first solution is optimal.
  return { ...common, branch, [kind]: typeof objective === 'object' ? instance.variable(objective) : 0 };
}

function solutionLimit({ goal }: Program, { all, solutions }: Flags): number {
  if (solutions !== undefined) return solutions === 0 ? Infinity : solutions;
  return all || goal.kind !== 'satisfy' ? Infinity : 1;
}

/** Builds the model and searches. Throws a `FlatZincError` if the solver cannot run the program. */
export function searchProgram(program: Program, solver: NativeSolver, flags: Flags, listener: Listener): Outcome {
  const { kind, objective } = program.goal;
  const instance = new Instance(program, solver);
  const search = instance.model.solutions(searchOptions(program, instance, flags, listener));
  const limit = solutionLimit(program, flags);
  const provisional = kind !== 'satisfy' && !flags.all && !flags.intermediate && flags.solutions === undefined;

  let best: number | undefined;
  for (const solution of search) {
    best = objective === undefined ? undefined : solution.value(instance.cell(objective));
    listener.solution(formatSolution(program.outputs, (each) => solution.value(instance.variable(each))), provisional);
    if (search.statistics.solutions >= limit) break;
  }
  if (typeof objective === 'object' && !objective.domain && Math.abs(best ?? 0) === MAX_VALUE) {
    const message = "the objective has reached the limit of the solver's integers, so it may be unbounded";
    listener.warning({ offset: objective.offset, message });
  }

  const { time, solutions, ...counts } = search.statistics;
  const statistics = {
    solveTime: Math.round(time) / 1000,
    nSolutions: solutions,
    ...(best !== undefined && { objective: best }),
    variables: program.variables.length,
    ...counts,
  };
  return { complete: search.status === 'complete', statistics };
}
