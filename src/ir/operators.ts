import type { Type } from './types.js';

/** `any` accepts every type, and `array` every array type. */
export type OperandType = Type | 'any' | 'array';

/** `atom` and `call` are written `text` and `text(a, b)`, `aggregate` is `text(i in s)(e)`. */
export type Notation = 'atom' | 'prefix' | 'infix' | 'call' | 'aggregate' | 'special';

export interface Operator {
  readonly text: string;
  readonly notation: Notation;
  readonly operands: readonly OperandType[];
  /** `element` is the first operand's entry type, `last` the last operand's type, `declared` the leaf's own. */
  readonly result: Type | 'element' | 'last' | 'declared';
  /** The last operand type repeats, zero or more times. */
  readonly variadic?: true;
  /** The first operand is an index set, and the second sees the index as `bound(0)`. */
  readonly binder?: true;
  readonly commutative?: true;
  readonly associative?: true;
  /** Its value depends on the store directly, and not only through its operands. */
  readonly reads?: true;
  /** Not part of the `.idx` language: rule files and the prover use it. */
  readonly internal?: true;
  /** Stands for the outcome of an analysis; a family of rules rewrites it away. */
  readonly judgement?: true;
}

type Traits = Omit<Operator, 'text' | 'notation' | 'operands' | 'result'>;
type Maker = (text: string, operands: OperandType[], result: Operator['result'], traits?: Traits) => Operator;

function written(notation: Notation): Maker {
  return (text, operands, result, traits) => ({ text, notation, operands, result, ...traits });
}

const prefix = written('prefix');
const infix = written('infix');
const call = written('call');
const special = written('special');

function atom(text: string, result: Type): Operator {
  return written('atom')(text, [], result);
}

function aggregate(text: string, type: Type): Operator {
  return written('aggregate')(text, ['set', type], type, { binder: true });
}

function judgement(text: string, operand: OperandType, result: Operator['result']): Operator {
  return call(text, [operand], result, { internal: true, judgement: true });
}

const C: Traits = { commutative: true };
const AC: Traits = { commutative: true, associative: true };
const READS: Traits = { reads: true };
const INTERNAL: Traits = { internal: true };

const LEAVES = {
  num: special('number', [], 'int'),
  /** A def's parameter, or an index that was opened. Its integers and sets are finite. */
  param: special('parameter', [], 'declared'),
  /** A de Bruijn index: 0 is the nearest enclosing binder's. */
  bound: special('index', [], 'int'),
  /** A rule's pattern variable, applied to the indices that it may mention. It may be infinite. */
  pattern: special('pattern', ['int'], 'declared', { variadic: true, internal: true }),
  inf: atom('inf', 'int'),
  sup: atom('sup', 'int'),
  true: atom('true', 'bool'),
  false: atom('false', 'bool'),
  univ: atom('univ', 'set'),
  emptyset: atom('emptyset', 'set'),
};

const INTEGERS = {
  add: infix('+', ['int', 'int'], 'int', AC),
  sub: infix('-', ['int', 'int'], 'int'),
  neg: prefix('-', ['int'], 'int'),
  mul: infix('*', ['int', 'int'], 'int', AC),
  div: infix('/', ['int', 'int'], 'int'),
  mod: infix('mod', ['int', 'int'], 'int'),
  floordiv: call('floordiv', ['int', 'int'], 'int'),
  ceildiv: call('ceildiv', ['int', 'int'], 'int'),
  abs: call('abs', ['int'], 'int'),
  min2: call('min', ['int', 'int'], 'int', AC),
  max2: call('max', ['int', 'int'], 'int', AC),
  b2i: call('b2i', ['bool'], 'int'),
  card: call('card', ['set'], 'int'),
  setMin: call('min', ['set'], 'int'),
  setMax: call('max', ['set'], 'int'),
  sum: aggregate('sum', 'int'),
  minOver: aggregate('min', 'int'),
  maxOver: aggregate('max', 'int'),
};

const BOOLEANS = {
  not: prefix('not', ['bool'], 'bool'),
  and: infix('and', ['bool', 'bool'], 'bool', AC),
  or: infix('or', ['bool', 'bool'], 'bool', AC),
  implies: infix('implies', ['bool', 'bool'], 'bool'),
  iff: infix('=', ['bool', 'bool'], 'bool', C),
  xor: infix('!=', ['bool', 'bool'], 'bool', C),
  eq: infix('=', ['int', 'int'], 'bool', C),
  ne: infix('!=', ['int', 'int'], 'bool', C),
  lt: infix('<', ['int', 'int'], 'bool'),
  le: infix('<=', ['int', 'int'], 'bool'),
  gt: infix('>', ['int', 'int'], 'bool'),
  ge: infix('>=', ['int', 'int'], 'bool'),
  member: infix('memberOf', ['int', 'set'], 'bool'),
  subset: infix('subseteq', ['set', 'set'], 'bool'),
  setEq: infix('=', ['set', 'set'], 'bool', C),
  setNe: infix('!=', ['set', 'set'], 'bool', C),
  all: aggregate('and', 'bool'),
  any: aggregate('or', 'bool'),
};

const SETS = {
  range: infix('..', ['int', 'int'], 'set'),
  /** `{a, b, c}`. An infinite entry adds nothing. */
  setOf: special('{}', ['int'], 'set', { variadic: true }),
  filter: special('{:}', ['set', 'bool'], 'set', { binder: true }),
  union: infix('union', ['set', 'set'], 'set', AC),
  inter: infix('inter', ['set', 'set'], 'set', AC),
  minus: infix('minus', ['set', 'set'], 'set'),
  setNeg: prefix('-', ['set'], 'set'),
  setAdd: infix('+', ['set', 'set'], 'set', AC),
  setSub: infix('-', ['set', 'set'], 'set'),
  setMul: infix('*', ['set', 'set'], 'set', C),
  setDiv: infix('/', ['set', 'set'], 'set'),
  setMod: infix('mod', ['set', 'set'], 'set'),
  unionOver: aggregate('union', 'set'),
  interOver: aggregate('inter', 'set'),
  setSum: aggregate('sum', 'set'),
};

const GENERIC = {
  /** Its branches are integers, booleans or sets. */
  if: special('if', ['bool', 'any', 'any'], 'last'),
  index: special('[]', ['array', 'int'], 'element'),
  rng: call('rng', ['array'], 'set'),
};

const ACCESSORS = {
  dom: call('dom', ['vint'], 'set', READS),
  min: call('min', ['vint'], 'int', READS),
  max: call('max', ['vint'], 'int', READS),
  /** Undefined while the variable is not fixed; guard insertion keeps that from happening. */
  val: call('val', ['vint'], 'int', READS),
  ground: call('ground', ['vint'], 'bool', READS),
};

// What is left of calls after inlining: those of a meta-constraint's own `cstr` parameters.
const CONSTRAINT_ARGUMENTS = {
  /** `C(a, b)`. A parameter without arguments is applied to none. */
  apply: special('()', ['cstr', 'any'], 'cstr', { variadic: true }),
  /** Undefined, like `val`, until the constraint is `decided`. */
  holds: call('check', ['cstr'], 'bool', READS),
  entails: call('entailed', ['cstr'], 'bool', READS),
  admits: call('satisfiable', ['cstr'], 'bool', READS),
  /** All of the constraint's variables are fixed. */
  decided: call('ground', ['cstr'], 'bool', READS),
  /** Its operands are parameters, not applied. */
  opposite: call('opposite', ['cstr', 'cstr'], 'bool'),
};

const INSTRUCTIONS = {
  tell: special('in', ['vint', 'set'], 'instr'),
  fail: special('fail', [], 'instr'),
  once: special('once', ['bool', 'instr'], 'instr'),
  forall: special('forall', ['set', 'instr'], 'instr', { binder: true }),
  seq: special('block', ['instr'], 'instr', { variadic: true }),
  post: special('post', ['cstr'], 'instr'),
  /** An inlined callee's `requires`: undefined unless it holds for every choice of `sol` within the store. */
  need: call('need', ['bool'], 'instr', INTERNAL),
  /** An instruction with its position in `Definition.sites`. */
  site: call('site', ['int', 'instr'], 'instr', INTERNAL),
};

const LOGIC = {
  /** The variable's value in an assignment that lies within the store. */
  sol: call('sol', ['vint'], 'int', { internal: true, reads: true }),
  /** That assignment satisfies the constraint. Its arguments are read in the store, as written. */
  solves: call('solves', ['cstr'], 'bool', { internal: true, reads: true }),
  /** `given(r, e)` is `e`, but undefined where `need(r)` would be. */
  given: call('given', ['bool', 'any'], 'last', INTERNAL),
  finite: call('finite', ['int'], 'bool', INTERNAL),
  setFinite: call('finite', ['set'], 'bool', INTERNAL),
  /** `at(k, X)` is a variable or a constraint as store number k has it. See `stores.ts`. */
  at: call('at', ['int', 'any'], 'last', INTERNAL),
};

const JUDGEMENTS = {
  // Tests on the form of a term, for side conditions.
  constant: judgement('constant', 'any', 'bool'),
  literal: judgement('literal', 'any', 'bool'),
  waits: judgement('waits', 'any', 'bool'),

  // Behaviour from a store to a stronger one.
  monotonic: judgement('monotonic', 'bool', 'bool'),
  antimonotonic: judgement('antimonotonic', 'bool', 'bool'),
  increasing: judgement('increasing', 'int', 'bool'),
  decreasing: judgement('decreasing', 'int', 'bool'),
  growing: judgement('growing', 'set', 'bool'),
  shrinking: judgement('shrinking', 'set', 'bool'),
  fixed: judgement('fixed', 'any', 'bool'),
  monotonicInstr: judgement('monotonic', 'instr', 'bool'),
  /** `atLeast(e, k)`: in the stronger store, e is no less than k is in the weaker one. */
  atLeast: call('atLeast', ['int', 'int'], 'bool', { internal: true, judgement: true }),
  atMost: call('atMost', ['int', 'int'], 'bool', { internal: true, judgement: true }),

  // Bounds on a checker's expression over the assignments within a store.
  entailed: judgement('entailed', 'bool', 'bool'),
  satisfiable: judgement('satisfiable', 'bool', 'bool'),
  lower: judgement('lower', 'int', 'int'),
  upper: judgement('upper', 'int', 'int'),
  values: judgement('values', 'int', 'set'),
  inner: judgement('inner', 'set', 'set'),
  outer: judgement('outer', 'set', 'set'),

  // Guard insertion: the expression, with the outcome to take while a `val` waits.
  guarded: judgement('guarded', 'instr', 'instr'),
  surely: judgement('surely', 'bool', 'bool'),
  possibly: judgement('possibly', 'bool', 'bool'),
  least: judgement('least', 'int', 'int'),
  most: judgement('most', 'int', 'int'),
  narrowest: judgement('narrowest', 'set', 'set'),
  widest: judgement('widest', 'set', 'set'),
  /** Every variable that the expression reads through `val` is fixed. */
  ready: judgement('ready', 'any', 'bool'),
  /** A test that waits for nothing and shows that the expression is defined once it is `ready`. */
  defined: judgement('defined', 'any', 'bool'),
  /** An inlined `check(c)`, which waits as a whole. */
  check: judgement('check', 'bool', 'bool'),

  // What a transformation is asked to do with a variable.
  byBounds: judgement('byBounds', 'vint', 'bool'),
  byValue: judgement('byValue', 'vint', 'bool'),
  grounded: judgement('grounded', 'vint', 'bool'),

  /** C(P): the instruction leaves an assignment as it is. */
  accepts: judgement('accepts', 'instr', 'bool'),
};

const TABLE = {
  ...LEAVES,
  ...INTEGERS,
  ...BOOLEANS,
  ...SETS,
  ...GENERIC,
  ...ACCESSORS,
  ...CONSTRAINT_ARGUMENTS,
  ...INSTRUCTIONS,
  ...LOGIC,
  ...JUDGEMENTS,
};

export type Op = keyof typeof TABLE;
export const OPERATORS: Readonly<Record<Op, Operator>> = TABLE;
