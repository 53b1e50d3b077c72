// What the printers of languages with C's syntax share: operators, precedence, blocks and control flow.
import type { BinaryOperator, Block, Expression, Statement, ValueType } from '../lowered.js';

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** The expressions that each target spells in its own way. */
export type Primitive = ExpressionOf<'sup' | 'field' | 'state' | 'length' | 'entry' | 'query' | 'contains'>;

/** The statements that each target spells in its own way. */
export type Effect = StatementOf<
  'save' | 'walk' | 'push' | 'put' | 'truncate' | 'raise' | 'tell' | 'finish' | 'swap' | 'unsubscribe'
>;

const SYMBOLS: Readonly<Record<Exclude<BinaryOperator, 'min' | 'max'>, readonly [string, number]>> = {
  or: ['||', 1],
  and: ['&&', 2],
  eq: ['==', 3],
  ne: ['!=', 3],
  lt: ['<', 3],
  le: ['<=', 3],
  gt: ['>', 3],
  ge: ['>=', 3],
  add: ['+', 4],
  sub: ['-', 4],
  mul: ['*', 5],
  div: ['/', 5],
  mod: ['%', 5],
};
const LOOSEST = 0;
const COMPARISON = 3;
const PREFIX = 6;
const ATOM = 7;

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === '' ? line : `  ${line}`));
}

/** `head {`, the indented lines, and `}` with what should follow it. */
export function braced(head: string, lines: readonly string[], tail = ''): string[] {
  return [head === '' ? '{' : `${head} {`, ...indent(lines), `}${tail}`];
}

/** The sections that are not empty, with a blank line between them. */
export function spaced(sections: readonly (readonly string[])[]): string[] {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, i) => (i === 0 ? lines : ['', ...lines]));
}

export abstract class CLikePrinter {
  /** The text must bind as tightly as a call does. */
  protected abstract primitive(expression: Primitive): string;

  protected abstract effect(statement: Effect): string[];

  /** What stands before ` = value;`, such as `const long sum1`. */
  protected abstract declarator(name: string, type: ValueType, mutable: boolean): string;

  /** The function that computes an operator. `min`, `max` and `abs` need one; the others have C's symbol. */
  protected abstract functionFor(operator: BinaryOperator | 'abs'): string | undefined;

  /** For a magnitude: the sign is printed apart. */
  protected literal(value: bigint): string {
    return String(value);
  }

  protected symbolFor(operator: keyof typeof SYMBOLS): string {
    return SYMBOLS[operator][0];
  }

  protected call(routine: string, args: readonly Expression[]): string {
    return `${routine}(${args.map((arg) => this.expression(arg)).join(', ')})`;
  }

  protected forLoop({ index, from, below, body }: StatementOf<'for'>): string[] {
    const start = `${this.declarator(index, 'int', true)} = ${this.expression(from)}`;
    const test = `${index} < ${this.within(below, COMPARISON + 1)}`;
    return braced(`for (${start}; ${test}; ${index}++)`, this.block(body));
  }

  expression(expression: Expression): string {
    return this.within(expression, LOOSEST);
  }

  /** In parentheses unless it binds as tightly as a call: fit to follow a cast, or to have `.` appended. */
  operand(expression: Expression): string {
    return this.within(expression, ATOM);
  }

  block(statements: Block): string[] {
    return statements.flatMap((statement) => this.statement(statement));
  }

  statement(statement: Statement): string[] {
    switch (statement.kind) {
      case 'declare': {
        const { name, value, mutable } = statement;
        return [`${this.declarator(name, value.type, mutable)} = ${this.expression(value)};`];
      }
      case 'assign':
        return [`${statement.name} = ${this.expression(statement.value)};`];
      case 'if':
        return this.conditional(statement);
      case 'for':
        return this.forLoop(statement);
      case 'while':
        return braced(`while (${this.expression(statement.condition)})`, this.block(statement.body));
      case 'break':
        return ['break;'];
      case 'run':
        return [`${this.call(statement.routine, statement.args)};`];
      case 'return':
        return [statement.value ? `return ${this.expression(statement.value)};` : 'return;'];
      default:
        return this.effect(statement);
    }
  }

  private conditional({ condition, then, otherwise }: StatementOf<'if'>): string[] {
    const lines = braced(`if (${this.expression(condition)})`, this.block(then));
    if (otherwise.length === 0) return lines;
    const [only] = otherwise;
    const chained = otherwise.length === 1 && only.kind === 'if';
    const [head, ...rest] = chained ? this.conditional(only) : braced('', this.block(otherwise));
    return [...lines.slice(0, -1), `} else ${head}`, ...rest];
  }

  private within(expression: Expression, needed: number): string {
    const [text, precedence] = this.spell(expression);
    return precedence < needed ? `(${text})` : text;
  }

  protected spell(expression: Expression): [string, number] {
    switch (expression.kind) {
      case 'int':
        return expression.value < 0n
          ? [`-${this.literal(-expression.value)}`, PREFIX]
          : [this.literal(expression.value), ATOM];
      case 'bool':
        return [String(expression.value), ATOM];
      case 'local':
        return [expression.name, ATOM];
      case 'unary':
        if (expression.operator === 'abs') return [this.call(this.functionFor('abs')!, [expression.operand]), ATOM];
        return [`${expression.operator === 'neg' ? '-' : '!'}${this.operand(expression.operand)}`, PREFIX];
      case 'binary':
        return this.binary(expression);
      case 'choice': {
        const parts = [expression.condition, expression.then, expression.otherwise];
        const [condition, then, otherwise] = parts.map((part) => this.within(part, LOOSEST + 1));
        return [`${condition} ? ${then} : ${otherwise}`, LOOSEST];
      }
      case 'call':
        return [this.call(expression.routine, expression.args), ATOM];
      default:
        return [this.primitive(expression), ATOM];
    }
  }

  private binary({ operator, left, right }: ExpressionOf<'binary'>): [string, number] {
    const name = this.functionFor(operator);
    if (name !== undefined || operator === 'min' || operator === 'max') return [this.call(name!, [left, right]), ATOM];
    const precedence = SYMBOLS[operator][1];
    // Compilers warn of `a && b || c`, `a < b == c` and `!a == b`, so those get parentheses that they do not need.
    const tighter = precedence < COMPARISON ? COMPARISON : left.type === 'bool' ? ATOM : precedence + 1;
    const chains = left.kind === 'binary' && left.operator === operator;
    const leftNeeds = precedence > COMPARISON || (precedence < COMPARISON && chains) ? precedence : tighter;
    return [`${this.within(left, leftNeeds)} ${this.symbolFor(operator)} ${this.within(right, tighter)}`, precedence];
  }
}
