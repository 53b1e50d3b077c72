import { describe, mismatch, toBoolean, toInteger, toVariable, toVariables } from '../arguments.js';
import type { IntVar } from '../int-var.js';
import type { Store } from '../kernel/store.js';
import { Variable } from '../kernel/variable.js';
import type { Objective, Phase } from './depth-first.js';
import { scoreOf, splitOf, type ValueOrder, type VariableOrder } from './orders.js';

export interface Branching {
  readonly variables: readonly (IntVar | number)[];
  /** Which variable goes next. The default is `input_order`. */
  readonly variable?: VariableOrder;
  /** Which of its values go first. The default is `min`. */
  readonly value?: ValueOrder;
}

export interface SearchOptions {
  /** Taken in turn. The variables that they leave open follow, in the order of their creation. */
  readonly branch?: Branching | readonly Branching[];
  /** Solutions that agree on the variables of `branch` count as one. An objective overrides this. */
  readonly project?: boolean;
  /** With an objective, each solution is better than the one before. */
  readonly minimize?: IntVar;
  readonly maximize?: IntVar;
  readonly nodeLimit?: number;
  /** In milliseconds, from the first request for a solution. */
  readonly timeLimit?: number;
  /** A signal from a timer or another event needs `for await`: nothing else runs during a plain `for`. */
  readonly signal?: AbortSignal;
  /** For the `random` orders. The default is 0. */
  readonly seed?: number;
}

const OPTIONS = ['branch', 'project', 'minimize', 'maximize', 'nodeLimit', 'timeLimit', 'signal', 'seed'];
const BRANCHING = ['variables', 'variable', 'value'];

/** Options that were checked, with their defaults filled in. */
export interface Plan {
  readonly phases: readonly Phase[];
  readonly project: boolean;
  readonly objective: Objective | undefined;
  readonly nodeLimit: number;
  readonly timeLimit: number;
  readonly signal: AbortSignal | undefined;
  readonly seed: number;
}

/** A misspelt key would otherwise give a wrong answer in silence. */
function checkKeys(object: unknown, known: readonly string[], what: string): void {
  const expected = `${what} is an object with the keys ${known.join(', ')}`;
  if (typeof object !== 'object' || object === null || object instanceof Variable || Array.isArray(object)) {
    throw new TypeError(`${expected}, not ${describe(object)}.`);
  }
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown !== undefined) throw new TypeError(`${expected}, not '${unknown}'.`);
}

function toLimit(limit: unknown, name: string): number {
  if (limit === undefined) return Infinity;
  if (typeof limit === 'number' && limit >= 0) return limit;
  throw new RangeError(`${name} must be a number that is not negative, not ${describe(limit)}.`);
}

function toSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal === undefined || typeof signal?.aborted === 'boolean') return signal;
  throw mismatch('signal', 'an AbortSignal', signal);
}

function toObjective(store: Store, { minimize, maximize }: SearchOptions): Objective | undefined {
  if (minimize !== undefined && maximize !== undefined) throw new TypeError('Give minimize or maximize, not both.');
  if (minimize !== undefined) return { variable: toVariable(store, minimize, 'minimize'), minimize: true };
  if (maximize !== undefined) return { variable: toVariable(store, maximize, 'maximize'), minimize: false };
  return undefined;
}

function toPhase(store: Store, branching: Branching): Phase {
  checkKeys(branching, BRANCHING, 'A branching');
  return {
    variables: toVariables(store, branching.variables, 'variables'),
    score: scoreOf(branching.variable ?? 'input_order'),
    split: splitOf(branching.value ?? 'min'),
  };
}

export function toPlan(store: Store, options: SearchOptions): Plan {
  checkKeys(options, OPTIONS, 'The argument of a search');
  const objective = toObjective(store, options);
  return {
    phases: [options.branch ?? []].flat().map((branching) => toPhase(store, branching)),
    project: toBoolean(options.project ?? false, 'project') && objective === undefined,
    objective,
    nodeLimit: toLimit(options.nodeLimit, 'nodeLimit'),
    timeLimit: toLimit(options.timeLimit, 'timeLimit'),
    signal: toSignal(options.signal),
    seed: toInteger(options.seed ?? 0, 'seed', Infinity),
  };
}

function inOrder(variables: readonly Variable[], value: ValueOrder): Phase {
  return { variables, score: undefined, split: splitOf(value) };
}

/** The plan's phases, then all other variables, then the objective from its best value on. */
export function allPhases(store: Store, { phases, objective }: Plan): Phase[] {
  const others = store.variables.filter((variable) => variable !== objective?.variable);
  const last = objective === undefined ? [] : [inOrder([objective.variable], objective.minimize ? 'min' : 'max')];
  return [...phases, inOrder(others, 'min'), ...last];
}
