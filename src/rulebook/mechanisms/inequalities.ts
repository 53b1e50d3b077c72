// Fourier-Motzkin elimination. A row is a linear form that is claimed to be at most zero.
import { make, type Term } from '../../ir/term.js';
import { LinearForm } from './linear-form.js';

const MAX_ROWS = 120;

/** The term is never negative, by its form. */
function isNatural({ op, args, value }: Term): boolean {
  if (op === 'num') return value >= 0n;
  if (op === 'sum') return isNatural(args[1]);
  if (op === 'add') return args.every(isNatural);
  return op === 'b2i' || op === 'card' || op === 'abs';
}

/** A value that lies in the variable's domain in every store. */
export function solutionOf(variable: Term): Term {
  return make('sol', variable.op === 'at' ? variable.args[1] : variable);
}

const axioms = new WeakMap<Term, readonly LinearForm[]>();

/** The rows that hold of an atom on every store. */
function axiomsOf(atom: Term): readonly LinearForm[] {
  const known = axioms.get(atom);
  if (known) return known;
  const rows: LinearForm[] = [];
  if (isNatural(atom)) rows.push(LinearForm.ofAtom(atom).times(-1n));
  if (atom.op === 'b2i') rows.push(LinearForm.ofAtom(atom).offset(-1n));
  if (atom.op === 'min') {
    const [variable] = atom.args;
    const solution = LinearForm.ofAtom(solutionOf(variable));
    rows.push(LinearForm.ofAtom(atom).plus(solution, -1n));
    rows.push(solution.plus(LinearForm.ofAtom(make('max', variable)), -1n));
  }
  if (atom.op === 'max') rows.push(...axiomsOf(make('min', ...atom.args)));
  axioms.set(atom, rows);
  return rows;
}

/** The rows, with those that hold of their atoms. */
export function withAxioms(rows: readonly LinearForm[]): LinearForm[] {
  const atoms = new Set(rows.flatMap((row) => [...row.multiples.keys()]));
  return [...rows, ...[...atoms].flatMap(axiomsOf)];
}

function cancels(row: LinearForm, atom: Term, multiple: bigint): boolean {
  const own = row.multiples.get(atom);
  return own !== undefined && own > 0n !== multiple > 0n;
}

/** The claim with the rows that can help to cancel its atoms; nothing if one of its own cannot be cancelled. */
function relevantRows(claim: LinearForm, facts: readonly LinearForm[]): LinearForm[] | undefined {
  const candidates = [...facts, ...[...claim.multiples.keys()].flatMap(axiomsOf)];
  const rows = new Set([claim]);
  for (const row of rows) {
    for (const [atom, multiple] of row.multiples) {
      const helpers = candidates.filter((candidate) => cancels(candidate, atom, multiple));
      if (helpers.length === 0 && row === claim) return undefined;
      for (const helper of helpers) rows.add(helper);
    }
  }
  return [...rows];
}

/** The atom whose elimination makes the fewest new rows. */
function cheapestAtom(rows: readonly LinearForm[]): Term {
  const signs = new Map<Term, [positive: number, negative: number]>();
  for (const row of rows) {
    for (const [atom, multiple] of row.multiples) {
      if (!signs.has(atom)) signs.set(atom, [0, 0]);
      signs.get(atom)![multiple > 0n ? 0 : 1]++;
    }
  }
  const cost = ([, [positive, negative]]: [Term, [number, number]]): number => positive * negative;
  return [...signs].reduce((best, entry) => (cost(entry) < cost(best) ? entry : best))[0];
}

function eliminate(atom: Term, rows: readonly LinearForm[]): LinearForm[] {
  const multipleIn = (row: LinearForm): bigint => row.multiples.get(atom) ?? 0n;
  const lowerBounds = rows.filter((row) => multipleIn(row) < 0n);
  return rows.flatMap((row) => {
    if (multipleIn(row) === 0n) return [row];
    if (multipleIn(row) < 0n) return [];
    return lowerBounds.map((lower) => row.times(-multipleIn(lower)).plus(lower, multipleIn(row)).reduced());
  });
}

/** True only if no integers satisfy both the claim and the facts. False says nothing. */
export function contradicts(claim: LinearForm, facts: readonly LinearForm[]): boolean {
  let rows = relevantRows(claim.reduced(), facts) ?? [];
  for (;;) {
    if (rows.some((row) => row.isConstant && row.constant > 0n)) return true;
    rows = rows.filter((row) => !row.isConstant);
    if (rows.length === 0 || rows.length > MAX_ROWS) return false;
    rows = eliminate(cheapestAtom(rows), rows);
  }
}
