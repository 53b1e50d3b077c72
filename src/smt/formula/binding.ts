// Quantifiers and substitution. A bound variable is numbered above all that are bound inside it, so equal
// formulas are one node, and since free variables are never numbered, none can be captured.
import { add, atMost, divideBy, equal, multiply, scale } from './arithmetic.js';
import { and, iff, ite, not, or } from './boolean.js';
import { contains, freshVariable, node, type Expr } from './expr.js';

/** The head of a `forall` that can fail at finitely many values only, and so has a least counterexample. */
export const FINITE = 'finite';

/** The same operator on other operands, normalised again. */
export function rebuild(expr: Expr, args: Expr[]): Expr {
  if (args.every((arg, position) => arg === expr.args[position])) return expr;
  if (expr.kind === 'scale') return scale(expr.value, args[0]);
  if (expr.kind === 'forall' && !contains(args[1], args[0])) return args[1];
  if (expr.kind !== 'builtin') return node(expr.kind, expr.head, expr.sort, args);
  return BUILDERS[expr.head](...args);
}

const BUILDERS: Record<string, (...args: Expr[]) => Expr> = {
  and,
  or,
  not,
  iff,
  ite,
  '+': add,
  '*': (...args) => args.reduce(multiply),
  div: (dividend, divisor) => divideBy(dividend, divisor.value),
  '<=': atMost,
  '=': equal,
};

export function substituteAll(root: Expr, values: ReadonlyMap<Expr, Expr>): Expr {
  const done = new Map(values);
  const visit = (expr: Expr): Expr => {
    if (!expr.free.some((variable) => values.has(variable))) return expr;
    let result = done.get(expr);
    if (!result) {
      result = rebuild(expr, expr.args.map(visit));
      done.set(expr, result);
    }
    return result;
  };
  return visit(root);
}

export function substitute(root: Expr, variable: Expr, value: Expr): Expr {
  return substituteAll(root, new Map([[variable, value]]));
}

/** Puts `value` in the place of a part, none of whose variables may be bound in `root`. */
export function replace(root: Expr, part: Expr, value: Expr): Expr {
  const done = new Map([[part, value]]);
  const visit = (expr: Expr): Expr => {
    if (!done.has(expr)) done.set(expr, rebuild(expr, expr.args.map(visit)));
    return done.get(expr)!;
  };
  return visit(root);
}

export function forall(body: (variable: Expr) => Expr, head: string = ''): Expr {
  const variable = freshVariable();
  const formula = body(variable);
  if (!contains(formula, variable)) return formula;
  const numbered = node('variable', `b${formula.height + 1}`, 'Int', [], BigInt(formula.height + 1));
  return node('forall', head, 'Bool', [numbered, substitute(formula, variable, numbered)]);
}

export function exists(body: (variable: Expr) => Expr, head: string = ''): Expr {
  return not(forall((variable) => not(body(variable)), head));
}

/** The quantifier's body at one value. */
export function instance(quantifier: Expr, value: Expr): Expr {
  return substitute(quantifier.args[1], quantifier.args[0], value);
}
