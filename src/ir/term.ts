import { OPERATORS, type Op } from './operators.js';
import { elementType, isArrayType, type Type } from './types.js';

/** A typed, hash-consed term: two terms are equal up to the names of bound indices exactly when they are `===`. */
export interface Term {
  /** Depends on the order of creation, so it may key a table but must never decide an order or a name. */
  readonly id: number;
  readonly op: Op;
  readonly type: Type;
  readonly args: readonly Term[];
  /** The name of a `param` or `pattern`. */
  readonly name: string;
  /** The value of a `num`, or the de Bruijn index of a `bound`. */
  readonly value: bigint;
  /** Depends on the structure alone. */
  readonly hash: number;
  /** How many enclosing binders the term reaches into; 0 for a closed term. */
  readonly reach: number;
  /** The number of nodes, counting a shared subterm each time. */
  readonly size: number;
  readonly depth: number;
  /** Whether the term or a part of it reads the store. */
  readonly reads: boolean;
}

const interned = new Map<string, Term>();

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) >>> 0;
}

function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let position = 0; position < text.length; position++) hash = mix(hash, text.charCodeAt(position));
  return hash;
}

function intern(op: Op, type: Type, args: readonly Term[], name: string, value: bigint): Term {
  const head = `${op} ${type} ${name} ${value}`;
  let key = head;
  for (const arg of args) key += ` ${arg.id}`;
  const known = interned.get(key);
  if (known) return known;

  checkOperands(op, args);
  let hash = hashText(head);
  let reach = op === 'bound' ? Number(value) + 1 : 0;
  let size = 1;
  let depth = 1;
  let reads = OPERATORS[op].reads === true;
  args.forEach((arg, position) => {
    hash = mix(hash, arg.hash);
    reach = Math.max(reach, bindsIn(op, position) ? arg.reach - 1 : arg.reach);
    size += arg.size;
    depth = Math.max(depth, arg.depth + 1);
    reads ||= arg.reads;
  });
  const term: Term = { id: interned.size, op, type, args, name, value, hash, reach, size, depth, reads };
  interned.set(key, term);
  return term;
}

/** Whether operands of these types suit the operator. */
export function accepts(op: Op, types: readonly Type[]): boolean {
  const { operands, variadic } = OPERATORS[op];
  if (variadic ? types.length < operands.length - 1 : types.length !== operands.length) return false;
  if (op === 'if' && types[1] !== types[2]) return false;
  return types.every((type, position) => {
    const wanted = operands[Math.min(position, operands.length - 1)];
    return wanted === 'any' || wanted === type || (wanted === 'array' && isArrayType(type));
  });
}

function checkOperands(op: Op, args: readonly Term[]): void {
  const types = args.map((arg) => arg.type);
  if (!accepts(op, types)) throw new Error(`ill-typed term: ${op}(${types.join(', ')})`);
}

/** Whether the operand at this position lies under the operator's binder. */
export function bindsIn(op: Op, position: number): boolean {
  return position === 1 && OPERATORS[op].binder === true;
}

/** Builds the term as written, without simplifying. */
export function make(op: Op, ...args: Term[]): Term {
  const { result } = OPERATORS[op];
  if (result === 'declared') throw new Error(`${op} needs a name and a type`);
  if (result === 'element') return intern(op, elementType(args[0].type), args, '', 0n);
  return intern(op, result === 'last' ? args[args.length - 1].type : result, args, '', 0n);
}

export function num(value: bigint | number): Term {
  return intern('num', 'int', [], '', BigInt(value));
}

export function param(name: string, type: Type): Term {
  return intern('param', type, [], name, 0n);
}

export function bound(index: number): Term {
  return intern('bound', 'int', [], '', BigInt(index));
}

export function pattern(name: string, type: Type, indices: readonly Term[] = []): Term {
  return intern('pattern', type, indices, name, 0n);
}

/** The same operator on other operands. */
export function withArgs(term: Term, args: readonly Term[]): Term {
  if (args.length === term.args.length && args.every((arg, position) => arg === term.args[position])) return term;
  return term.op === 'pattern' ? pattern(term.name, term.type, args) : make(term.op, ...args);
}

/** A total order that depends on structure alone, so it is the same in every run. */
export function compareTerms(left: Term, right: Term): number {
  if (left === right) return 0;
  if (left.size !== right.size) return left.size - right.size;
  if (left.op !== right.op) return left.op < right.op ? -1 : 1;
  if (left.name !== right.name) return left.name < right.name ? -1 : 1;
  if (left.value !== right.value) return left.value < right.value ? -1 : 1;
  if (left.args.length !== right.args.length) return left.args.length - right.args.length;
  const differing = left.args.findIndex((arg, position) => arg !== right.args[position]);
  if (differing >= 0) return compareTerms(left.args[differing], right.args[differing]);
  return left.type < right.type ? -1 : 1;
}

export const TRUE = make('true');
export const FALSE = make('false');
export const INF = make('inf');
export const SUP = make('sup');
export const UNIV = make('univ');
export const EMPTYSET = make('emptyset');
export const FAIL = make('fail');
export const SKIP = make('seq');
