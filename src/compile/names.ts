// Users' names and comments, made safe for generated code.
import type { ParameterType } from '../ir/types.js';
import type { Program } from './lowered.js';

/** One line of printable ASCII that cannot end, open or continue a comment in any target. */
export function commentText(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]/gu, '?')
    .replaceAll('\\', '/')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .trim();
}

/** Letters, digits and underscores only, starting with a letter. */
export function identifier(text: string): string {
  const cleaned = text.replace(/[^A-Za-z0-9_]/gu, '_');
  return /^[A-Za-z]/.test(cleaned) ? cleaned : `idx${cleaned}`;
}

/** `lex_lesseq` and `lex-lesseq` give `LexLesseq`. */
export function pascalCase(text: string): string {
  const words = text.split(/[^A-Za-z0-9]+/).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const joined = words.join('');
  return /^[A-Z]/.test(joined) ? joined : `Idx${joined}`;
}

export interface EntryPoint {
  readonly name: string;
  readonly program: Program;
}

export interface NamingRules {
  /** A keyword, a macro or a name that the generated file needs for itself. */
  readonly isReserved: (name: string) => boolean;
  /** Equal for parameter types that the target's overloading cannot tell apart. */
  readonly typeKey: (type: ParameterType) => string;
}

/**
 * The post functions: `NAME_propagator` for each program, and `NAME` for each def's first. Overloads share a name.
 * A name that is reserved, or taken for the same parameter types, gets underscores appended until it is free.
 */
export function entryPoints(programs: readonly Program[], rules: NamingRules): EntryPoint[] {
  const taken = new Set<string>();
  const claim = (wanted: string, program: Program): EntryPoint => {
    const signature = program.definition.parameters.map(({ type }) => rules.typeKey(type)).join();
    let name = identifier(wanted);
    while (rules.isReserved(name) || taken.has(`${name}(${signature})`)) name += '_';
    taken.add(`${name}(${signature})`);
    return { name, program };
  };
  const firsts = programs.filter(({ definition, propagator }) => definition.propagators[0].name === propagator);
  return [
    ...firsts.map((program) => claim(program.definition.name, program)),
    ...programs.map((program) => claim(`${program.definition.name}_${program.propagator}`, program)),
  ];
}

/** `SUM(vint[] X, vint N)`, safe in a comment and in a string literal. */
export function signatureText({ definition }: Program): string {
  const parameters = definition.parameters.map(({ type, name }) => `${type} ${identifier(name)}`);
  return `${identifier(definition.name)}(${parameters.join(', ')})`;
}

/** What a post function says when it refuses its arguments; safe in a string literal. */
export function errorMessage(program: Program, error: 'requires' | 'overflow'): string {
  const reasons = { requires: "the arguments do not meet its 'requires'", overflow: 'its arithmetic may overflow' };
  return `${signatureText(program)}: ${reasons[error]}`;
}
