// Checks the types of Comet expressions and turns them into JavaScript.
import type { Tokens } from './tokens.js';

export interface Typed {
  readonly code: string;
  readonly type: string;
  /** How to assign to it, if that is possible. */
  readonly assign?: (value: string) => string;
}

export interface Signature {
  readonly code: string;
  readonly parameters: readonly string[];
  readonly result: string;
}

export const CONSTRAINT = 'UserConstraint<CP>';
const OUTCOME = 'Outcome<CP>';

/** By the receiver's type: the result's type, and then the parameters'. */
const METHODS: Record<string, Record<string, string[]>> = {
  'var<CP>{int}': {
    ...{ getMin: ['int'], getMax: ['int'], getSize: ['int'], bound: ['bool'], memberOf: ['bool', 'int'] },
    // These six, and `Success`, are the unconfirmed names.
    ...{ updateMin: [OUTCOME, 'int'], updateMax: [OUTCOME, 'int'], removeValue: [OUTCOME, 'int'] },
    ...{ addMin: ['void', CONSTRAINT], addMax: ['void', CONSTRAINT], addDomain: ['void', CONSTRAINT] },
  },
  'set{int}': { getSize: ['int'], contains: ['bool', 'int'] },
  'Solver<CP>': { post: ['void', CONSTRAINT] },
  array: { getLow: ['int'], getHigh: ['int'], getSize: ['int'], getRange: ['range'] },
};

const CONSTANTS: Record<string, Typed> = {
  ...Object.fromEntries(['true', 'false'].map((code) => [code, { code, type: 'bool' }])),
  ...Object.fromEntries(['Failure', 'Suspend', 'Success'].map((name) => [name, { code: `'${name}'`, type: OUTCOME }])),
};

/** Loosest first. `^` is left out, because it means power. */
const LEVELS = [['||'], ['&&'], ['==', '!=', '<', '<=', '>', '>='], ['..'], ['+', '-'], ['*', '/', '%']];

export class ExpressionReader {
  /** The innermost scope is the last. */
  protected readonly scopes: Map<string, Typed>[];

  constructor(
    protected readonly tokens: Tokens,
    private readonly callables: ReadonlyMap<string, Signature>,
    outer: ReadonlyMap<string, Typed>,
  ) {
    this.scopes = [new Map(outer)];
  }

  /** A name may hide no other: how Comet treats that is not known. */
  declare(name: string, type: string, isMutable: boolean): string {
    if (this.find(name) || this.callables.has(name)) this.tokens.reject(`${name} is declared already`);
    const code = `$${name}`;
    this.scopes.at(-1)!.set(name, { code, type, assign: isMutable ? (value) => `${code} = ${value}` : undefined });
    return code;
  }

  protected scoped<T>(read: () => T): T {
    this.scopes.push(new Map());
    const result = read();
    this.scopes.pop();
    return result;
  }

  protected typed(type: string, expression = this.expression()): string {
    if (expression.type !== type) this.tokens.reject(`expected ${type}, found ${expression.type}`);
    return expression.code;
  }

  protected expression(): Typed {
    const condition = this.binary(0);
    if (!this.tokens.accept('?')) return condition;
    const then = this.binary(0);
    this.tokens.expect(':');
    const otherwise = this.typed(then.type, this.binary(0));
    return { code: `(${this.typed('bool', condition)} ? ${then.code} : ${otherwise})`, type: then.type };
  }

  private find(name: string): Typed | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  private binary(level: number): Typed {
    if (level === LEVELS.length) return this.unary();
    let left = this.binary(level + 1);
    while (LEVELS[level].includes(this.tokens.peek())) {
      const operator = this.tokens.next();
      left = this.combine(operator, left, this.binary(level + 1));
    }
    return left;
  }

  private combine(operator: string, left: Typed, right: Typed): Typed {
    const isEquality = ['==', '!='].includes(operator) && ['bool', OUTCOME].includes(left.type);
    const operandType = isEquality ? left.type : ['&&', '||'].includes(operator) ? 'bool' : 'int';
    const [first, second] = [left, right].map((operand) => this.typed(operandType, operand));
    if (operator === '..') return { code: `[${first}, ${second}]`, type: 'range' };
    if (operator === '/') return { code: `comet.divide(${first}, ${second})`, type: 'int' };
    if (operator === '%') return { code: `comet.remainder(${first}, ${second})`, type: 'int' };
    const code = `(${first} ${operator} ${second})`;
    return ['+', '-', '*'].includes(operator) ? { code: `comet.int${code}`, type: 'int' } : { code, type: 'bool' };
  }

  private unary(): Typed {
    if (this.tokens.accept('!')) return { code: `!${this.typed('bool', this.postfix())}`, type: 'bool' };
    if (this.tokens.accept('-')) return { code: `comet.int(-${this.typed('int', this.postfix())})`, type: 'int' };
    return this.postfix();
  }

  private postfix(): Typed {
    let subject = this.primary();
    for (;;) {
      if (this.tokens.accept('.')) subject = this.method(subject);
      else if (this.tokens.accept('[')) subject = this.entry(subject);
      else return subject;
    }
  }

  private method({ code, type }: Typed): Typed {
    const name = this.tokens.next();
    const [result, ...parameters] =
      METHODS[type.endsWith('[]') ? 'array' : type]?.[name] ?? this.tokens.reject(`${type} has no method ${name}`);
    return this.call({ code: `${code}.${name}`, parameters, result });
  }

  private entry({ code, type }: Typed): Typed {
    if (!type.endsWith('[]')) this.tokens.reject(`${type} is no array`);
    const index = this.typed('int');
    this.tokens.expect(']');
    const assign = (value: string): string => `${code}.put(${index}, ${value})`;
    return { code: `${code}.get(${index})`, type: type.slice(0, -2), assign };
  }

  private call({ code, parameters, result }: Signature): Typed {
    const args = this.tokens.list(() => this.expression());
    if (args.length !== parameters.length) this.tokens.reject(`expected ${parameters.length} arguments`);
    return { code: `${code}(${args.map((arg, position) => this.typed(parameters[position], arg))})`, type: result };
  }

  private primary(): Typed {
    const { tokens } = this;
    const word = tokens.next();
    if (/^\d+$/.test(word) && Number(word) < 2 ** 31) return { code: word, type: 'int' };
    if (Object.hasOwn(CONSTANTS, word)) return CONSTANTS[word];
    if (word === 'abs') return this.call({ code: 'comet.abs', parameters: ['int'], result: 'int' });
    if (word === '(') {
      const { code, type } = ['min', 'max'].includes(tokens.peek()) ? this.aggregate() : this.expression();
      tokens.expect(')');
      return { code, type };
    }
    if (this.callables.has(word)) return this.call(this.callables.get(word)!);
    return this.find(word) ?? tokens.reject(`${word} is not known`);
  }

  /** `min(v in s) (body)`, which has to stand in parentheses of its own. */
  private aggregate(): Typed {
    const { tokens } = this;
    const operator = tokens.next();
    tokens.expect('(');
    const name = tokens.name();
    tokens.expect('in');
    const set = this.typed('set{int}');
    tokens.expect(')', '(');
    const body = this.scoped(() => `(${this.declare(name, 'int', false)}) => ${this.typed('int')}`);
    tokens.expect(')');
    return { code: `${set}.aggregate(Math.${operator}, ${body})`, type: 'int' };
  }
}
