// Rules that are equalities: on values, on every store, or on assignments.
import { mapUnderBinders } from '../../ir/binders.js';
import { definedAndTrue, definedness, finite } from '../../ir/definedness.js';
import { and, implies, not, or } from '../../ir/logic.js';
import { OPERATORS } from '../../ir/operators.js';
import { make, param, TRUE, withArgs, type Term } from '../../ir/term.js';
import { mapBottomUp } from '../../ir/traverse.js';
import type { Rule } from '../../rewrite/system.js';
import { REQUESTS } from '../../rulebook/families.js';
import { asFormulas, KEEPS_SOLUTION, type Pruning } from './instructions.js';
import { mapDemand, type Demand, type Obligation } from './obligation.js';
import { equal, established, FORM_TESTS, formFacts, partial, read, termWaits, withFormsKnown } from './patterns.js';
import type { Reading } from './patterns.js';
import { StandIns } from './stand-ins.js';

const SIDES_AGREE = 'the right side is defined and equal to the left';

function agreement(left: Reading, right: Reading, premises: readonly Term[], says: string): Demand {
  return { says, hypotheses: [left.defined, ...premises], goal: and(right.defined, equal(left.value, right.value)) };
}

/** Simplification may change a term between two tests of its form, so no two of them have to agree. */
function withFormsOpen(sides: readonly Term[]): Term[] {
  let count = 0;
  const visit = (term: Term): Term => {
    if (!FORM_TESTS.includes(term.op)) return withArgs(term, term.args.map(visit));
    const outcome = param(`form.${count++}`, 'bool');
    return term.op === 'literal' && term.args[0].type === 'int' ? and(outcome, finite(term.args[0])) : outcome;
  };
  return sides.map(visit);
}

/** Wherever the left side is defined and the condition holds, the right side is defined and equal. */
export function equalValues(rule: Rule): Obligation {
  const [right, condition] = withFormsOpen([rule.right, rule.condition]);
  return {
    premises: [definedness(rule.left), definedAndTrue(withFormsKnown(rule.condition)), ...formFacts(rule.condition)],
    demands: [agreement(read(rule.left), read(right), [definedAndTrue(condition)], SIDES_AGREE)],
  };
}

function sidesOf({ left, right, condition }: Rule, pruning: Pruning): Term[] {
  return [left, right, condition].map((side) => asFormulas(withFormsKnown(side), pruning));
}

/** The same for code that is run, in which a pattern variable may be undefined. */
export function equalOnStores(rule: Rule): Obligation {
  const standIns = new StandIns();
  const [left, right, condition] = sidesOf(rule, {
    tell: (variable, allowed) => make('subset', make('dom', variable), allowed),
    post: (constraint) => standIns.for(make('entails', constraint), (arbitrary) => arbitrary),
  });
  const premises = [established(partial(condition)), ...formFacts(rule.right, rule.condition)];
  const demand = agreement(read(partial(left)), read(partial(right)), premises, SIDES_AGREE);
  return { premises: demand.hypotheses, demands: [demand] };
}

/** A formula as it reads where every variable has the one value of `sol`. */
function assigned(root: Term): Term {
  return mapBottomUp(root, (term) => {
    const [subject] = term.args;
    if (!OPERATORS[term.op].reads) return term;
    if (term.op === 'ground' || term.op === 'decided') return TRUE;
    if (subject.type === 'cstr') return make('solves', subject);
    return term.op === 'dom' ? make('setOf', make('sol', subject)) : make('sol', subject);
  });
}

/** On an assignment, a judgement is its operand. */
export function withoutJudgement({ op, args: [operand] }: Term): Term {
  return op === 'values' ? make('setOf', operand) : operand;
}

/** Guards must not hide what is undefined either, so there the sides have to be defined in the same places. */
export type Strictness = 'may define more' | 'defined alike';

export function equalOnAssignments(rule: Rule, strictness: Strictness): Obligation {
  const standIns = new StandIns();
  const named = (part: Term, formula: (arbitrary: Term) => Term): Term => standIns.for(part, formula);
  const judged = (judgement: Term): Term => {
    if (REQUESTS.includes(judgement.op)) return named(judgement, (arbitrary) => arbitrary);
    if (judgement.op === 'ready' && strictness === 'defined alike') return TRUE;
    const { defined, value } = read(partial(withoutJudgement(judgement)));
    if (judgement.op === 'ready') return named(judgement, () => defined);
    if (judgement.op === 'defined') {
      return named(judgement, (arbitrary) => and(defined, or(not(termWaits(judgement.args[0])), arbitrary)));
    }
    const isDefined = named(make('defined', judgement), () => defined);
    const outcome = named(judgement, (arbitrary) => (defined === TRUE ? value : make('if', defined, value, arbitrary)));
    return make('given', isDefined, outcome);
  };
  const resolved = (side: Term, variable: (variable: Term) => Term): Term =>
    mapUnderBinders(side, (part) => {
      if (part.op === 'pattern') return variable(part);
      return OPERATORS[part.op].judgement ? judged(part) : undefined;
    });

  const [whole, right, condition] = sidesOf(rule, KEEPS_SOLUTION);
  const left = read(partial(OPERATORS[whole.op].judgement ? withoutJudgement(whole) : whole));
  const result = read(resolved(right, partial));
  const known = established(resolved(condition, partial));
  const premises = [known, ...formFacts(rule.right, rule.condition)];
  const demands = [agreement(left, result, premises, `${SIDES_AGREE} on assignments`)];
  if (strictness === 'defined alike') {
    const says = 'the left side is defined wherever the right is';
    demands.push({ says, hypotheses: premises, goal: implies(result.defined, left.defined) });
  }
  const finished = demands.map((demand) => mapDemand(demand, (formula) => assigned(standIns.writeIn(formula))));
  return { premises: finished[0].hypotheses, demands: finished };
}
