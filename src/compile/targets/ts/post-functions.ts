import type { ParameterType } from '../../../ir/types.js';
import type { Program } from '../../lowered.js';
import { commentText, entryPoints, identifier, signatureText } from '../../names.js';
import { braced } from '../c-like.js';
import { className } from './propagator-class.js';

/** JavaScript's reserved words, and the globals that a generated file uses. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield
  Math globalThis undefined`.split(/\s+/),
);

const ARGUMENT_TYPES: Partial<Record<ParameterType, string>> = {
  int: 'number',
  bool: 'boolean',
  set: '$.SetLike',
  vint: '$.IntVar | number',
  'int[]': 'readonly number[]',
  'bool[]': 'readonly boolean[]',
  'set[]': 'readonly $.SetLike[]',
  'vint[]': 'readonly ($.IntVar | number)[]',
};

/** A list of numbers or of pairs could be any of these three, so overloads cannot differ in them alone. */
function typeKey(type: ParameterType): string {
  return type === 'set' || type === 'set[]' ? 'int[]' : type;
}

function head(name: string, program: Program): string[] {
  const { comment, parameters } = program.definition;
  const taken = new Set(['model']);
  const list = parameters.map(({ name: wanted, type }) => {
    let label = identifier(wanted);
    while (RESERVED.has(label) || taken.has(label)) label += '_';
    taken.add(label);
    return `, ${label}: ${ARGUMENT_TYPES[type]}`;
  });
  return [
    `/** ${commentText(comment) || signatureText(program)} */`,
    `export function ${name}(model: $.Model${list.join('')}): void;`,
  ];
}

function postFunction(name: string, programs: readonly Program[]): string[] {
  const classes = programs.map(className).join(', ');
  return [
    ...programs.flatMap((program) => head(name, program)),
    ...braced(`export function ${name}(model: $.Model, ...args: unknown[]): void`, [
      `$.post(model, '${name}', [${classes}], args);`,
    ]),
  ];
}

/** One function for each name. It chooses among the name's overloads when it is called. */
export function postFunctions(programs: readonly Program[]): string[][] {
  const overloads = new Map<string, Program[]>();
  for (const { name, program } of entryPoints(programs, { isReserved: (word) => RESERVED.has(word), typeKey })) {
    overloads.set(name, [...(overloads.get(name) ?? []), program]);
  }
  return [...overloads].map(([name, group]) => postFunction(name, group));
}
