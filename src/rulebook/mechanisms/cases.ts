// Refutes a conjunction by going through its cases. Rules could do that only by multiplying the formula out,
// which would ruin it for Z3 whenever they failed; this changes nothing unless it succeeds.
import { instantiate, substitute } from '../../ir/binders.js';
import { isFinite } from '../../ir/finiteness.js';
import { and, not, or } from '../../ir/logic.js';
import { bindsIn, FALSE, make, num, param, type Term } from '../../ir/term.js';
import { operandsOf } from '../../rewrite/chains.js';
import type { Mechanism } from '../../rewrite/system.js';
import { Facts } from './facts.js';
import { difference } from './linear-form.js';
import { literalsOf, unfolded } from './literals.js';

const MAX_EFFORT = 1500;
const MAX_INDICES = 6;

/** One case: everything in it holds at once. */
interface Case {
  facts: Facts;
  /** Of each list of alternatives, one holds. */
  choices: (readonly Term[])[];
  /** Each gives a formula that holds for any index. */
  universals: ((index: Term) => Term)[];
  /** The terms for which the universals have been written out. */
  indices: readonly Term[];
  /** The atoms whose alternatives have been added. */
  split: readonly Term[];
  /** The atoms that were added, with their truth values. */
  stated: readonly (readonly [Term, boolean])[];
  /** Indices that turned out to equal other terms, which stand for them from then on. */
  aliases: readonly (readonly [Term, Term])[];
}

/** For an atom that is one of two values, the two cases. */
function alternativesFor(atom: Term): Term[] | undefined {
  const [first, second, third] = atom.args;
  const either = (condition: Term, whenTrue: Term, whenFalse: Term): Term[] => [
    and(condition, make('eq', atom, whenTrue)),
    and(not(condition), make('eq', atom, whenFalse)),
  ];
  if (atom.op === 'if') return either(first, second, third);
  if (atom.op === 'b2i') return either(first, num(1), num(0));
  if (atom.op === 'abs') return either(make('le', num(0), first), first, make('neg', first));
  if (atom.op === 'min2') return either(make('le', first, second), first, second);
  return atom.op === 'max2' ? either(make('le', first, second), second, first) : undefined;
}

/** Adds the cases that a comparison of finite sums brings with it. */
function addSplits(comparison: Term, truth: boolean, to: Case): void {
  const form = difference(comparison);
  if (!form) return;
  const [left, right] = comparison.args;
  if (comparison.op === 'eq' && !truth) to.choices.push([make('lt', left, right), make('lt', right, left)]);
  const atoms = [...form.multiples.keys()].filter((atom) => !to.split.includes(atom));
  to.split = [...to.split, ...atoms];
  to.choices.push(...atoms.map(alternativesFor).filter((alternatives) => alternatives !== undefined));
}

/** The terms that a formula uses as an index, a member or the start of a range, outside its binders' reach. */
function indicesIn(term: Term, isUnderBinder = false): Term[] {
  const [first, second] = term.args;
  const isStart = term.op === 'range' && first.op !== 'num';
  const used = [...(term.op === 'index' ? [second] : []), ...(term.op === 'member' || isStart ? [first] : [])];
  return [
    ...used.filter((index) => !isUnderBinder || index.reach === 0),
    ...term.args.flatMap((arg, position) => indicesIn(arg, isUnderBinder || bindsIn(term.op, position))),
  ];
}

class Refutation {
  private effort = 0;
  private witnesses = 0;

  /** Whether the formula cannot hold in the given case. */
  refutes(formula: Term, given: Case): boolean {
    const current = { ...given, choices: [...given.choices], universals: [...given.universals] };
    if (!this.add(formula, true, current)) return true;
    for (;;) {
      const choices = current.choices.flatMap((alternatives) => this.narrow(alternatives, current.facts));
      if (choices.length === 0 || this.effort > MAX_EFFORT) return false;
      const forced = choices.filter((alternatives) => alternatives.length <= 1);
      if (forced.length === 0) {
        const fewest = choices.reduce((best, next) => (next.length < best.length ? next : best));
        current.choices = choices.filter((alternatives) => alternatives !== fewest);
        return fewest.every((alternative) => this.refutes(alternative, current));
      }
      current.choices = choices.filter((alternatives) => alternatives.length > 1);
      if (!forced.every(([only]) => only !== undefined && this.add(only, true, current))) return true;
    }
  }

  /** The alternatives that are still open, or no list at all if one is known to hold. */
  private narrow(alternatives: readonly Term[], facts: Facts): Term[][] {
    this.effort += alternatives.length;
    const truths = alternatives.map((alternative) => facts.decide(alternative));
    return truths.includes(true) ? [] : [alternatives.filter((_, position) => truths[position] === undefined)];
  }

  /** Adds a formula, or its negation, to the case. False if that makes the case impossible. */
  private add(written: Term, truth: boolean, to: Case): boolean {
    const formula = unfolded(to.aliases.reduce((term, alias) => substitute(term, new Map([alias])), written));
    if (formula.op === 'not') return this.add(formula.args[0], !truth, to);
    if (formula.op === (truth ? 'and' : 'or')) return operandsOf(formula).every((part) => this.add(part, truth, to));
    if (formula.op === 'and' || formula.op === 'or') {
      to.choices.unshift(truth ? operandsOf(formula) : operandsOf(formula).map(not));
      return true;
    }

    this.effort++;
    const known = to.facts.decide(formula);
    if (known !== undefined) return known === truth;
    to.facts = to.facts.assuming(truth, formula);
    if (formula.op === 'all' || formula.op === 'any') return this.addQuantifier(formula, truth, to);
    const earlier = to.stated;
    to.stated = [...earlier, [formula, truth]];
    if (formula.op === 'le' || formula.op === 'eq') addSplits(formula, truth, to);

    const { solution } = literalsOf(formula, truth)[0];
    if (solution?.[0].op !== 'param' || !to.indices.includes(solution[0])) return true;
    to.aliases = [...to.aliases, solution];
    return earlier.every(([atom, value]) => this.add(atom, value, to));
  }

  private addQuantifier(formula: Term, truth: boolean, to: Case): boolean {
    const [set, body] = formula.args;
    const instance = (index: Term): Term => (truth ? instantiate(body, index) : not(instantiate(body, index)));
    if (truth === (formula.op === 'all')) {
      const universal = (index: Term): Term => or(not(make('member', index, set)), instance(index));
      to.universals.push(universal);
      return to.indices.every((index) => this.add(universal(index), true, to));
    }
    const witness = param(`@${this.witnesses++}`, 'int');
    const example = and(make('member', witness, set), instance(witness));
    return this.add(example, true, to) && indicesIn(example).every((index) => this.addIndex(index, to));
  }

  private addIndex(index: Term, to: Case): boolean {
    if (to.indices.includes(index) || to.indices.length >= MAX_INDICES || !isFinite(index)) return true;
    to.indices = [...to.indices, index];
    return [...to.universals].every((universal) => this.add(universal(index), true, to));
  }
}

export const cases: Mechanism = {
  name: 'cases',
  heads: ['and', 'le', 'eq', 'ne'],
  stage: 'last',
  apply(term) {
    if (term.op !== 'and' && ![...(difference(term)?.multiples.keys() ?? [])].some(alternativesFor)) return undefined;
    const indices = [...new Set(indicesIn(term))].filter(isFinite).slice(0, MAX_INDICES - 2);
    const start: Case = { facts: Facts.NONE, choices: [], universals: [], indices, split: [], stated: [], aliases: [] };
    return new Refutation().refutes(term, start) ? FALSE : undefined;
  },
};
