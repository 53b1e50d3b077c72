// Prints formulas as a standard SMT-LIB 2 script.
import { parts, type Expr } from './expr.js';
import type { Axiom } from './theory.js';

/** A shared part shorter than this is written out each time. */
const WORTH_NAMING = 48;

function numeral(value: bigint): string {
  return value < 0n ? `(- ${-value})` : String(value);
}

function symbolName(name: string): string {
  return /^[A-Za-z][\w.!?@-]*$/.test(name) ? name : `|${name}|`;
}

function application(expr: Expr, args: readonly string[]): string {
  if (expr.kind === 'number') return numeral(expr.value);
  if (expr.kind === 'scale') return expr.value === -1n ? `(- ${args[0]})` : `(* ${numeral(expr.value)} ${args[0]})`;
  const builtin = expr.head === 'iff' ? '=' : expr.head;
  const head = expr.kind === 'symbol' ? symbolName(expr.head) : builtin;
  return args.length === 0 ? head : `(${head} ${args.join(' ')})`;
}

function inFull(expr: Expr): string {
  return application(expr, expr.args.map(inFull));
}

function quantified(variables: readonly Expr[], body: Expr, triggers: Axiom['triggers']): string {
  const patterns = triggers.map((trigger) => `:pattern (${trigger.map(inFull).join(' ')})`);
  const formula = patterns.length > 0 ? `(! ${withSharing(body)} ${patterns.join(' ')})` : withSharing(body);
  return `(forall (${variables.map(({ head }) => `(${head} Int)`).join(' ')}) ${formula})`;
}

/** The formula, with a `let` for each long part that it holds twice outside its quantifiers. */
function withSharing(root: Expr): string {
  const uses = new Map<Expr, number>();
  const count = (expr: Expr): void => {
    uses.set(expr, (uses.get(expr) ?? 0) + 1);
    if (uses.get(expr) === 1 && expr.kind !== 'forall') expr.args.forEach(count);
  };
  count(root);

  const bindings: string[] = [];
  const printed = new Map<Expr, string>();
  const print = (expr: Expr): string => {
    const known = printed.get(expr);
    if (known) return known;
    const [variable, body, ...triggers] = expr.args;
    let text =
      expr.kind === 'forall'
        ? quantified(
            [variable],
            body,
            triggers.map((trigger) => [trigger]),
          )
        : application(expr, expr.args.map(print));
    if (uses.get(expr)! > 1 && text.length >= WORTH_NAMING) {
      bindings.push(`(let ((t${bindings.length} ${text})) `);
      text = `t${bindings.length - 1}`;
    }
    printed.set(expr, text);
    return text;
  };
  const text = print(root);
  return bindings.join('') + text + ')'.repeat(bindings.length);
}

/** Numbers the variables of one assertion from 1. No symbol looks like one: each has a `.` or a `!` in it. */
function renumbered(assertion: string): string {
  const names = new Map<string, string>();
  return assertion.replace(/\|[^|]*\||[^\s()]+/g, (token) => {
    if (!/^x\d+$/.test(token)) return token;
    if (!names.has(token)) names.set(token, `x${names.size + 1}`);
    return names.get(token)!;
  });
}

function declarations(assertions: readonly Axiom[]): string[] {
  const declared = new Map<string, string>();
  for (const part of parts(assertions.flatMap(({ formula, triggers }) => [formula, ...triggers.flat()]))) {
    if (part.kind !== 'symbol') continue;
    const signature = `(${part.args.map(({ sort }) => sort).join(' ')}) ${part.sort}`;
    const line = `(declare-fun ${symbolName(part.head)} ${signature})`;
    if ((declared.get(part.head) ?? line) !== line) throw new Error(`${part.head} has two signatures`);
    declared.set(part.head, line);
  }
  return [...declared.values()];
}

export function printScript(assertions: readonly Axiom[]): string {
  const asserted = assertions.map(({ formula, triggers }) => {
    if (formula.free.length === 0) return withSharing(formula);
    const variables = new Set([formula, ...triggers.flat()].flatMap(({ free }) => free));
    return quantified([...variables], formula, triggers);
  });
  const lines = [...new Set(asserted.map(renumbered))]
    .filter((text) => text !== 'true')
    .map((text) => `(assert ${text})`);
  return ['(set-logic UFNIA)', ...declarations(assertions), ...lines, '(check-sat)'].join('\n');
}
