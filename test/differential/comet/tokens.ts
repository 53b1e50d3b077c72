/** The text is outside the part of Comet that published programs attest. */
export class NotAttested extends Error {}

const SCALAR_TYPES = ['int', 'bool', 'set{int}', 'var<CP>{int}'];
const TYPES = [...SCALAR_TYPES, 'void', 'Outcome<CP>', 'Consistency<CP>', 'Solver<CP>'];

const RESERVED = new Set(
  `CP Consistency Failure Outcome Solver Success Suspend UserConstraint abs all assert break by case catch class
  collect continue cout default do else endl exploreall extends false filter float for forall function if import in
  include inter label max min new null or prod range return select set setof solveall string sum switch this true
  try union using var while`.split(/\s+/),
);

// Comments and blanks; then types with brackets, words, numbers, strings and signs. Anything else is an error.
const TOKEN =
  /\s+|\/\/.*|(var<CP>\{int\}|set\{int\}|\w+<CP>|[A-Za-z]\w*|\d+|"[^"\\\n]*"|\.\.|[=!<>]=|&&|\|\||\+\+|<<|.)/g;

export class Tokens {
  position = 0;
  private readonly tokens: { text: string; offset: number }[];

  constructor(private readonly source: string) {
    const matches = [...source.matchAll(TOKEN)].filter((match) => match[1]);
    this.tokens = matches.map((match) => ({ text: match[1], offset: match.index }));
  }

  peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.text ?? '';
  }

  next(): string {
    if (this.peek() === '') this.reject('the text ends early');
    return this.tokens[this.position++].text;
  }

  accept(text: string): boolean {
    const found = this.peek() === text;
    if (found) this.position++;
    return found;
  }

  expect(...texts: string[]): void {
    for (const text of texts) if (!this.accept(text)) this.reject(`expected ${text}, found ${this.peek()}`);
  }

  reject(problem: string): never {
    const before = this.source.slice(0, this.tokens[this.position - 1]?.offset).split('\n');
    throw new NotAttested(`line ${before.length}: ${problem}: ${this.source.split('\n')[before.length - 1].trim()}`);
  }

  name(): string {
    const name = this.next();
    if (!/^[A-Za-z]\w*$/.test(name) || RESERVED.has(name) || TYPES.includes(name)) this.reject(`${name} is no name`);
    return name;
  }

  get atType(): boolean {
    return TYPES.includes(this.peek());
  }

  type(): string {
    const type = this.next();
    if (!TYPES.includes(type)) this.reject(`${type} is no type`);
    if (!SCALAR_TYPES.includes(type) || !this.accept('[')) return type;
    this.expect(']');
    return `${type}[]`;
  }

  /** Items between parentheses, with commas between them. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    this.expect('(');
    while (!this.accept(')')) {
      if (items.length > 0) this.expect(',');
      items.push(item());
    }
    return items;
  }

  /** Passes over a block, and gives the position where it starts. */
  skipBlock(): number {
    const start = this.position;
    this.expect('{');
    while (!this.accept('}')) {
      if (this.peek() === '{') this.skipBlock();
      else this.next();
    }
    return start;
  }
}
