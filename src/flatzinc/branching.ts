// From the solve item's annotations to the phases of the native solver's search.
import type { Branching, IntVar, ValueOrder } from '../solver/index.js';
import { VARIABLE_ORDERS } from '../solver/search/orders.js';
import { quoted, type Remark } from './fault.js';
import type { Instance } from './instance.js';
import { isArray, isKind, type Annotation, type Program, type Value, type Variable } from './program.js';

const VALUE_ORDERS = new Map<string, ValueOrder>([
  ['indomain', 'min'],
  ['indomain_min', 'min'],
  ['indomain_max', 'max'],
  ['indomain_middle', 'middle'],
  ['indomain_median', 'median'],
  ['indomain_random', 'random'],
  ['indomain_split', 'split'],
  ['indomain_reverse_split', 'reverse_split'],
  ['indomain_interval', 'interval'],
  ['outdomain_min', 'exclude_min'],
  ['outdomain_max', 'exclude_max'],
  ['outdomain_median', 'exclude_median'],
  ['outdomain_random', 'exclude_random'],
]);

/** `dom_w_deg` looks at every variable at every node, so more variables than this are taken in input order. */
const MOST_SCORED = 5000;

/** A domain with more values than this is split in halves, as a failure then rules out many values at once. */
const WIDE = 10_000;

type Warn = (remark: Remark) => void;

function variablesIn(values: readonly Value[]): Variable[] {
  return values.flatMap((value) => (isArray(value) ? value : [value])).filter((value) => isKind(value, 'variable'));
}

function nameOf(value: Value | undefined): string {
  return isKind(value, 'annotation') ? value.name : '';
}

function phaseOf({ args: [variables, select, choice], offset }: Annotation, instance: Instance, warn: Warn): Branching {
  const instead = <Order extends string>(given: Value, order: Order, name: string): Order => {
    warn({ offset, message: `the search uses \`${name}\` in place of ${quoted(nameOf(given))}` });
    return order;
  };
  const variable = VARIABLE_ORDERS.find((order) => order === nameOf(select));
  return {
    variables: variablesIn([variables]).map((each) => instance.variable(each)),
    variable: variable ?? instead(select, 'dom_w_deg', 'dom_w_deg'),
    value: VALUE_ORDERS.get(nameOf(choice)) ?? instead(choice, 'split', 'indomain_split'),
  };
}

export function annotatedPhases({ goal }: Program, instance: Instance, warn: Warn): Branching[] {
  const phases: Branching[] = [];
  const pending: Value[] = goal.annotations.toReversed();
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (!isKind(next, 'annotation')) continue;
    const { name, args, offset } = next;
    if (name === 'seq_search' && isArray(args[0])) {
      for (const step of args[0].toReversed()) pending.push(step);
    } else if ((name === 'int_search' || name === 'bool_search') && args.length >= 3) {
      phases.push(phaseOf(next, instance, warn));
    } else {
      warn({ offset, message: `the search ignores the annotation ${quoted(name)}` });
    }
  }
  return phases;
}

function defaultPhases(variables: readonly IntVar[]): Branching[] {
  const variable = variables.length > MOST_SCORED ? 'input_order' : 'dom_w_deg';
  return [
    { variables: variables.filter(({ size }) => size <= WIDE), variable, value: 'min' },
    { variables: variables.filter(({ size }) => size > WIDE), variable, value: 'split' },
  ];
}

/** Phases for the output variables alone: searching just those gives each printed solution once. */
export function outputPhases({ outputs }: Program, instance: Instance): Branching[] {
  const shown = variablesIn(outputs.map(({ value }) => value));
  const isDecision = shown.filter((variable) => variable.isDecision);
  const isDefined = shown.filter((variable) => !variable.isDecision);
  return [isDecision, isDefined].flatMap((group) => defaultPhases(group.map((each) => instance.variable(each))));
}

/** Phases for the decisions, then for the other variables, then for the objective from its best value on. */
export function completePhases({ variables, goal }: Program, instance: Instance): Branching[] {
  const objective = typeof goal.objective === 'object' ? [instance.variable(goal.objective)] : [];
  const group = (isDecision: boolean): IntVar[] =>
    variables
      .filter((variable) => variable.isDecision === isDecision && variable !== goal.objective)
      .map((variable) => instance.variable(variable));
  return [
    ...defaultPhases(group(true)),
    ...defaultPhases(group(false)),
    { variables: objective, value: goal.kind === 'maximize' ? 'reverse_split' : 'split' },
  ];
}
