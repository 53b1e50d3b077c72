// Reads an expression that is typed on the command line, where declaring its names would be a chore.
import { parseTerm } from '../elaborate/rules.js';
import { OPERATORS } from '../ir/operators.js';
import type { Term } from '../ir/term.js';
import { SourceError } from '../syntax/diagnostics.js';
import { KEYWORDS } from '../syntax/lexer.js';

const RESERVED = new Set(['do', ...KEYWORDS, ...Object.values(OPERATORS).map(({ text }) => text)]);
const MOST_GUESSES = 250;

/** The types that a name may have, the likeliest first. */
function typesFor(name: string, text: string): string[] {
  const isArray = new RegExp(`\\b${name}\\s*\\[|\\brng\\s*\\(\\s*${name}\\s*\\)`).test(text);
  const types = /^[A-Z]/.test(name) ? ['vint', 'cstr'] : ['int', 'bool', 'set'];
  const likely = /^[st]\d*$/.test(name) ? ['set', 'int', 'bool'] : types;
  return isArray ? types.map((type) => `${type}[]`) : likely;
}

/** Every way to declare the names, with the fewest departures from the likeliest types first. */
function* declarations(names: readonly string[], text: string, departures: number): Generator<string[]> {
  if (names.length === 0) {
    if (departures === 0) yield [];
    return;
  }
  for (const [rank, type] of typesFor(names[0], text).entries()) {
    const left = departures - Math.sign(rank);
    for (const rest of left < 0 ? [] : declarations(names.slice(1), text, left)) yield [`${type} ${names[0]}`, ...rest];
  }
}

export interface Expression {
  readonly term: Term;
  /** As given, and then as guessed. */
  readonly declarations: string;
}

/** Names that `declared` leaves out get the first types with which the expression is well typed. */
export function readExpression(text: string, declared = ''): Expression {
  const indices = [...text.matchAll(/[({]\s*([a-z]\w*)\s+in\b/g)].map(([, name]) => name);
  const taken = new Set([...RESERVED, ...indices, ...(declared.match(/\w+/g) ?? [])]);
  const names = [...new Set(text.match(/\b[A-Za-z]\w*/g))].filter((name) => !taken.has(name));
  const failures: SourceError[] = [];
  for (let departures = 0; departures <= names.length && failures.length < MOST_GUESSES; departures++) {
    for (const guessed of declarations(names, text, departures)) {
      const all = [declared, ...guessed].filter((part) => part.trim() !== '').join(', ');
      try {
        return { term: parseTerm(text, all, 'param'), declarations: all };
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        if (failures.push(error) >= MOST_GUESSES) break;
      }
    }
  }
  throw failures[0];
}
