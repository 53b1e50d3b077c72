// First-order formulas over integers, hash-consed within one query.

export type Sort = 'Int' | 'Bool';

/**
 * `symbol` is an uninterpreted function. `scale` multiplies its operand by `value`. The operands of `forall` are
 * its variable, its body and its triggers.
 */
export type Kind = 'number' | 'variable' | 'symbol' | 'builtin' | 'scale' | 'forall';

export interface Expr {
  /** Counts from the start of the query, so an order by id is the same in every run. */
  readonly id: number;
  readonly kind: Kind;
  readonly head: string;
  readonly sort: Sort;
  readonly args: readonly Expr[];
  readonly value: bigint;
  /** Its free variables, by id. */
  readonly free: readonly Expr[];
  /** The highest number of a bound variable in it; 0 without quantifiers. */
  readonly height: number;
}

function constant(id: number, head: string): Expr {
  return { id, kind: 'builtin', head, sort: 'Bool', args: [], value: 0n, free: [], height: 0 };
}

export const TRUE = constant(0, 'true');
export const FALSE = constant(1, 'false');

let interned = new Map<string, Expr>();
let variables = 0;

/** Runs `build` with a table of its own. No `Expr` may outlive the call. */
export function inNewQuery<T>(build: () => T): T {
  try {
    return build();
  } finally {
    interned = new Map();
    variables = 0;
  }
}

/** The query outgrew what is worth giving to a solver. */
export class QueryTooLarge extends Error {}
const MAX_NODES = 200_000;

function freeIn(args: readonly Expr[]): readonly Expr[] {
  const open = args.filter((arg) => arg.free.length > 0);
  if (open.length <= 1) return open[0]?.free ?? [];
  return [...new Set(open.flatMap((arg) => arg.free))].sort((left, right) => left.id - right.id);
}

export function node(kind: Kind, head: string, sort: Sort, args: readonly Expr[], value: bigint = 0n): Expr {
  let key = `${kind} ${head} ${value}`;
  for (const arg of args) key += ` ${arg.id}`;
  const known = interned.get(key);
  if (known) return known;
  if (interned.size > MAX_NODES) throw new QueryTooLarge();

  let free = freeIn(args);
  let height = args.reduce((highest, arg) => Math.max(highest, arg.height), 0);
  if (kind === 'forall') {
    free = free.filter((variable) => variable !== args[0]);
    height = Math.max(height, Number(args[0].value), 1);
  }
  const expr = { id: interned.size + 2, kind, head, sort, args, value, free, height };
  if (kind === 'variable') expr.free = [expr];
  interned.set(key, expr);
  return expr;
}

export function symbol(name: string, sort: Sort, args: readonly Expr[] = []): Expr {
  return node('symbol', name, sort, args);
}

export function freshVariable(): Expr {
  return node('variable', `x${++variables}`, 'Int', []);
}

export function contains(expr: Expr, variable: Expr): boolean {
  return expr.free.includes(variable);
}

export function isGround(expr: Expr): boolean {
  return expr.free.length === 0;
}

/** Each distinct part once, operands first. */
export function parts(roots: Iterable<Expr>): Expr[] {
  const seen = new Set<Expr>();
  const visit = (expr: Expr): void => {
    if (seen.has(expr)) return;
    expr.args.forEach(visit);
    seen.add(expr);
  };
  for (const root of roots) visit(root);
  return [...seen];
}
