// Statements and expressions in Java, on Scampi's variables.
import type { BinaryOperator, Program, Routine, ValueType } from '../../lowered.js';
import { errorMessage } from '../../names.js';
import { braced, CLikePrinter, type Effect, type Primitive } from '../c-like.js';
import type { JavaTypes } from './runtime.js';

const MUTATORS = { setMin: 'updateMin', setMax: 'updateMax', assign: 'assign', remove: 'removeValue' };
const OUTCOMES = { failed: 'Failure', fixpoint: 'Suspend', subsumed: 'Success' };
const EXCEPTIONS = { requires: 'IllegalArgumentException', overflow: 'ArithmeticException' };

export class JavaPrinter extends CLikePrinter {
  /** Without a program, it prints routines. */
  constructor(
    private readonly types: JavaTypes,
    private readonly program?: Program,
  ) {
    super();
  }

  type(type: ValueType): string {
    const { CPVarInt, Longs } = this.types;
    const arrays = { vars: `${CPVarInt}[]`, list: Longs, lists: `${Longs}[]`, buffer: Longs };
    return { int: 'long', bool: 'boolean', var: CPVarInt, ...arrays }[type];
  }

  routine({ name, comment, parameters, result, body }: Routine): string[] {
    const declared = parameters.map((parameter) => this.declarator(parameter.name, parameter.type));
    const head = `static ${result ? this.type(result) : 'void'} ${name}(${declared.join(', ')})`;
    return [`/** ${comment} */`, ...braced(head, this.block(body))];
  }

  protected declarator(name: string, type: ValueType): string {
    return `${this.type(type)} ${name}`;
  }

  protected functionFor(operator: BinaryOperator | 'abs'): string | undefined {
    return ['min', 'max', 'abs'].includes(operator) ? operator : undefined;
  }

  protected override literal(value: bigint): string {
    return `${value}L`;
  }

  protected primitive(expression: Primitive): string {
    switch (expression.kind) {
      case 'sup':
        return 'SUP';
      case 'field':
        return expression.name;
      case 'length': {
        const array = this.operand(expression.array);
        return ['vars', 'lists'].includes(expression.array.type) ? `length(${array})` : `${array}.length()`;
      }
      case 'entry': {
        const [array, index] = [this.operand(expression.array), this.expression(expression.index)];
        return expression.type === 'int' ? `${array}.get(${index})` : `at(${array}, ${index})`;
      }
      case 'query':
        if (expression.query === 'fixed') return `${this.operand(expression.variable)}.isBound()`;
        return this.call(expression.query, [expression.variable]);
      case 'contains':
        return this.call('has', [expression.variable, expression.value]);
      default:
        throw new Error(`Scampi has no ${expression.kind}`);
    }
  }

  protected effect(statement: Effect): string[] {
    const { CPOutcome } = this.types;
    switch (statement.kind) {
      case 'push':
        return [`${this.operand(statement.buffer)}.${this.call('push', [statement.value])};`];
      case 'put':
        return [`${this.operand(statement.buffer)}.${this.call('put', [statement.index, statement.value])};`];
      case 'truncate':
        return [`${this.operand(statement.buffer)}.${this.call('truncate', [statement.length])};`];
      case 'raise': {
        const message = errorMessage(this.program!, statement.error);
        return [`throw new java.lang.${EXCEPTIONS[statement.error]}("${message}");`];
      }
      case 'finish':
        return [`return ${CPOutcome}.${OUTCOMES[statement.outcome]};`];
      case 'tell': {
        if (statement.tell === 'narrow') throw new Error('Scampi cannot narrow a domain to a set');
        const { variable, tell, operand } = statement;
        // A mutator that fails does not fail the store.
        const outcome = `${this.operand(variable)}.${MUTATORS[tell]}((int) ${this.operand(operand)})`;
        return [`if (${outcome} == ${CPOutcome}.Failure) return ${CPOutcome}.Failure;`];
      }
      default:
        throw new Error(`Scampi has no ${statement.kind}`);
    }
  }
}
