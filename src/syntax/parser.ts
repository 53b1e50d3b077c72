import type { Dialect, Items } from './ast.js';
import { SourceError, type Diagnostic } from './diagnostics.js';
import { runGrammar, type Stuck } from './earley.js';
import { tokenise, type Token } from './lexer.js';
import { describeLimit, LIMITS } from './limits.js';
import type { Source } from './source.js';
import { placeOf } from './surroundings.js';
import { describeSyntaxError, lacksSemicolon } from './syntax-errors.js';

export interface ParsedFile<Item> {
  readonly items: { readonly item: Item; readonly comment: string }[];
  /** The names of the items that did not parse, with `''` for an include, or if the whole file was refused. */
  readonly broken: string[];
  readonly diagnostics: Diagnostic[];
}

const ERRORS_PER_ITEM = 5;

export const TOO_DEEP = `this is nested deeper than the limit of ${LIMITS.depth} levels`;

/** These sequences of tokens occur nowhere inside an item. */
function opensItem(dialect: Dialect, [first, second, third]: readonly (Token | undefined)[]): boolean {
  if (dialect === 'rules')
    return first?.value === 'rule' && second?.type === 'name' && /^[(:]$/.test(third?.value ?? '');
  if (first?.value === 'include') return second?.type === 'string';
  return first?.value === 'def' && second?.type === 'name' && third?.value === '(';
}

/** Cuts before each item, and after one that is complete unless what follows shows a brace too many. */
function splitIntoItems(dialect: Dialect, tokens: readonly Token[]): Token[][] {
  const items: Token[][] = [];
  let depth = 0;
  tokens.forEach((token, position) => {
    const closed = depth === 0 && tokens[position - 1]?.value === (dialect === 'idx' ? '}' : ';');
    const continues = ['}', ';', 'propagator', 'checker', 'requires', 'when'].includes(token.value);
    const isMisplaced = token.value === 'include' && (depth > 0 || tokens[position - 1]?.value === '#');
    const opens = !isMisplaced && opensItem(dialect, tokens.slice(position, position + 3));
    if (position === 0 || (closed && !continues) || opens) {
      items.push([]);
      depth = 0;
    }
    items[items.length - 1].push(token);
    if (token.value === '{') depth++;
    if (token.value === '}') depth--;
  });
  return items;
}

/** Mends or drops the faulty instruction, where that is sure not to cause further errors. */
function repair(source: Source, tokens: readonly Token[], stuck: Stuck): Token[] | undefined {
  const { position } = stuck;
  if (position === tokens.length) return undefined;
  if (lacksSemicolon(source, tokens, stuck)) {
    return tokens.toSpliced(position, 0, { ...tokens[position], type: 'symbol', value: ';' });
  }
  if (placeOf(tokens, position) !== 'propagator') return undefined;
  const lineOf = (token: Token): number => source.position(token.offset).line;
  const line = lineOf(tokens[position]);
  const start = tokens.findIndex((token) => lineOf(token) === line);
  const faulty = tokens.filter((token) => lineOf(token) === line).map((token) => token.value);
  const count = (value: string): number => faulty.filter((other) => other === value).length;
  const isWholeInstruction = faulty.at(-1) === ';' && start > 0 && [';', '{', '}'].includes(tokens[start - 1].value);
  return isWholeInstruction && count('{') === count('}') ? tokens.toSpliced(start, faulty.length) : undefined;
}

/** Parses all the tokens as the nonterminal `start`, or throws a `SourceError`. */
export function parseTokens<Tree>(dialect: Dialect, start: string, source: Source, given: readonly Token[]): Tree {
  if (given.length > LIMITS.itemTokens) {
    throw source.error(given[0].offset, `this is longer than the limit of ${describeLimit(LIMITS.itemTokens)} tokens`);
  }
  const diagnostics: Diagnostic[] = [];
  for (let tokens: readonly Token[] | undefined = given; tokens && diagnostics.length < ERRORS_PER_ITEM;) {
    const attempt = runGrammar<Tree>(dialect, start, tokens);
    if (attempt.outcome === 'tooDeep') throw source.error(tokens[attempt.position].offset, TOO_DEEP);
    if (attempt.outcome === 'parsed') {
      if (diagnostics.length === 0) return attempt.tree;
      break;
    }
    diagnostics.push(describeSyntaxError(source, tokens, attempt));
    tokens = repair(source, tokens, attempt);
  }
  throw new SourceError(diagnostics);
}

/** The name that a broken item may have been meant to define, or `''` if it may have been meant to include a file. */
function nameOf(tokens: readonly Token[]): string {
  if (tokens[0].value === 'include' || tokens.some(({ type }) => type === 'string')) return '';
  const open = tokens.findIndex(({ value }) => value === '(');
  const isHeaded = tokens.length > 1 && ['def', 'rule'].includes(tokens[0].value);
  return tokens[isHeaded ? 1 : Math.max(open - 1, 0)].value;
}

/** Parses each def, include or rule on its own. */
export function parseFile<D extends Dialect>(dialect: D, source: Source): ParsedFile<Items[D]> {
  const parsed: ParsedFile<Items[D]> = { items: [], broken: [], diagnostics: [] };
  const attempt = (name: string, parse: () => void): void => {
    try {
      if (parsed.diagnostics.length <= LIMITS.errors) parse();
      else parsed.broken.push(name);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      parsed.broken.push(name);
      parsed.diagnostics.push(...error.diagnostics);
    }
  };
  attempt('', () => {
    for (const tokens of splitIntoItems(dialect, tokenise(source))) {
      attempt(nameOf(tokens), () => {
        parsed.items.push({ item: parseTokens(dialect, 'Item', source, tokens), comment: tokens[0].comment });
      });
    }
  });
  return parsed;
}
