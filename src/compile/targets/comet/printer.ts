// Statements and expressions in the part of Comet that published programs attest.
import type { BinaryOperator, Expression, Program, Routine, Statement, Tell, ValueType } from '../../lowered.js';
import { errorMessage } from '../../names.js';
import { braced, CLikePrinter, type Effect, type Primitive, type StatementOf } from '../c-like.js';
import { UNCONFIRMED } from './unconfirmed.js';

/** Comet's `int` has 32 bits, and must hold twice this. */
export const SUP = 2n ** 30n - 1n;

/** A list is a position in the class's heap: see runtime.ts. */
export const TYPES: Readonly<Record<ValueType, string>> = {
  int: 'int',
  bool: 'bool',
  var: 'var<CP>{int}',
  vars: 'var<CP>{int}[]',
  list: 'int',
  lists: 'int',
  buffer: 'int',
};

const FUNCTIONS: Partial<Record<BinaryOperator | 'abs', string>> = {
  min: 'idxMin',
  max: 'idxMax',
  div: 'idxDiv',
  mod: 'idxMod',
  abs: 'abs',
};
const QUERIES = { min: 'getMin', max: 'getMax', size: 'getSize', fixed: 'bound' };
const OUTCOMES = { failed: 'Failure', fixpoint: 'Suspend', subsumed: UNCONFIRMED.subsumed };
const MUTATORS: Readonly<Record<Exclude<Tell, 'narrow'>, readonly string[]>> = {
  setMin: [UNCONFIRMED.setMin],
  setMax: [UNCONFIRMED.setMax],
  assign: [UNCONFIRMED.setMin, UNCONFIRMED.setMax],
  remove: [UNCONFIRMED.remove],
};

/** Comet's own words are not all known. Those that are have a small letter, and no digit or underscore. */
export function mayBeCometsOwn(name: string): boolean {
  return /^[A-Za-z]*[a-z][A-Za-z]*$/.test(name) || ['CP', 'LS', 'LP', 'MIP'].includes(name);
}

/** For the names of routines and locals. */
export function prefixed(name: string): string {
  return mayBeCometsOwn(name) ? `idx_${name.replace(/^idx/, '')}` : name;
}

export class CometPrinter extends CLikePrinter {
  private copies = 0;

  constructor(private readonly program: Program) {
    super();
  }

  routine({ name, comment, parameters, result, body }: Routine): string[] {
    const declared = parameters.map((parameter) => this.declarator(parameter.name, parameter.type));
    return [
      `// ${comment}`,
      ...braced(`${result ?? 'void'} ${prefixed(name)}(${declared.join(', ')})`, this.block(body)),
    ];
  }

  override statement(statement: Statement): string[] {
    if (statement.kind === 'assign') return super.statement({ ...statement, name: prefixed(statement.name) });
    return super.statement(
      statement.kind === 'run' ? { ...statement, routine: prefixed(statement.routine) } : statement,
    );
  }

  protected override spell(expression: Expression): [string, number] {
    if (expression.kind === 'local') return super.spell({ ...expression, name: prefixed(expression.name) });
    return super.spell(
      expression.kind === 'call' ? { ...expression, routine: prefixed(expression.routine) } : expression,
    );
  }

  protected declarator(name: string, type: ValueType): string {
    return `${TYPES[type]} ${prefixed(name)}`;
  }

  protected functionFor(operator: BinaryOperator | 'abs'): string | undefined {
    return FUNCTIONS[operator];
  }

  /** The value as it is now, and the declaration that this needs. */
  private snapshot(value: Expression): [text: string, declaration: string[]] {
    if (value.kind === 'int') return [this.expression(value), []];
    const name = `idxCopy${++this.copies}`;
    return [name, [`int ${name} = ${this.expression(value)};`]];
  }

  /** Whether a `forall` sees its bounds change is not known, so they are copied first. */
  protected override forLoop({ index, from, below, body }: StatementOf<'for'>): string[] {
    const [start, startCopy] = this.snapshot(from);
    const [end, endCopy] = this.snapshot(below);
    return [
      ...startCopy,
      ...endCopy,
      ...braced(`forall(${prefixed(index)} in ${start}..${end} - 1)`, this.block(body)),
    ];
  }

  protected primitive(expression: Primitive): string {
    switch (expression.kind) {
      case 'sup':
        return String(SUP);
      case 'field':
        return expression.name;
      case 'length': {
        const array = this.operand(expression.array);
        return expression.array.type === 'vars' ? `${array}.getSize()` : `idxHeap[${array}]`;
      }
      case 'entry': {
        if (expression.array.type !== 'vars') return this.call('idxGet', [expression.array, expression.index]);
        // Each array has an index range of its own.
        const array = this.operand(expression.array);
        return `${array}[${array}.getLow() + ${this.operand(expression.index)}]`;
      }
      case 'query':
        if (expression.query === 'interval') throw new Error('Comet has no test for holes');
        return `${this.operand(expression.variable)}.${QUERIES[expression.query]}()`;
      case 'contains':
        return `${this.operand(expression.variable)}.${this.call('memberOf', [expression.value])}`;
      default:
        throw new Error(`Comet has no ${expression.kind}`);
    }
  }

  protected effect(statement: Effect): string[] {
    switch (statement.kind) {
      case 'push':
        return [`${this.call('idxPush', [statement.buffer, statement.value])};`];
      case 'put':
        return [`${this.call('idxPut', [statement.buffer, statement.index, statement.value])};`];
      case 'truncate':
        return [`idxHeap[${this.expression(statement.buffer)}] = ${this.expression(statement.length)};`];
      case 'raise':
        // The failure is for a build of Comet that skips assertions.
        return [
          `cout << "${errorMessage(this.program, statement.error)}" << endl;`,
          'assert(false);',
          'return Failure;',
        ];
      case 'finish':
        return [`return ${OUTCOMES[statement.outcome]};`];
      case 'tell':
        return this.tell(statement);
      default:
        throw new Error(`Comet has no ${statement.kind}`);
    }
  }

  private tell({ tell, variable, operand }: StatementOf<'tell'>): string[] {
    if (tell === 'narrow') throw new Error('Comet cannot narrow a domain to a set');
    // The first of two mutators could change what the operand reads.
    const [value, copy] = tell === 'assign' ? this.snapshot(operand) : [this.expression(operand), []];
    const prune = (mutator: string): string =>
      `if (${this.operand(variable)}.${mutator}(${value}) == Failure) return Failure;`;
    return [...copy, ...MUTATORS[tell].map(prune)];
  }
}
