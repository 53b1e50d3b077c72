// Puts into words why a token does not fit.
import { didYouMean } from '../support/spelling.js';
import type { Diagnostic } from './diagnostics.js';
import type { Stuck } from './earley.js';
import type { Token } from './lexer.js';
import { adviceOnSlip } from './slips.js';
import type { Source } from './source.js';
import { surroundingsOf, type Surroundings } from './surroundings.js';
import { adviceOnAggregate, adviceOnInstruction, adviceOnOperator } from './vocabulary.js';

const PUNCTUATION = [';', ')', ']', '}', ',', ':', ':=', '=>', 'in', 'then', 'else'];
const OPENERS = ['def', 'include', 'rule', 'requires', 'propagator', 'checker'];
const INSTRUCTION_WORDS = ['once', 'forall', 'post', 'fail', 'int', 'bool', 'set', 'cstr'];
const AGGREGATES = ['sum', 'min', 'max', 'and', 'or', 'union', 'inter'];

function quote(text: string): string {
  if (text === '`') return 'a backquote';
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

function describeStray(source: Source, { value, offset }: Token, slip: string | undefined): Diagnostic {
  if (value === '"') return source.diagnostic(offset, 'this quotation mark is never closed');
  const code = `U+${(value.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const shown = /^[!-~]+$/.test(value) ? quote(value) : `the character ${code}`;
  const named = /[^!-~\p{C}\p{Z}]/u.test(value) ? `${shown} (${value})` : shown;
  const isComment = value === '#' || (value === '%' && startsLine(source, offset));
  const advice = isComment ? 'a comment starts with `//`' : adviceOnOperator(value);
  const onLetter = /\p{L}/u.test(value) ? 'names are made of ASCII letters, digits and `_`' : undefined;
  return source.diagnostic(offset, `${named} is not part of the language`, slip ?? advice ?? onLetter);
}

function startsLine(source: Source, offset: number): boolean {
  const { line, column } = source.position(offset);
  return source.lineText(line).search(/\S/) === column - 1;
}

type Adviser = (word: string) => string | undefined;

/** Any word may be a name, so a wrong one that opens a construct shows only some tokens later. */
function describeWrongWord(source: Source, { situations, outline, tokenAt }: Surroundings): Diagnostic | undefined {
  const blame = (pattern: RegExp, problem: string, advise: Adviser): Diagnostic | undefined => {
    const token = pattern.test(outline) ? tokenAt(outline.search(pattern)) : undefined;
    const hint = token && advise(token.value);
    return hint ? source.diagnostic(token.offset, `${quote(token.value)} ${problem}`, hint) : undefined;
  };
  const onInstruction: Adviser = (word) =>
    INSTRUCTION_WORDS.includes(word) ? undefined : (adviceOnInstruction(word) ?? didYouMean(word, INSTRUCTION_WORDS));
  const onAggregate: Adviser = (word) =>
    AGGREGATES.includes(word) ? undefined : (adviceOnAggregate(word) ?? didYouMean(word, AGGREGATES));
  const head = situations.has('target') ? /\b\w+( \(\) §| § [\w;{])/ : /^\w+ \( .*§ (in\b|;|\w+ (in|=) )/;
  return (
    (situations.has('propagator') ? blame(head, 'does not start an instruction', onInstruction) : undefined) ??
    blame(/^\w+ \( \w+ § in\b/, 'is not an aggregate', onAggregate)
  );
}

/** Goes by the layout: the first `{` whose `}` stands further left than its own line starts. */
function unclosedBrace(source: Source, tokens: readonly Token[]): string | undefined {
  const lineOf = ({ offset }: Token): number => source.position(offset).line;
  const indentOf = (token: Token): number => source.lineText(lineOf(token)).search(/\S/);
  const open: Token[] = [];
  let culprit: Token | undefined;
  for (const token of tokens) {
    if (token.value === '{') open.push(token);
    const opener = token.value === '}' ? open.pop() : undefined;
    if (opener && startsLine(source, token.offset) && indentOf(token) < indentOf(opener)) culprit ??= opener;
  }
  culprit ??= open.at(-1);
  return culprit && `the \`{\` on line ${lineOf(culprit)} seems not to be closed`;
}

/** For a token that is no known slip. */
function guess(token: Token, previous: Token | undefined, expected: ReadonlySet<string>): string | undefined {
  const { value, type } = token;
  const afterOperand = expected.has('+');
  const startsOperand = type === 'name' || type === 'number' || value === '(';
  const words = [...expected].filter((word) => /^[a-z]/.test(word));
  if (type === 'keyword' && expected.has('Name') && !expected.has('Unary')) return `${quote(value)} is a reserved word`;
  const misspelt = (afterOperand && adviceOnOperator(value)) || (type === 'name' && didYouMean(value, words));
  if (misspelt) return misspelt;
  if (expected.has('then') || expected.has('else')) return 'a conditional is written `if b then x else y`';
  if (previous?.value === ')' && expected.has('(') && !afterOperand) return "an aggregate's body goes in parentheses";
  if (value === ')' && !expected.has('Unary')) return 'this `)` closes nothing';
  if (!afterOperand || !startsOperand) return undefined;
  if (previous?.type === 'number' && previous.offset + previous.value.length === token.offset) {
    return 'a product is written with `*`';
  }
  if (expected.has(';')) return undefined;
  return expected.has(',') ? 'is a comma or an operator missing?' : 'is an operator, such as `and`, missing?';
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
    const lacksBrace = expected.has('}') && !expected.has('Unary');
    if (lacksBrace) return source.diagnostic(afterPrevious, 'expected `}` after this', unclosedBrace(source, tokens));
    return source.diagnostic(afterPrevious, `expected ${describeExpected(expected)} after this`);
  }
  if (token.type === 'unclosed') return source.diagnostic(token.offset, 'this comment is never closed by `*/`');
  const surroundings = surroundingsOf(tokens, stuck);
  const slip = adviceOnSlip(surroundings);
  if (token.type === 'stray') return describeStray(source, token, slip);

  if (surroundings.situations.has('target') && /\b(propagator|checker)( \(\))? § \{/.test(surroundings.outline)) {
    const section = tokens.findLastIndex(({ value }, at) => at < position && OPENERS.includes(value));
    const message = `a \`}\` is missing before this ${quote(tokens[section].value)}`;
    return source.diagnostic(tokens[section].offset, message, unclosedBrace(source, tokens.slice(0, section)));
  }
  const wrongWord = describeWrongWord(source, surroundings);
  if (wrongWord) return wrongWord;

  const message = `expected ${describeExpected(expected)}, but found ${quote(token.value)}`;
  if (token.type === 'number' && startsLine(source, token.offset)) {
    return source.diagnostic(token.offset, message, 'if this is a line number from a pasted listing, remove it');
  }
  return source.diagnostic(token.offset, message, slip ?? guess(token, previous, expected));
}
