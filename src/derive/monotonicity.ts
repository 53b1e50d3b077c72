import { all, and, implies, not, or } from '../ir/logic.js';
import { FALSE, make, TRUE, type Term } from '../ir/term.js';
import { flatten, subterms } from '../ir/traverse.js';
import type { Derivation } from '../rewrite/derivation.js';
import type { Rulebook } from '../rulebook/book.js';
import { constantFolding } from '../rulebook/mechanisms/folding.js';
import { hasJudgement } from './forms.js';
import { budgetFor } from './rewriting.js';

/** Products of many factors have a case for each choice of signs. Past this growth, a direct proof is quicker. */
const MAX_GROWTH = 12;
const SMALL_ENOUGH = 400;

export interface MonotonicityCondition extends Derivation {
  /** If this holds on every store that reaches the instruction, the instruction is monotonic. */
  readonly condition: Term;
}

/** The instruction has to be guarded and `plain`. */
export function monotonicityCondition(instruction: Term, rulebook: Rulebook): MonotonicityCondition {
  const start = make('monotonicInstr', instruction);
  const derivation = rulebook.rewrite('monotonicity', start, { budget: budgetFor(start) });
  return { ...derivation, condition: usefulResidue(instruction, derivation.term) };
}

/** The `residue` of what `monotonic(instruction)` was rewritten to, or `false` if that is too large to help. */
export function usefulResidue(instruction: Term, rewritten: Term): Term {
  const condition = residue(rewritten);
  return condition.size <= SMALL_ENOUGH + MAX_GROWTH * instruction.size ? condition : FALSE;
}

/** A formula without judgements that implies this one, whatever they stand for. */
export function residue(root: Term): Term {
  const tested = testedVariables(root);
  const done = new Map<Term, Term>();
  const visit = (formula: Term): Term => {
    if (!done.has(formula)) done.set(formula, strengthen(formula, visit, tested));
    return done.get(formula)!;
  };
  return visit(root);
}

/** The variables and arrays that some premise tests for being fixed. For any other, `ground` is not worth asking. */
function testedVariables(root: Term): Set<string> {
  const premises = subterms(root).flatMap(({ op, args }) => (op === 'implies' || op === 'if' ? [args[0]] : []));
  return new Set(
    subterms(...premises)
      .flatMap(testedBy)
      .map(nameOf),
  );
}

/** The variable of `ground(X)`, of `card(dom(X))`, or of a comparison of its two bounds. */
function testedBy({ op, args }: Term): readonly Term[] {
  if (op === 'ground') return args;
  if (op === 'card') return args[0].op === 'dom' ? args[0].args : [];
  const areBounds = args.length === 2 && args.every((bound) => bound.op === 'min' || bound.op === 'max');
  return areBounds && args[0].args[0] === args[1].args[0] ? args[0].args : [];
}

function nameOf(variable: Term): string {
  return variable.op === 'index' ? variable.args[0].name : variable.name;
}

function under(premise: Term, conclusion: Term): Term {
  if (hasJudgement(premise)) return conclusion;
  if (flatten('and', premise).includes(conclusion)) return TRUE;
  return conclusion === FALSE ? not(premise) : implies(premise, conclusion);
}

function strengthen(formula: Term, visit: (formula: Term) => Term, tested: ReadonlySet<string>): Term {
  const [first, second, third] = formula.args;
  switch (formula.op) {
    case 'and':
      return and(visit(first), visit(second));
    case 'or':
      return or(visit(first), visit(second));
    case 'implies':
      return under(first, visit(second));
    case 'if': {
      const [then, otherwise] = [visit(second), visit(third)];
      return then === otherwise ? then : and(under(first, then), under(not(first), otherwise));
    }
    case 'all':
      return hasJudgement(first) || visit(second) === FALSE ? FALSE : all(first, visit(second));
    case 'ground':
      return tested.has(nameOf(first)) && !hasJudgement(first) ? formula : FALSE;
    default:
      if (hasJudgement(formula)) return FALSE;
      return (constantFolding.heads.includes(formula.op) && constantFolding.apply(formula)) || formula;
  }
}
