// Written by hand, as FlatZinc files run to many megabytes: it holds one token at a time and builds no token objects.
import { fault, quoted, type FlatZincError } from './fault.js';

type Punctuation = '::' | '..' | ':' | ';' | ',' | '=' | '(' | ')' | '[' | ']' | '{' | '}';
export type TokenKind = 'name' | 'int' | 'float' | 'string' | 'end' | Punctuation;

const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /[-+]?(?:0x[\dA-Fa-f]+|0o[0-7]+|\d+(?:\.\d+)?(?:[Ee][-+]?\d+)?)/y;
const INTEGER = /^[-+]?(?:0x.*|0o.*|\d+)$/;
const LINE_END = /[\r\n]|$/g;
const STRING_STOP = /["\\\r\n]|$/g;

export class Scanner {
  kind: TokenKind = 'end';
  /** Where the token starts. */
  offset = 0;
  /** The value of an `int` token. */
  integer = 0;
  private end = 0;

  constructor(private readonly source: string) {
    this.advance();
  }

  get text(): string {
    return this.source.slice(this.offset, this.end);
  }

  advance(): void {
    this.skipBlanks();
    this.offset = this.end;
    this.kind = this.scan();
  }

  /** Passes the token if it is of this kind. */
  take(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  takeWord(word: string): boolean {
    return this.end - this.offset === word.length && this.source.startsWith(word, this.offset) && this.take('name');
  }

  expect(kind: Punctuation): void {
    if (!this.take(kind)) throw this.unexpected(quoted(kind));
  }

  expectWord(word: string): void {
    if (!this.takeWord(word)) throw this.unexpected(quoted(word));
  }

  expectName(): string {
    const name = this.text;
    if (!this.take('name')) throw this.unexpected('a name');
    return name;
  }

  expectInteger(): number {
    const value = this.integer;
    if (!this.take('int')) throw this.unexpected('an integer');
    return value;
  }

  unexpected(wanted: string, hint?: string): FlatZincError {
    const found = this.kind === 'end' ? 'the end of the file' : quoted(this.text);
    return fault(this.offset, `expected ${wanted}, but found ${found}`, hint);
  }

  private skipBlanks(): void {
    for (;;) {
      const character = this.source[this.end];
      if (character === ' ' || (character >= '\t' && character <= '\r')) this.end++;
      else if (character === '%') this.end = this.find(LINE_END, this.end);
      else return;
    }
  }

  private scan(): TokenKind {
    const character = this.source[this.offset];
    switch (character) {
      case undefined:
        return 'end';
      case ':':
        return this.punctuation(this.source[this.offset + 1] === ':' ? '::' : ':');
      case ',':
      case ';':
      case '=':
      case '(':
      case ')':
      case '[':
      case ']':
      case '{':
      case '}':
        return this.punctuation(character);
      case '"':
        return this.string();
    }
    if (this.matches(NAME)) return 'name';
    if (this.matches(NUMBER)) return this.number();
    if (this.source.startsWith('..', this.offset)) return this.punctuation('..');
    throw this.strayCharacter();
  }

  private punctuation(kind: Punctuation): TokenKind {
    this.end += kind.length;
    return kind;
  }

  private number(): TokenKind {
    const { text } = this;
    if (!INTEGER.test(text)) return 'float';
    // `Number` reads no sign before 0x or 0o, and `0 -` avoids minus zero.
    this.integer = text[0] === '-' ? 0 - Number(text.slice(1)) : Number(text[0] === '+' ? text.slice(1) : text);
    if (Number.isSafeInteger(this.integer)) return 'int';
    throw fault(this.offset, `the integer ${quoted(text)} is beyond the limit of ±${Number.MAX_SAFE_INTEGER}`);
  }

  private string(): TokenKind {
    let stop = this.find(STRING_STOP, this.offset + 1);
    while (this.source[stop] === '\\') stop = this.find(STRING_STOP, Math.min(stop + 2, this.source.length));
    if (this.source[stop] !== '"') throw fault(this.offset, 'this string does not end on its line');
    this.end = stop + 1;
    return 'string';
  }

  private strayCharacter(): FlatZincError {
    const code = this.source.codePointAt(this.offset) ?? 0;
    if (code > 0x20 && code < 0x7f) {
      return fault(this.offset, `${quoted(this.source[this.offset])} is not FlatZinc`, NOT_FLATTENED);
    }
    const point = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    return fault(this.offset, `the character ${point} may stand only in a comment or a string`);
  }

  private matches(token: RegExp): boolean {
    token.lastIndex = this.offset;
    if (!token.test(this.source)) return false;
    this.end = token.lastIndex;
    return true;
  }

  private find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.source)?.index ?? this.source.length;
  }
}

export const NOT_FLATTENED = 'if this is a MiniZinc model, run it through `minizinc`: see `idxprove minizinc`';
