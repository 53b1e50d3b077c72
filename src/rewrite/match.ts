import { OPERATORS, type Op } from '../ir/operators.js';
import { bindsIn, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import { bindingFor, isDefining, fill, variablesOf, type Bindings } from './bindings.js';
import { canonical, chain, isChain, operandsOf } from './chains.js';
import type { Matching } from './system.js';

export interface Match {
  readonly bindings: Bindings;
  /** The operands of a longer chain that the pattern did not need. */
  readonly rest: readonly Term[];
  /** Its place among the ways in which the pattern matches this term, from 1. */
  readonly ordinal: number;
}

/** Carries on with the rest of the pattern. `false` asks for another way to match. */
type Next = () => boolean;

/** A chain in the pattern against one in the term. */
interface ChainGoal {
  readonly op: Op;
  readonly depth: number;
  /** Operands may be left over: this is the root of the pattern. */
  readonly open: boolean;
  readonly next: (rest: readonly Term[]) => boolean;
}

/** Offers the matches one after another, in a fixed order, until `take` makes something of one. */
export function firstMatch<Result>(
  pattern: Term,
  term: Term,
  matching: Matching,
  take: (match: Match) => Result | undefined,
): Result | undefined {
  if (!mayMatch(pattern, term, matching)) return undefined;
  const matcher = new Matcher(matching);
  let result: Result | undefined;
  let ordinal = 0;
  matcher.root(pattern, term, (rest) => {
    result = take({ bindings: new Map(matcher.bindings), rest, ordinal: ++ordinal });
    return result !== undefined;
  });
  return result;
}

/** A quick look at the heads of the operands, which turns most rules away. */
function mayMatch(pattern: Term, term: Term, { unordered, split }: Matching): boolean {
  if (!unordered || pattern.op !== term.op) return true;
  const operands = operandsOf(term);
  return operandsOf(pattern).every(
    ({ op }) => op === 'pattern' || operands.some((operand) => operand.op === op || split?.(operand)?.op === op),
  );
}

const difficulties = new WeakMap<Term, number>();

/** Parts that bind variables without a choice are matched first, and those that need the bindings last. */
function difficulty(pattern: Term): number {
  let result = difficulties.get(pattern);
  if (result === undefined) {
    const parts = subterms(pattern);
    if (parts.some((part) => part.op === 'pattern' && !isDefining(part))) result = 2;
    else result = parts.some(isChain) ? 1 : 0;
    difficulties.set(pattern, result);
  }
  return result;
}

/** The operands without those of `removed`, if all of these are there. */
function without(operands: readonly Term[], removed: readonly Term[]): Term[] | undefined {
  const rest = [...operands];
  for (const operand of removed) {
    const position = rest.indexOf(operand);
    if (position < 0) return undefined;
    rest.splice(position, 1);
  }
  return rest;
}

class Matcher {
  readonly bindings = new Map<string, Term>();

  constructor(private readonly matching: Matching) {}

  root(pattern: Term, term: Term, next: ChainGoal['next']): boolean {
    if (this.matching.unordered && isChain(pattern) && pattern.op === term.op) {
      return this.chain(operandsOf(pattern), operandsOf(term), { op: term.op, depth: 0, open: true, next });
    }
    return this.term(pattern, term, 0, () => next([]));
  }

  private term(pattern: Term, term: Term, depth: number, next: Next): boolean {
    if (pattern.type !== term.type) return false;
    if (pattern.op === 'pattern') return this.variable(pattern, term, depth, next);
    if (this.asWritten(pattern, term, depth, next)) return true;
    const image = pattern.args.length === 2 ? this.matching.mirror?.(term) : undefined;
    return image !== undefined && image !== term && this.asWritten(pattern, image, depth, next);
  }

  private asWritten(pattern: Term, term: Term, depth: number, next: Next): boolean {
    if (pattern.op !== term.op || pattern.args.length !== term.args.length) {
      const pair = pattern.args.length === 2 ? this.matching.split?.(term) : undefined;
      return pair?.op === pattern.op && this.term(pattern, pair, depth, next);
    }
    if (pattern.args.length === 0) return pattern === term && next();
    if (!this.matching.unordered) return this.operands(pattern, term.args, depth, next);
    if (isChain(pattern)) {
      return this.chain(operandsOf(pattern), operandsOf(term), { op: term.op, depth, open: false, next });
    }
    if (this.operands(pattern, term.args, depth, next)) return true;
    return OPERATORS[term.op].commutative === true && this.operands(pattern, term.args.toReversed(), depth, next);
  }

  private operands(pattern: Term, terms: readonly Term[], depth: number, next: Next): boolean {
    const { args } = pattern;
    const backward = args.length === 2 && difficulty(args[0]) > difficulty(args[1]);
    const from = (done: number): boolean => {
      if (done === args.length) return next();
      const position = backward ? 1 - done : done;
      const inner = bindsIn(pattern.op, position) ? depth + 1 : depth;
      return this.term(args[position], terms[position], inner, () => from(done + 1));
    };
    return from(0);
  }

  private variable(variable: Term, term: Term, depth: number, next: Next): boolean {
    if (this.isKnown(variable)) return this.valueOf(variable, depth) === term && next();
    const binding = isDefining(variable) ? bindingFor(variable, term, depth) : undefined;
    if (!binding) return false;
    this.bindings.set(variable.name, binding);
    if (next()) return true;
    this.bindings.delete(variable.name);
    return false;
  }

  private isKnown(pattern: Term): boolean {
    return variablesOf(pattern).every((name) => this.bindings.has(name));
  }

  private valueOf(pattern: Term, depth: number): Term {
    const value = fill(pattern, this.bindings, depth);
    return this.matching.unordered ? canonical(value) : value;
  }

  /**
   * Each pattern takes one operand, except that a known variable takes all of its own, and one unknown variable
   * takes all that remain. Never trying other subsets keeps the work polynomial in the length of the chain.
   */
  private chain(patterns: readonly Term[], terms: readonly Term[], goal: ChainGoal): boolean {
    if (patterns.length > terms.length) return false;
    if (patterns.length === 0) return (goal.open || terms.length === 0) && goal.next(terms);

    const known = patterns.findIndex((pattern) => pattern.op === 'pattern' && this.isKnown(pattern));
    if (known >= 0) {
      const value = this.valueOf(patterns[known], goal.depth);
      const rest = without(terms, value.op === goal.op ? operandsOf(value) : [value]);
      return rest !== undefined && this.chain(patterns.toSpliced(known, 1), rest, goal);
    }

    const rigid = patterns.filter((pattern) => pattern.op !== 'pattern');
    if (rigid.length > 0) {
      const easiest = rigid.reduce((best, pattern) => (difficulty(pattern) < difficulty(best) ? pattern : best));
      return this.oneOperand(patterns.indexOf(easiest), patterns, terms, goal);
    }

    if (patterns.length === 1) {
      if (this.term(patterns[0], chain(goal.op, terms), goal.depth, () => goal.next([]))) return true;
      return goal.open && terms.length > 1 && this.oneOperand(0, patterns, terms, goal);
    }
    // Between them, these two choices leave each variable to be the last one.
    if (this.oneOperand(0, patterns, terms, goal)) return true;
    return terms.length > patterns.length && patterns[0] !== patterns[1] && this.oneOperand(1, patterns, terms, goal);
  }

  private oneOperand(chosen: number, patterns: readonly Term[], terms: readonly Term[], goal: ChainGoal): boolean {
    return terms.some(
      (term, position) =>
        term !== terms[position - 1] &&
        this.term(patterns[chosen], term, goal.depth, () =>
          this.chain(patterns.toSpliced(chosen, 1), terms.toSpliced(position, 1), goal),
        ),
    );
  }
}
