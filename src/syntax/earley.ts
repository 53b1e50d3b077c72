// Runs a nearley grammar on tokens, and says where it got stuck and what it wanted there.
import type * as Nearley from 'nearley';
import { createRequire } from 'node:module';
import { bundled } from '../support/paths.js';
import type { Dialect } from './ast.js';
import type { Token } from './lexer.js';
import { LIMITS } from './limits.js';

export interface Stuck {
  readonly outcome: 'stuck';
  /** The token that does not fit, or the number of tokens if they end too soon. */
  readonly position: number;
  /** The literals, `%types` of token and nonterminals that could have come next. */
  readonly expected: ReadonlySet<string>;
}

export type Attempt<Tree> =
  | { readonly outcome: 'parsed'; readonly tree: Tree }
  | { readonly outcome: 'tooDeep'; readonly position: number }
  | Stuck;

type GrammarSymbol = string | { literal: string } | { type: string };

/** nearley's chart, which its typings leave out. */
interface Chart {
  readonly current: number;
  readonly table: { states: { dot: number; rule: { symbols: GrammarSymbol[] } }[] }[];
}

const require = createRequire(import.meta.url);
const grammars = new Map<Dialect, Nearley.Grammar>();

/** Each pending prefix operator adds a state to every column, so long runs of them take quadratic time. */
const MOST_STATES = 2 * LIMITS.depth;

function createParser(dialect: Dialect, start: string, lexer: object): Nearley.Parser & Chart {
  const nearley = require('nearley') as typeof Nearley;
  const grammar =
    grammars.get(dialect) ?? nearley.Grammar.fromCompiled(require(bundled('dist', 'generated', `${dialect}.cjs`)));
  grammars.set(dialect, grammar);
  grammar.start = start;
  const parser = new nearley.Parser(grammar, { lexer: lexer as Nearley.Lexer });
  // Its own message is slow to build, and we do not show it.
  return Object.assign(parser, { reportError: () => '' }) as unknown as Nearley.Parser & Chart;
}

function expectedNext({ table, current }: Chart): Set<string> {
  const symbols = table[current].states.flatMap(({ rule, dot }) => rule.symbols.slice(dot, dot + 1));
  const describe = (symbol: GrammarSymbol): string => {
    if (typeof symbol === 'string') return symbol;
    return 'literal' in symbol ? symbol.literal : `%${symbol.type}`;
  };
  return new Set(symbols.map(describe));
}

export function runGrammar<Tree>(dialect: Dialect, start: string, tokens: readonly Token[]): Attempt<Tree> {
  let tooDeep = false;
  const parser: Nearley.Parser & Chart = createParser(dialect, start, {
    reset: () => undefined,
    save: () => undefined,
    next: (): Token | undefined => {
      tooDeep = parser.table[parser.current].states.length > MOST_STATES;
      return tooDeep ? undefined : tokens[parser.current];
    },
  });
  try {
    parser.feed('');
  } catch (error) {
    if (!(error instanceof Error && 'token' in error)) throw error;
  }
  const position = parser.current;
  if (tooDeep) return { outcome: 'tooDeep', position: position - 1 };
  if (position < tokens.length || parser.results.length === 0) {
    return { outcome: 'stuck', position, expected: expectedNext(parser) };
  }
  if (parser.results.length > 1) throw new Error(`the ${dialect} grammar is ambiguous`);
  return { outcome: 'parsed', tree: parser.results[0] as Tree };
}
