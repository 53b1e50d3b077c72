import type { Expression, Outcome, Routine, Statement, Tell, ValueType } from '../lowered.js';
import type { Target } from '../target.js';
import * as e from './expressions.js';
import { tidy } from './tidy.js';

/** A routine before it is written for a target. */
export interface RoutineSource extends Omit<Routine, 'parameters' | 'body'> {
  readonly parameters: Readonly<Record<string, ValueType>>;
  readonly write: (code: Writer, parameters: Record<string, Expression>) => void;
}

/** The routines that one unit has asked for. */
export class Library {
  private readonly written = new Map<string, Routine>();

  constructor(readonly target: Target) {}

  include({ name, comment, result, parameters, write }: RoutineSource): void {
    if (this.written.has(name)) return;
    const code = new Writer(this);
    const declared = Object.entries(parameters).map(([name, type]) => ({ name, type }));
    const locals = Object.fromEntries(declared.map(({ name, type }) => [name, e.local(name, type)]));
    const body = tidy(code.capture(() => write(code, locals)));
    this.written.set(name, { name, comment, result, parameters: declared, body });
  }

  /** Each after those that it calls. */
  get routines(): Routine[] {
    return [...this.written.values()];
  }
}

/** Appends statements to the body of one routine or run, and names its locals. */
export class Writer {
  /** The blocks that are being written, outermost first. */
  readonly open: Statement[][] = [];
  readonly buffers: string[] = [];
  private readonly counts = new Map<string, number>();
  private readonly mutable = new Set<string>();

  constructor(private readonly library: Library) {}

  get target(): Target {
    return this.library.target;
  }

  get block(): Statement[] {
    return this.open[this.open.length - 1];
  }

  emit(...statements: Statement[]): void {
    this.block.push(...statements);
  }

  /** What `write` emits, as a block that is not yet part of any other. */
  capture(write: () => void): Statement[] {
    this.open.push([]);
    write();
    return this.open.pop()!;
  }

  /** The number keeps a name clear of every keyword. */
  fresh(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return `${stem}${count}`;
  }

  /** The present value, kept for the rest of the block. */
  keep(stem: string, value: Expression): Expression {
    const changes = value.kind === 'local' ? this.mutable.has(value.name) : !isConstant(value);
    if (!changes) return value;
    const name = this.fresh(stem);
    this.emit({ kind: 'declare', name, value, mutable: false });
    return e.local(name, value.type);
  }

  variable(stem: string, initial: e.Operand, block = this.block): Expression {
    const [name, value] = [this.fresh(stem), e.int(initial)];
    this.mutable.add(name);
    block.push({ kind: 'declare', name, value, mutable: true });
    return e.local(name, value.type);
  }

  /** A scratch buffer that no other place uses. */
  buffer(stem: string): Expression {
    const name = this.fresh(stem);
    this.buffers.push(name);
    return { kind: 'field', name, type: 'buffer' };
  }

  assign(target: Expression, value: e.Operand): void {
    if (target.kind !== 'local' && target.kind !== 'state') throw new Error(`cannot assign to a ${target.kind}`);
    this.emit({ kind: target.kind === 'local' ? 'assign' : 'save', name: target.name, value: e.int(value) });
  }

  increase(target: Expression, amount: e.Operand): void {
    this.assign(target, e.add(target, amount));
  }

  if(condition: Expression, then: () => void, otherwise: () => void = () => {}): void {
    this.emit({ kind: 'if', condition, then: this.capture(then), otherwise: this.capture(otherwise) });
  }

  for(stem: string, from: e.Operand, below: Expression, body: (index: Expression) => void): void {
    const index = this.fresh(stem);
    this.emit({ kind: 'for', index, from: e.int(from), below, body: this.capture(() => body(e.local(index, 'int'))) });
  }

  while(condition: Expression, body: () => void): void {
    this.emit({ kind: 'while', condition, body: this.capture(body) });
  }

  break(): void {
    this.emit({ kind: 'break' });
  }

  breakIf(condition: Expression): void {
    this.if(condition, () => this.break());
  }

  return(value?: e.Operand): void {
    this.emit({ kind: 'return', value: value === undefined ? undefined : e.int(value) });
  }

  returnIf(condition: Expression, value?: e.Operand): void {
    this.if(condition, () => this.return(value));
  }

  finishIf(condition: Expression, outcome: Outcome): void {
    this.if(condition, () => this.emit({ kind: 'finish', outcome }));
  }

  push(buffer: Expression, ...values: Expression[]): void {
    for (const value of values) this.emit({ kind: 'push', buffer, value });
  }

  put(buffer: Expression, index: e.Operand, value: Expression): void {
    this.emit({ kind: 'put', buffer, index: e.int(index), value });
  }

  truncate(buffer: Expression, length: e.Operand = 0): void {
    this.emit({ kind: 'truncate', buffer, length: e.int(length) });
  }

  tell(tell: Tell, variable: Expression, operand: Expression): void {
    this.emit({ kind: 'tell', tell, variable, operand });
  }

  call(routine: RoutineSource, ...args: Expression[]): Expression {
    this.library.include(routine);
    return { kind: 'call', routine: routine.name, args, type: routine.result! };
  }

  run(routine: RoutineSource, ...args: Expression[]): void {
    this.library.include(routine);
    this.emit({ kind: 'run', routine: routine.name, args });
  }
}

function isConstant(value: Expression): boolean {
  if (value.kind === 'unary') return value.operand.kind === 'sup';
  return ['int', 'bool', 'sup', 'field'].includes(value.kind);
}
