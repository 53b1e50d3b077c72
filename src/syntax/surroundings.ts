// Where in an item the parser got stuck, in a form that patterns can be matched against.
import type { Stuck } from './earley.js';
import type { Token } from './lexer.js';

export type Place = 'file' | 'signature' | 'def' | 'propagator' | 'formula' | 'rule';

/** A place, or what would fit next. `target` is after what an instruction takes for the variable before `in`. */
export type Situation = Place | 'instruction' | 'target' | 'operand' | 'operator' | 'type' | 'set';

export interface Surroundings {
  readonly situations: ReadonlySet<Situation>;
  /**
   * The tokens from the one before the innermost open bracket on, with spaces between, closed brackets emptied, and
   * `§` before the one that does not fit: `forall ( i in rng () § , j in`.
   */
  readonly outline: string;
  /** The token that starts at this offset of the outline. */
  tokenAt(offset: number): Token;
}

const CLOSERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const TOKENS_BEFORE = 40;
const TOKENS_AFTER = 8;

export function placeOf(tokens: readonly Token[], position: number): Place {
  if (position === 0 || tokens[0].value === 'include') return 'file';
  if (tokens[0].value !== 'def') return 'rule';
  let place: Place = 'signature';
  let section = '';
  let depth = 0;
  for (const { value } of tokens.slice(0, position)) {
    if (depth === 1 && ['propagator', 'checker', 'requires'].includes(value)) section = value;
    if (value !== '{' && value !== '}') continue;
    depth += value === '{' ? 1 : -1;
    const inSection = section === 'propagator' ? 'propagator' : 'formula';
    place = depth <= 0 ? 'file' : depth === 1 ? 'def' : inSection;
  }
  return place;
}

function emptied(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (const token of tokens) {
    const opener = token.type === 'symbol' ? CLOSERS[token.value] : undefined;
    const start = opener ? kept.findLastIndex(({ value }) => value === opener) : -1;
    if (start < 0) kept.push(token);
    else kept.splice(start, Infinity, { ...kept[start], value: opener + token.value });
  }
  return kept;
}

export function surroundingsOf(tokens: readonly Token[], { position, expected }: Stuck): Surroundings {
  const wants: readonly (readonly [Situation, boolean])[] = [
    ['instruction', expected.has('Instruction')],
    ['target', expected.has('in') && expected.has('[') && !expected.has('+')],
    ['operand', expected.has('Unary')],
    ['operator', expected.has('+')],
    ['type', expected.has('Type') && !expected.has('Instruction')],
    ['set', expected.has('+') && (expected.has(':') || (expected.has(',') && expected.has('}')))],
  ];
  const before = emptied(tokens.slice(0, position));
  const open = before.findLastIndex(({ value }) => Object.values(CLOSERS).includes(value));
  const shown = [
    ...before.slice(Math.max(open - 1, 0)).slice(-TOKENS_BEFORE),
    { ...tokens[position], value: '§' },
    ...tokens.slice(position, position + TOKENS_AFTER),
  ];
  const outline = shown.map(({ type, value }) => (type === 'string' && value !== '§' ? '""' : value)).join(' ');
  return {
    situations: new Set([placeOf(tokens, position), ...wants.filter(([, holds]) => holds).map(([name]) => name)]),
    outline,
    tokenAt: (offset) => shown[outline.slice(0, offset).split(' ').length - 1],
  };
}
