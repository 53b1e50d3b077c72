// A FlatZinc file after reading: names are resolved, and an alias is the thing that it names.

export type Range = readonly [low: number, high: number];

export interface IntegerSet {
  readonly kind: 'set';
  /** Rising and apart. A literal `l..u` keeps its bounds even if it is empty, as an output array shows them. */
  readonly ranges: readonly Range[];
}

export interface Variable {
  readonly kind: 'variable';
  readonly type: 'int' | 'bool' | 'float' | 'set';
  readonly name: string;
  readonly offset: number;
  /** The position in `Program.variables`. */
  readonly position: number;
  /** Of an integer variable that was declared with one. */
  readonly domain: IntegerSet | undefined;
  /** False if MiniZinc introduced it, or if a constraint defines it. */
  readonly isDecision: boolean;
}

export interface Annotation {
  readonly kind: 'annotation';
  readonly name: string;
  readonly offset: number;
  readonly args: readonly Value[];
}

/** A value that is read, but that nothing computes with. */
export interface Opaque {
  readonly kind: 'float' | 'string';
}

export type Operand = number | boolean | Variable;
export type Value = Operand | IntegerSet | Annotation | Opaque | readonly Value[];

export interface Constraint {
  readonly name: string;
  readonly offset: number;
  readonly args: readonly Value[];
  /** An annotation asks for domain propagation. */
  readonly wantsDomain?: boolean;
}

export interface Output {
  readonly name: string;
  readonly value: Value;
  /** The index sets of an array. */
  readonly dimensions?: readonly Range[];
}

export interface Goal {
  readonly kind: 'satisfy' | 'minimize' | 'maximize';
  readonly objective?: Operand;
  readonly annotations: readonly Annotation[];
}

export interface Program {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
  readonly outputs: readonly Output[];
  readonly goal: Goal;
}

/** From this length on, work on an array is worth remembering, as many constraints may name it. */
export const LONG_ARRAY = 32;

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

type Tagged = Variable | IntegerSet | Annotation | Opaque;

export function isKind<K extends Tagged['kind']>(value: Value | undefined, kind: K): value is Tagged & { kind: K } {
  return typeof value === 'object' && !isArray(value) && value.kind === kind;
}

/** The value's type as FlatZinc writes it; of an array, just `array`. */
export function typeOf(value: Value): string {
  if (typeof value === 'number') return 'int';
  if (typeof value === 'boolean') return 'bool';
  if (isArray(value)) return 'array';
  if (value.kind === 'variable') return value.type === 'set' ? 'var set of int' : `var ${value.type}`;
  return value.kind === 'set' ? 'set of int' : value.kind;
}

/** Whether the value is of this type, or is a constant where the type is a variable's. */
export function hasType(value: Value, type: string): boolean {
  const own = typeOf(value);
  return own === type || (type.length === own.length + 4 && type.startsWith('var ') && type.endsWith(own));
}

export function setOfValues(values: readonly number[]): IntegerSet {
  const ranges: [number, number][] = [];
  for (const value of values.toSorted((left, right) => left - right)) {
    const last = ranges.at(-1);
    if (last && value <= last[1] + 1) last[1] = value;
    else ranges.push([value, value]);
  }
  return { kind: 'set', ranges };
}
