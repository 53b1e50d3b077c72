// Each part of a formula is simplified by what its surroundings let it take for granted.
import { OPERATORS, type Op } from '../../ir/operators.js';
import { make, withArgs, type Term } from '../../ir/term.js';
import { canonical, chain, operandsOf } from '../../rewrite/chains.js';
import type { Mechanism } from '../../rewrite/system.js';
import { Facts } from './facts.js';
import { truthValue } from './forms.js';
import { multipliedOut } from './quotients.js';

const BINDERS = (Object.keys(OPERATORS) as Op[]).filter((op) => OPERATORS[op].binder);

/** Their meaning depends on more than the values of their operands in this store. */
function isOpaque({ op, type }: Term): boolean {
  return type === 'instr' || op === 'given' || OPERATORS[op].judgement === true;
}

/** `solves(D(x))` as `not solves(C(x))`, where D is the opposite of C. One `check` may wait longer than the other. */
function byOpposite({ op, args: [call] }: Term, facts: Facts): Term | undefined {
  const opposite = call.op === 'apply' ? facts.oppositeOf(call.args[0]) : undefined;
  return opposite && make('not', make(op, withArgs(call, call.args.with(0, opposite))));
}

function restated(term: Term, facts: Facts): Term | undefined {
  if (term.op === 'solves') return byOpposite(term, facts);
  if (term.op === 'le') return multipliedOut(term, facts);
  return term.type === 'int' ? facts.solutionFor(term) : undefined;
}

function simplify(term: Term, facts: Facts): Term {
  if (isOpaque(term)) return term;
  if (term.op === 'and' || term.op === 'or') return simplifyChain(term, facts);
  if (term.type === 'bool' && term.op !== 'not') {
    const truth = facts.decide(term);
    if (truth !== undefined) return truthValue(truth);
  }
  const simpler = restated(term, facts);
  if (simpler) return simpler;

  const [first] = term.args;
  const factsAt = (position: number): Facts => {
    if (position > 0 && term.op === 'if') return facts.assuming(position === 1, first);
    return position > 0 && OPERATORS[term.op].binder ? facts.under(first) : facts;
  };
  return withArgs(
    term,
    term.args.map((arg, position) => simplify(arg, factsAt(position))),
  );
}

/** One operand at a time, each under the others as they are by then, so that no two rest on each other. */
function simplifyChain(term: Term, facts: Facts): Term {
  const neutral = term.op === 'and';
  const operands = [...operandsOf(term)];
  let changed = false;
  for (let position = operands.length - 1; position >= 0; position--) {
    const operand = simplify(operands[position], facts.assuming(neutral, ...operands.toSpliced(position, 1)));
    if (operand === truthValue(!neutral)) return operand;
    changed ||= operand !== operands[position];
    operands[position] = operand;
  }
  if (!changed) return term;
  const kept = operands.filter((operand) => operand !== truthValue(neutral));
  return kept.length === 0 ? truthValue(neutral) : chain(term.op, kept);
}

export const assume: Mechanism = {
  name: 'assume',
  heads: ['and', 'or', 'if', ...BINDERS],
  stage: 'last',
  apply: (term) => canonical(simplify(term, Facts.NONE)),
};

/** Decides a comparison or a membership from the ranges of its atoms alone, as in `0 <= card(s) + b2i(b)`. */
export const ranges: Mechanism = {
  name: 'ranges',
  heads: ['le', 'eq', 'ne', 'member'],
  stage: 'first',
  apply(term) {
    const truth = Facts.NONE.decide(term);
    return truth === undefined ? undefined : truthValue(truth);
  },
};
