// The library file of one input: the predicates that a model calls, and their reified forms.
import type { Definition, Parameter } from '../../../ir/definition.js';
import { and } from '../../../ir/logic.js';
import { TRUE } from '../../../ir/term.js';
import { flatten } from '../../../ir/traverse.js';
import type { ParameterType } from '../../../ir/types.js';
import type { Program } from '../../lowered.js';
import { commentText, entryPoints, identifier, signatureText } from '../../names.js';
import type { Unit } from '../../target.js';
import { decompose, NoDecomposition } from './decomposition.js';
import { positionParameters } from './positions.js';

export const HELPERS_FILE = 'idxprove_helpers.mzn';

const KEYWORDS = new Set(
  `ann annotation any array bool case constraint default diff div else elseif endif enum false float function if in
  include infinity int intersect let list maximize minimize mod not of op opt output par predicate record satisfy set
  solve string subset superset symdiff test then true tuple type union var variant_record where xor`.split(/\s+/),
);

const SCALAR_TYPES: Readonly<Record<string, string>> = { vint: 'var int', int: 'int', bool: 'bool', set: 'set of int' };

function isReserved(name: string): boolean {
  return KEYWORDS.has(name) || /^idx_.*[^_]$|_reif$|_imp$/.test(name);
}

function typeText(type: ParameterType): string {
  return type.endsWith('[]') ? `array[int] of ${SCALAR_TYPES[type.slice(0, -2)]}` : SCALAR_TYPES[type];
}

/** The name under which a propagator stands in FlatZinc, where nothing is overloaded. */
export function flatName({ stem }: Unit, { className }: Program): string {
  return `idx_${identifier(stem)}_${className}`;
}

/** A def's parameters as MiniZinc has them. */
class Signature {
  readonly names = new Map<string, string>();
  readonly positions: ReadonlyMap<string, string>;

  constructor(private readonly definition: Definition) {
    this.positions = positionParameters(definition);
    for (const parameter of definition.parameters) {
      let name = identifier(parameter.name);
      while (isReserved(name) || [...this.names.values()].includes(name)) name += '_';
      this.names.set(parameter.name, name);
    }
  }

  declared(...more: string[]): string {
    const own = this.definition.parameters.map(({ name, type }) => `${typeText(type)}: ${this.names.get(name)}`);
    return [...own, ...more].join(', ');
  }

  passed(): string {
    return [...this.names.values()].join(', ');
  }

  /** The arguments, with indices turned into positions. */
  shifted(): string {
    return this.definition.parameters.map((parameter) => this.shift(parameter)).join(', ');
  }

  private shift({ name, type }: Parameter): string {
    const array = this.positions.get(name);
    const own = this.names.get(name)!;
    if (array === undefined) return own;
    const first = `idx_first(index_set(${this.names.get(array)}))`;
    return type.endsWith('[]') ? `[idx_shift(idx_0, ${first}) | idx_0 in ${own}]` : `idx_shift(${own}, ${first})`;
  }
}

/** A broken `requires` on constants is an error, as when posting. One on variables makes the constraint false. */
export function checkerText(definition: Definition, names: ReadonlyMap<string, string>): string {
  const name = identifier(definition.name);
  const promises = flatten('and', definition.requires);
  const onConstants = and(...promises.filter(({ reads }) => !reads));
  try {
    if (!definition.checker) throw new NoDecomposition('it has no checker');
    const formula = decompose(and(...promises.filter(({ reads }) => reads), definition.checker), names);
    if (onConstants === TRUE) return formula;
    const message = `"the arguments of ${name} do not meet its requires"`;
    return `assert(fix(${decompose(onConstants, names)}), ${message},\n  ${formula})`;
  } catch (error) {
    if (error instanceof NoDecomposition) return `abort("${name} cannot be reified: ${error.message}")`;
    throw error;
  }
}

function definitionText(unit: Unit, programs: readonly Program[], called: ReadonlyMap<Program, string[]>): string {
  const [first] = programs;
  const { definition } = first;
  const signature = new Signature(definition);
  const check = `${flatName(unit, first)}_check`;
  const lines = [`% ${signatureText(first)}`];
  if (definition.comment) lines.push(`% ${commentText(definition.comment)}`);
  for (const [name, array] of signature.positions) {
    lines.push(`% ${signature.names.get(name)} counts by the index set of ${signature.names.get(array)}.`);
  }
  for (const program of programs) {
    const flat = flatName(unit, program);
    for (const name of called.get(program)!) {
      lines.push(`predicate ${name}(${signature.declared()}) =`, `  ${flat}(${signature.shifted()});`);
    }
    lines.push(
      `predicate ${flat}(${signature.declared()});`,
      `predicate ${flat}_reif(${signature.declared('var bool: idx_holds')}) =`,
      `  idx_holds <-> ${check}(${signature.passed()});`,
    );
  }
  lines.push(`predicate ${check}(${signature.declared()}) =`, `  ${checkerText(definition, signature.names)};`);
  return lines.join('\n');
}

export function predicatesText(unit: Unit): string {
  const called = new Map(unit.programs.map((program): [Program, string[]] => [program, []]));
  for (const { name, program } of entryPoints(unit.programs, { isReserved, typeKey: String })) {
    called.get(program)!.push(name);
  }
  const definitions = [...new Set(unit.programs.map(({ definition }) => definition))];
  const sections = definitions.map((definition) =>
    definitionText(unit, unit.programs.filter((program) => program.definition === definition), called),
  );
  const header = unit.header.map((line) => `% ${line}`).join('\n');
  return `${[header, `include "${HELPERS_FILE}";`, ...sections].join('\n\n')}\n`;
}
