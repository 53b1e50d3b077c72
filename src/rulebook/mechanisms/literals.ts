// A formula that is known to be true or false, taken apart into what follows from it at once.
import { isFinite } from '../../ir/finiteness.js';
import { and, not } from '../../ir/logic.js';
import { compareTerms, make, num, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { canonical } from '../../rewrite/chains.js';
import { difference, LinearForm } from './linear-form.js';

const UNKNOWNS: readonly Term['op'][] = ['bound', 'param', 'val', 'sol'];

export interface Literal {
  readonly atom: Term;
  readonly truth: boolean;
  /** Linear forms that it makes at most zero. */
  readonly rows: readonly LinearForm[];
  /** For an equation that can be solved: an unknown, and what it is equal to. */
  readonly solution?: readonly [Term, Term];
}

/** The bounds that a finite member of a range lies within. The rules take other sets apart. */
function membership(member: Term, set: Term): Term | undefined {
  if (set.op === 'range') return and(make('le', set.args[0], member), make('le', member, set.args[1]));
  return set.op === 'rng' ? and(make('le', num(0), member), make('lt', member, make('card', set))) : undefined;
}

function restate({ op, args: [first, second] }: Term): Term | undefined {
  if (op === 'ne') return not(make('eq', first, second));
  if (op === 'lt') return not(make('le', second, first));
  return op === 'member' && isFinite(first) ? membership(first, second) : undefined;
}

const restatements = new WeakMap<Term, Term>();

/** An equivalent formula with `and`, `or` or `not` at its head, or else an atom in canonical form. */
export function unfolded(formula: Term): Term {
  let result = restatements.get(formula);
  if (!result) {
    const restated = restate(formula);
    result = restated ? unfolded(restated) : canonical(formula);
    restatements.set(formula, result);
  }
  return result;
}

/** What a true atom says about the bounds of a variable. */
function boundsFrom({ op, args: [first, second] }: Term): Term[] {
  if (op === 'ground') {
    const value = make('val', first);
    const bounds = (['min', 'max'] as const).map((bound) => make('eq', make(bound, first), value));
    return [...bounds, make('member', value, make('dom', first))];
  }
  if (op !== 'member' || second.op !== 'dom') return [];
  return [make('le', make('min', ...second.args), first), make('le', first, make('max', ...second.args))];
}

/** An index before all else, then the largest unknown: a fixed order, so that substitutions do not go round. */
function byPreference(left: Term, right: Term): number {
  if (left.op === 'bound' && right.op === 'bound') return compareTerms(left, right);
  return Number(right.op === 'bound') - Number(left.op === 'bound') || compareTerms(right, left);
}

function solve(zero: LinearForm): Literal['solution'] {
  const inside = new Set(subterms(...[...zero.multiples.keys()].flatMap((atom) => atom.args)));
  const [unknown] = [...zero.multiples]
    .filter(([atom, multiple]) => multiple * multiple === 1n && UNKNOWNS.includes(atom.op))
    .map(([atom]) => atom)
    .filter((atom) => !inside.has(atom))
    .sort(byPreference);
  return unknown && [unknown, LinearForm.ofAtom(unknown).plus(zero, -zero.multiples.get(unknown)!).toTerm()];
}

function literal(atom: Term, truth: boolean): Literal {
  const form = atom.op === 'le' || atom.op === 'eq' ? difference(atom) : undefined;
  if (form && atom.op === 'le') return { atom, truth, rows: [truth ? form : form.times(-1n).offset(1n)] };
  if (form && truth) return { atom, truth, rows: [form, form.times(-1n)], solution: solve(form) };
  return { atom, truth, rows: [] };
}

function takeApart(formula: Term, truth: boolean): Literal[] {
  if (formula.op === 'not') return [...literalsOf(formula.args[0], !truth)];
  if (formula.op === (truth ? 'and' : 'or')) return formula.args.flatMap((part) => literalsOf(part, truth));
  const bounds = truth ? boundsFrom(formula) : [];
  return [literal(formula, truth), ...bounds.flatMap((bound) => literalsOf(bound, true))];
}

const whenTrue = new WeakMap<Term, readonly Literal[]>();
const whenFalse = new WeakMap<Term, readonly Literal[]>();

export function literalsOf(formula: Term, truth: boolean): readonly Literal[] {
  const known = truth ? whenTrue : whenFalse;
  let literals = known.get(formula);
  if (!literals) {
    literals = takeApart(unfolded(formula), truth);
    known.set(formula, literals);
  }
  return literals;
}
