import type { BinaryOperator, Block, Expression, Query, ValueType } from '../../lowered.js';
import { CEIL_DIVIDE, FLOOR_DIVIDE } from '../../routines/arithmetic.js';
import { DOMAINS_MEET } from '../../routines/domains.js';
import { SORT } from '../../routines/sets.js';
import { braced, CLikePrinter, type Effect, type ExpressionOf, type Primitive, type StatementOf } from '../c-like.js';

/** Doubles are exact up to twice this. */
export const SUP = 2n ** 52n;

// The names that the file needs for itself start with `$`, which no user's name has. `$` is the runtime.
export const TYPES: Readonly<Record<ValueType, string>> = {
  int: 'number',
  bool: 'boolean',
  var: '$.Variable',
  vars: '$.Variable[]',
  list: '$.List',
  lists: '$.List[]',
  buffer: '$.List',
};

/** The declarations that a file has only if its code uses them. */
const HELPERS = {
  $sup: `const $sup: number = ${SUP};`,
  // Math.min and Math.max pay for the care that they take of NaN and -0.
  $min: 'const $min = (a: number, b: number): number => (a < b ? a : b);',
  $max: 'const $max = (a: number, b: number): number => (a > b ? a : b);',
  $div: 'const $div = (a: number, b: number): number => Math.trunc(a / b);',
  // Once `%` has given -0, the engine computes it by a slow call for floats.
  $mod: 'const $mod = (a: number, b: number): number => a - b * Math.trunc(a / b);',
  $floorDiv: 'const $floorDiv = (a: number, b: number): number => Math.floor(a / b);',
  $ceilDiv: 'const $ceilDiv = (a: number, b: number): number => Math.ceil(a / b);',
};

type Intrinsic = keyof typeof HELPERS | { readonly method: string; readonly operands: number };

/** Routines that a helper replaces, or a method of their first argument that takes the next few. */
const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  // A division of doubles never rounds a quotient of safe integers to a whole number.
  [FLOOR_DIVIDE.name, '$floorDiv'],
  [CEIL_DIVIDE.name, '$ceilDiv'],
  [SORT.name, { method: 'normalise', operands: 0 }],
  [DOMAINS_MEET.name, { method: 'meets', operands: 2 }],
]);

const QUERIES: Readonly<Record<Query, string>> = {
  min: 'min',
  max: 'max',
  size: 'size',
  fixed: 'isFixed',
  interval: 'isInterval',
};

export class TypeScriptPrinter extends CLikePrinter {
  /** The file-level declarations that the code so far has used. */
  readonly declarations = new Set<string>();
  /** The routines that it has called. */
  readonly called = new Set<string>();
  /** The operands of the equalities in the present function. */
  private readonly compared = new Set<string>();
  /** The fields that the present function reads. */
  private readonly fields = new Set<string>();

  /** Prints the statements of one function. */
  body(statements: Block): string[] {
    return this.scope(() => this.block(statements));
  }

  /** The lines of one function, after a line that names the fields which they read. */
  scope(print: () => string[]): string[] {
    this.compared.clear();
    this.fields.clear();
    const lines = print();
    return this.fields.size === 0 ? lines : [`const { ${[...this.fields].sort().join(', ')} } = this;`, ...lines];
  }

  protected override primitive(expression: Primitive): string {
    switch (expression.kind) {
      case 'sup':
        return this.helper('$sup');
      case 'field':
        if (expression.type !== 'buffer') return this.field(expression.name);
        this.declarations.add(`const $$${expression.name} = new $.List();`);
        return `$$${expression.name}`;
      case 'state':
        return `${this.field(expression.name)}.value`;
      case 'length':
        return `${this.operand(expression.array)}.length`;
      case 'entry':
        return this.entry(expression.array, expression.index);
      case 'query':
        return `${this.operand(expression.variable)}.${QUERIES[expression.query]}`;
      case 'contains':
        return `${this.operand(expression.variable)}.has(${this.expression(expression.value)})`;
    }
  }

  protected override effect(statement: Effect): string[] {
    switch (statement.kind) {
      case 'save':
        return [`${this.field(statement.name)}.set(${this.expression(statement.value)});`];
      case 'walk':
        return this.walk(statement);
      case 'push':
        return [`${this.operand(statement.buffer)}.push(${this.expression(statement.value)});`];
      case 'put':
        return [`${this.entry(statement.buffer, statement.index)} = ${this.expression(statement.value)};`];
      case 'truncate': {
        // A length that came out of a division would turn the field into a float, in every list.
        const { buffer, length } = statement;
        return [`${this.operand(buffer)}.length = ${this.operand(length)}${length.kind === 'int' ? '' : ' | 0'};`];
      }
      case 'raise':
        return [`return '${statement.error}';`];
      case 'tell':
        return [`${this.operand(statement.variable)}.${statement.tell}(${this.expression(statement.operand)});`];
      case 'finish':
        return [`return '${statement.outcome}';`];
      case 'swap': {
        const position = this.entry(statement.array, statement.position);
        const last = this.entry(statement.array, statement.last);
        return braced('', [`const $moved = ${position};`, `${position} = ${last};`, `${last} = $moved;`]);
      }
      case 'unsubscribe':
        return [`${this.operand(statement.variable)}.unwatch('${statement.event}', this.$id);`];
    }
  }

  protected override declarator(name: string, type: ValueType, mutable: boolean): string {
    return `${mutable ? 'let' : 'const'} ${name}: ${TYPES[type]}`;
  }

  protected override functionFor(operator: BinaryOperator | 'abs'): string | undefined {
    if (operator === 'abs') return 'Math.abs';
    const isCall = operator === 'min' || operator === 'max' || operator === 'div' || operator === 'mod';
    return isCall ? this.helper(`$${operator}`) : undefined;
  }

  protected override call(routine: string, args: readonly Expression[]): string {
    const intrinsic = INTRINSICS.get(routine);
    if (typeof intrinsic === 'string') return super.call(this.helper(intrinsic), args);
    if (intrinsic) {
      return super.call(`${this.operand(args[0])}.${intrinsic.method}`, args.slice(1, 1 + intrinsic.operands));
    }
    this.called.add(routine);
    const isOwn = routine === 'Math.abs' || routine.startsWith('$');
    return super.call(isOwn ? routine : routineName(routine), args);
  }

  protected override spell(expression: Expression): [string, number] {
    // Negating 0 would give -0, which is a float to the engine and slows all arithmetic after it.
    if (expression.kind === 'unary' && expression.operator === 'neg' && expression.operand.kind !== 'sup') {
      const zero: Expression = { kind: 'int', value: 0n, type: 'int' };
      return super.spell({ kind: 'binary', operator: 'sub', left: zero, right: expression.operand, type: 'int' });
    }
    const [text, precedence] = super.spell(expression);
    const isEquality = expression.kind === 'binary' && (expression.operator === 'eq' || expression.operator === 'ne');
    return [isEquality ? this.equality(expression) : text, precedence];
  }

  /** TypeScript remembers earlier tests even across a tell, and rejects those that seem to contradict them. */
  private equality({ operator, left, right }: ExpressionOf<'binary'>): string {
    const sides = [left, right].map((side) => {
      const text = side.kind === 'int' ? this.expression(side) : this.operand(side);
      const isNarrowed = side.type === 'bool' || (side.kind !== 'int' && this.compared.has(text));
      this.compared.add(text);
      return isNarrowed ? `(${text} as ${TYPES[side.type]})` : text;
    });
    return sides.join(operator === 'eq' ? ' === ' : ' !== ');
  }

  private field(name: string): string {
    this.fields.add(name);
    return name;
  }

  private entry(array: Expression, index: Expression): string {
    const holdsObjects = array.type === 'vars' || array.type === 'lists';
    return `${this.operand(array)}${holdsObjects ? '' : '.items'}[${this.expression(index)}]`;
  }

  private walk({ variable, low, high, body }: StatementOf<'walk'>): string[] {
    const domain = this.operand(variable);
    const start = `let ${low} = ${domain}.min, ${high} = 0`;
    const head = `for (${start}; ${low} <= ${domain}.max; ${low} = ${domain}.next(${high}))`;
    return braced(head, [`${high} = ${domain}.runEnd(${low});`, ...this.block(body)]);
  }

  private helper(name: keyof typeof HELPERS): string {
    this.declarations.add(HELPERS[name]);
    return name;
  }
}

export function routineName(name: string): string {
  return `$${name}`;
}
