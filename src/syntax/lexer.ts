import type * as Moo from 'moo';
import { createRequire } from 'node:module';
import { describeLimit, LIMITS } from './limits.js';
import type { Source } from './source.js';

export interface Token {
  readonly type: 'name' | 'keyword' | 'number' | 'string' | 'symbol' | 'unclosed' | 'stray';
  readonly value: string;
  readonly offset: number;
  /** The comment on the lines directly above the token, without its markers. */
  readonly comment: string;
}

/** Only the words that stand between operands are reserved. The grammar knows the others by their place. */
export const KEYWORDS: readonly string[] = [
  ...['if', 'then', 'else', 'implies', 'or', 'and', 'not'],
  ...['in', 'memberOf', 'subseteq', 'union', 'minus', 'inter', 'mod'],
];

let lexer: Moo.Lexer | undefined;

function compileLexer(): Moo.Lexer {
  const moo = createRequire(import.meta.url)('moo') as typeof Moo;
  return moo.compile({
    space: { match: /[ \t\n\f\v]+/, lineBreaks: true },
    comment: [{ match: /\/\/[^\n]*/ }, { match: /\/\*[^]*?\*\//, lineBreaks: true }],
    unclosed: [{ match: /\/\*[^]*/, lineBreaks: true }],
    string: /"[^"\n]*"/,
    number: /[0-9]+/,
    name: { match: /[A-Za-z_][A-Za-z0-9_]*/, type: moo.keywords({ keyword: [...KEYWORDS] }) },
    // Spellings from other languages are kept whole, so that the error can say what to write instead.
    stray: ['==', '&&', '||', '<>', '->', '<->', '<=>', '/\\', '\\/', '...'],
    symbol: [':=', '=>', '..', '!=', '<=', '>=', ...'=<>+-*/(){}[],;:'],
    other: { match: /[\ud800-\udbff][\udc00-\udfff]|[^]/, lineBreaks: true, type: () => 'stray' },
  });
}

function withoutMarkers(comment: string): string {
  if (comment.startsWith('//')) return comment.replace(/^\/+/, '').trim();
  const lines = comment.slice(2, -2).split('\n');
  return lines
    .map((line) => line.trim().replace(/^\*+ ?/, ''))
    .join('\n')
    .trim();
}

/** The tokens without spaces and comments. What fits no token comes as `stray`, for the parser to refuse. */
export function tokenise(source: Source): Token[] {
  lexer ??= compileLexer();
  const tokens: Token[] = [];
  let comments: string[] = [];
  let lineOfLastToken = 0;
  for (const { type, value, offset, line, lineBreaks } of lexer.reset(source.text)) {
    if (type === 'space') {
      if (lineBreaks > 1) comments = [];
    } else if (type === 'comment') {
      if (line > lineOfLastToken) comments.push(withoutMarkers(value));
    } else {
      if (tokens.length === LIMITS.fileTokens) {
        throw source.error(offset, `the file is longer than the limit of ${describeLimit(LIMITS.fileTokens)} tokens`);
      }
      tokens.push({ type: type as Token['type'], value, offset, comment: comments.join('\n') });
      comments = [];
      lineOfLastToken = line;
    }
  }
  return tokens;
}
