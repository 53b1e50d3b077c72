import { namesIn } from '../../code/visit.js';
import type { BinaryOperator, Program, Query, Tell, ValueType, WakeEvent } from '../../lowered.js';
import { identifier } from '../../names.js';
import { braced, CLikePrinter, type Effect, type Primitive, type StatementOf } from '../c-like.js';

export const TYPES: Readonly<Record<ValueType, string>> = {
  int: 'Long',
  bool: 'bool',
  var: 'Var',
  vars: 'Vars',
  list: 'const List&',
  lists: 'const Constants&',
  buffer: 'Buffer&',
};

const QUERIES: Readonly<Record<Query, (variable: string) => string>> = {
  min: (variable) => `lo(${variable})`,
  max: (variable) => `hi(${variable})`,
  size: (variable) => `sizeOf(${variable})`,
  fixed: (variable) => `${variable}.assigned()`,
  interval: (variable) => `${variable}.range()`,
};

const FUNCTIONS: Partial<Record<BinaryOperator | 'abs', string>> = { min: 'lesser', max: 'greater', abs: 'magnitude' };
const TELLS: Readonly<Record<Exclude<Tell, 'narrow'>, string>> = {
  setMin: 'gq',
  setMax: 'lq',
  assign: 'eq',
  remove: 'nq',
};
const OUTCOMES = { failed: 'Gecode::ES_FAILED', fixpoint: 'Gecode::ES_FIX', subsumed: 'home.ES_SUBSUMED(*this)' };

export function condition(event: WakeEvent): string {
  return `Gecode::Int::PC_INT_${event === 'fixed' ? 'VAL' : event === 'domain' ? 'DOM' : 'BND'}`;
}

export class GecodePrinter extends CLikePrinter {
  /** A routine has no program. */
  constructor(private readonly program?: Program) {
    super();
  }

  /** The array whose size is this state, since a `ViewArray` that shrinks is cheaper to clone. */
  arraysSizedBy(state: string): string[] {
    return this.program!.fields.filter(({ liveLength }) => liveLength === state).map(({ name }) => name);
  }

  protected override literal(value: bigint): string {
    return value > 1n ? `${value}LL` : String(value);
  }

  protected functionFor(operator: BinaryOperator | 'abs'): string | undefined {
    return FUNCTIONS[operator];
  }

  protected declarator(name: string, type: ValueType, mutable: boolean): string {
    return `${mutable || type === 'var' ? '' : 'const '}${TYPES[type]} ${name}`;
  }

  protected primitive(expression: Primitive): string {
    switch (expression.kind) {
      case 'sup':
        return 'sup';
      case 'field':
        return expression.type === 'buffer' ? `scratch.${expression.name}` : expression.name;
      case 'state': {
        const [array] = this.arraysSizedBy(expression.name);
        return array ? `Long(${array}.size())` : expression.name;
      }
      case 'length': {
        const size = `${this.operand(expression.array)}.size()`;
        return expression.array.type === 'vars' ? `Long(${size})` : size;
      }
      case 'entry':
        return `${this.operand(expression.array)}[${this.expression(expression.index)}]`;
      case 'query':
        return QUERIES[expression.query](this.operand(expression.variable));
      case 'contains':
        return `${this.operand(expression.variable)}.in(Long(${this.expression(expression.value)}))`;
    }
  }

  protected effect(statement: Effect): string[] {
    switch (statement.kind) {
      case 'save':
        return this.save(statement);
      case 'walk':
        return this.walk(statement);
      case 'push':
        return [`${this.operand(statement.buffer)}.push(${this.expression(statement.value)});`];
      case 'put': {
        const { buffer, index, value } = statement;
        return [`${this.operand(buffer)}[${this.expression(index)}] = ${this.expression(value)};`];
      }
      case 'truncate':
        return [`${this.operand(statement.buffer)}.length = ${this.expression(statement.length)};`];
      case 'raise': {
        const error = statement.error === 'overflow' ? 'Gecode::Int::OutOfLimits' : 'RequiresViolated';
        return [`throw ${error}("idx::${identifier(this.program!.definition.name)}");`];
      }
      case 'tell':
        return [`GECODE_ME_CHECK(${this.tell(statement)});`];
      case 'finish':
        return [`return ${OUTCOMES[statement.outcome]};`];
      case 'swap': {
        const array = this.operand(statement.array);
        return [`${array}[${this.expression(statement.position)}] = ${array}[${this.expression(statement.last)}];`];
      }
      case 'unsubscribe':
        return [`${this.operand(statement.variable)}.cancel(home, *this, ${condition(statement.event)});`];
    }
  }

  private tell({ tell, variable, operand }: StatementOf<'tell'>): string {
    const [subject, value] = [this.operand(variable), this.expression(operand)];
    return tell === 'narrow' ? `narrow(home, ${subject}, ${value})` : `${subject}.${TELLS[tell]}(home, int(${value}))`;
  }

  private save({ name, value }: StatementOf<'save'>): string[] {
    const text = this.expression(value);
    const columns = this.program!.fields.filter(({ liveLength }) => liveLength === name);
    if (columns.length === 0) return [`${name} = ${text};`];
    return columns.map((column) =>
      column.type === 'vars' ? `${column.name}.size(int(${text}));` : `${column.name}.length = ${text};`,
    );
  }

  private walk({ variable, low, high, body }: StatementOf<'walk'>): string[] {
    const range = `${low}Range`;
    const read = namesIn(body, 'local');
    const bounds = [
      ...(read.has(low) ? [`const Long ${low} = ${range}.min();`] : []),
      ...(read.has(high) ? [`const Long ${high} = ${range}.max();`] : []),
    ];
    const head = `for (Gecode::Int::ViewRanges<Var> ${range}(${this.expression(variable)}); ${range}(); ++${range})`;
    return braced(head, [...bounds, ...this.block(body)]);
  }
}
