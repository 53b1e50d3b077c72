// Puts into words why a token does not fit.
import { didYouMean } from '../support/spelling.js';
import type { Diagnostic } from './diagnostics.js';
import type { Stuck } from './earley.js';
import type { Token } from './lexer.js';
import type { Source } from './source.js';

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '=': ['==', '<->', '<=>', '⇔', '≡'],
    '!=': ['<>'],
    '..': ['...', '…', '.'],
    '-': ['—'],
    and: ['&&', '&', '/\\', '∧'],
    or: ['||', '|', '\\/', '∨'],
    not: ['!', '~', '¬'],
    implies: ['->', '→'],
    mod: ['%'],
    minus: ['\\', '∖'],
    union: ['∪'],
    inter: ['∩'],
    subseteq: ['⊆'],
    emptyset: ['∅'],
    sup: ['∞'],
    'in` or `memberOf': ['∈'],
    '//': ['#'],
  }).flatMap(([ours, foreign]) => foreign.map((spelling) => [spelling, ours] as const)),
);

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', 'memberOf', 'subseteq'];
const PUNCTUATION = [';', ')', ']', '}', ',', ':', ':=', '=>', 'in', 'then', 'else'];
const OPENERS = ['def', 'include', 'rule', 'requires', 'propagator', 'checker'];

function quote(text: string): string {
  return `\`${text.length > 40 ? `${text.slice(0, 40)}...` : text}\``;
}

function either(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices[0];
}

/** What could come next, without the operators that could continue any expression. */
function describeExpected(expected: ReadonlySet<string>): string {
  const among = (words: readonly string[]): string[] => words.filter((word) => expected.has(word)).map(quote);
  if (expected.has('Instruction')) return either(['an instruction', ...among(['}'])]);
  if (expected.has('Unary')) return 'an expression';
  if (expected.has('Type')) return 'a type (`int`, `bool`, `set`, `vint` or `cstr`)';
  if (expected.has('%name')) return 'a name';
  if (expected.has('%string')) return 'a file name in double quotes';
  const closers = among([...OPENERS, ...PUNCTUATION]);
  return either(closers.length > 0 ? closers : among(['(', '{', 'int'])) ?? 'nothing more';
}

function describeStray(source: Source, { value, offset }: Token): Diagnostic {
  if (value === '"') return source.diagnostic(offset, 'this quotation mark is never closed');
  const code = `U+${(value.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /^[!-~]+$/.test(value) ? quote(value) : `the character ${code}`;
  const named = /[^!-~\p{C}\p{Z}]/u.test(value) ? `${shown} (${value})` : shown;
  const spelling = SPELLINGS.get(value);
  const advice = /\p{L}/u.test(value) ? 'names are made of ASCII letters, digits and `_`' : undefined;
  return source.diagnostic(offset, `${named} is not part of the language`, spelling ? `write \`${spelling}\`` : advice);
}

function hintFor(token: Token, previous: Token | undefined, expected: ReadonlySet<string>): string | undefined {
  const { value, type } = token;
  const afterOperand = expected.has('+');
  const words = [...expected].filter((word) => /^[a-z]/.test(word));
  if (afterOperand && COMPARISONS.includes(value)) return 'comparisons do not chain: join them with `and`';
  if (afterOperand && value === 'in') return 'membership is tested with `memberOf`';
  if (afterOperand && value === ';' && expected.has('}'))
    return 'a checker or a `requires` is one formula, with no `;`';
  if (value === '=' && expected.has(':=')) return 'a name is defined with `:=`';
  if (value === 'else' && expected.has('Instruction')) return '`once` has no `else`: write a second `once`';
  if (value === 'if' && expected.has('Instruction')) return 'a conditional instruction is written `once(b) ...`';
  if ((value === 'if' || value === 'not') && expected.has('Unary')) return `put the ${quote(value)} in parentheses`;
  if (type === 'keyword' && expected.has('Name') && !expected.has('Unary')) return `${quote(value)} is a reserved word`;
  if (value === '[' && expected.has(',') && !afterOperand) return 'an array is declared as in `vint[] X`';
  if (value === ';' && previous?.value === ')' && expected.has('in')) return 'a constraint is run by `post(...);`';
  const misspelt = type === 'name' ? didYouMean(value, words) : undefined;
  if (misspelt) return misspelt;
  if (afterOperand && expected.has(',') && (type === 'name' || type === 'number')) return 'is a comma missing?';
  if (previous?.type === 'name' && expected.has('in')) return didYouMean(previous.value, [...OPENERS, 'vint', 'int']);
  return undefined;
}

/** Whether the instruction before the token is whole but for its semicolon. */
export function lacksSemicolon(source: Source, tokens: readonly Token[], { position, expected }: Stuck): boolean {
  if (!expected.has(';')) return false;
  const token = tokens.at(position);
  if (!token || token.value === '}') return true;
  return (
    token.type === 'name' && source.position(token.offset).line > source.position(tokens[position - 1].offset).line
  );
}

export function describeSyntaxError(source: Source, tokens: readonly Token[], stuck: Stuck): Diagnostic {
  const { position, expected } = stuck;
  const token = tokens.at(position);
  const previous = position > 0 ? tokens[position - 1] : undefined;
  const afterPrevious = previous ? previous.offset + previous.value.length : 0;
  if (lacksSemicolon(source, tokens, stuck)) return source.diagnostic(afterPrevious, 'a `;` is missing here');
  if (!token) {
    const wanted = expected.has('}') && !expected.has('Unary') ? '`}`' : describeExpected(expected);
    return source.diagnostic(afterPrevious, `expected ${wanted} after this`);
  }
  if (token.type === 'unclosed') return source.diagnostic(token.offset, 'this comment is never closed by `*/`');
  if (token.type === 'stray') return describeStray(source, token);

  const message = `expected ${describeExpected(expected)}, but found ${quote(token.value)}`;
  const startsLine = !previous || source.position(previous.offset).line < source.position(token.offset).line;
  if (token.type === 'number' && startsLine) {
    return source.diagnostic(token.offset, message, 'if this is a line number from a pasted listing, remove it');
  }
  return source.diagnostic(token.offset, message, hintFor(token, previous, expected));
}
