import type { Variable } from '../kernel/variable.js';

/** A number in [0, 1). */
export type Random = () => number;

/** The variable with the lowest score goes first; of equals, the earliest. */
export type Score = (variable: Variable, random: Random) => number;

const SCORES = {
  input_order: undefined,
  first_fail: (variable) => variable.size,
  anti_first_fail: (variable) => -variable.size,
  smallest: (variable) => variable.min,
  largest: (variable) => -variable.max,
  occurrence: (variable) => -variable.degree(false),
  // The fraction is below 1, so the degree only decides between equal sizes.
  most_constrained: (variable) => variable.size + 1 / (2 + variable.degree(false)),
  max_regret: (variable) => variable.min - variable.next(variable.min),
  dom_w_deg: (variable) => -variable.degree(true) / variable.size,
  random: (_, random) => random(),
} satisfies Record<string, Score | undefined>;

/** What the first branch says of the variable and the pivot. The second says the opposite, `relation ^ 1`. */
export const enum Relation {
  Equal,
  Differs,
  AtMost,
  Above,
}

export interface Split {
  readonly relation: Relation;
  readonly pivot: (variable: Variable, random: Random) => number;
}

function midpoint({ min, max }: Variable): number {
  return Math.floor((min + max) / 2);
}

function nearestToMidpoint(variable: Variable): number {
  const below = variable.atMost(midpoint(variable));
  const above = variable.next(below);
  return below + above >= variable.min + variable.max ? below : above;
}

/** The value that has `rank` values below it. */
function ranked(variable: Variable, rank: number): number {
  let first = variable.min;
  let left = rank;
  for (let last = variable.runEnd(first); first + left > last; last = variable.runEnd(first)) {
    left -= last - first + 1;
    first = variable.next(last);
  }
  return first + left;
}

function median(variable: Variable): number {
  return ranked(variable, Math.floor((variable.size - 1) / 2));
}

function anyValue(variable: Variable, random: Random): number {
  return ranked(variable, Math.floor(random() * variable.size));
}

function firstIntervalEnd(variable: Variable): number {
  const last = variable.runEnd(variable.min);
  return last < variable.max ? last : midpoint(variable);
}

const SPLITS = {
  min: { relation: Relation.Equal, pivot: (variable) => variable.min },
  max: { relation: Relation.Equal, pivot: (variable) => variable.max },
  middle: { relation: Relation.Equal, pivot: nearestToMidpoint },
  median: { relation: Relation.Equal, pivot: median },
  random: { relation: Relation.Equal, pivot: anyValue },
  split: { relation: Relation.AtMost, pivot: midpoint },
  reverse_split: { relation: Relation.Above, pivot: midpoint },
  exclude_min: { relation: Relation.Differs, pivot: (variable) => variable.min },
  exclude_max: { relation: Relation.Differs, pivot: (variable) => variable.max },
  exclude_median: { relation: Relation.Differs, pivot: median },
  exclude_random: { relation: Relation.Differs, pivot: anyValue },
  interval: { relation: Relation.AtMost, pivot: firstIntervalEnd },
} satisfies Record<string, Split>;

export type VariableOrder = keyof typeof SCORES;
export type ValueOrder = keyof typeof SPLITS;

export const VARIABLE_ORDERS = Object.keys(SCORES) as readonly VariableOrder[];
export const VALUE_ORDERS = Object.keys(SPLITS) as readonly ValueOrder[];

function lookUp<Table extends object>(table: Table, name: keyof Table & string, what: string): Table[typeof name] {
  if (Object.hasOwn(table, name)) return table[name];
  throw new RangeError(`Unknown ${what} '${name}'. Use one of: ${Object.keys(table).join(', ')}.`);
}

export function scoreOf(order: VariableOrder): Score | undefined {
  return lookUp(SCORES, order, 'variable order');
}

export function splitOf(order: ValueOrder): Split {
  return lookUp(SPLITS, order, 'value order');
}

/** A linear congruential generator: its high bits are good enough to pick a branch. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 0) / 2 ** 32;
  };
}
