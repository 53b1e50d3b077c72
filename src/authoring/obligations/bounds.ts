// Rules whose result has to lie on one side of what a term gives on each assignment within the store: those of
// entailment, and those of guards. The judgements on the right are any results that do so.
import { mapUnderBinders } from '../../ir/binders.js';
import { definedness } from '../../ir/definedness.js';
import { and, implies, not, or } from '../../ir/logic.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import { onSolution } from '../../ir/stores.js';
import { make, TRUE, type Term } from '../../ir/term.js';
import type { Rule } from '../../rewrite/system.js';
import { withoutJudgement } from './equality.js';
import { asFormulas, KEEPS_SOLUTION } from './instructions.js';
import { mapDemand, type Demand } from './obligation.js';
import { companion, established, formFacts, partial, read, termWaits, variableWaits } from './patterns.js';
import { withFormsKnown, type Reading } from './patterns.js';
import { StandIns } from './stand-ins.js';

const FROM_BELOW: readonly Op[] = ['entailed', 'lower', 'inner', 'surely', 'least', 'narrowest'];

/** Whether the judgement gives at most what each assignment does, and not at least. */
export function isFromBelow({ op }: Term): boolean {
  return FROM_BELOW.includes(op);
}

/** The order of each type: false below true, and a set below its supersets. */
export function atMost(small: Term, large: Term): Term {
  if (small.type === 'bool') return make('implies', small, large);
  return make(small.type === 'set' ? 'subset' : 'le', small, large);
}

function meetOrJoin(isMeet: boolean, left: Term, right: Term): Term {
  if (left.type === 'bool') return make(isMeet ? 'and' : 'or', left, right);
  if (left.type === 'set') return make(isMeet ? 'inter' : 'union', left, right);
  return make(isMeet ? 'min2' : 'max2', left, right);
}

function atSolution(term: Term): Reading {
  return read(onSolution(partial(term)));
}

/** A term that waits can be read in the store only where its variables happen to be fixed. */
function isAvailable(variable: Term): Term {
  return or(not(variableWaits(variable)), companion(variable, 'available'));
}

/** A derived test has to be defined in the store. A guarded term need not be: a guard further out looks after it. */
export function boundDemand(rule: Rule, mustBeDefined: boolean): Demand {
  const standIns = new StandIns();
  const facts = formFacts(rule.right, rule.condition);

  const meaningOf = (judgement: Term, arbitrary: Term): Term => {
    const [operand] = judgement.args;
    if (judgement.op === 'ready') return and(arbitrary, definedness(inStore(operand)));
    const { defined, value } = atSolution(withoutJudgement(judgement));
    if (judgement.op === 'defined') return and(defined, or(not(termWaits(operand)), arbitrary));
    if (judgement.reach === 0) {
      facts.push(implies(defined, isFromBelow(judgement) ? atMost(arbitrary, value) : atMost(value, arbitrary)));
      return arbitrary;
    }
    // Under a binder, a result that is on the right side by construction saves a quantified fact.
    const bound = meetOrJoin(isFromBelow(judgement), arbitrary, value);
    return defined === TRUE ? bound : make('if', defined, bound, arbitrary);
  };
  const resolved = (side: Term, variable: (variable: Term) => Term): Term =>
    mapUnderBinders(side, (part) => {
      if (part.op === 'pattern') return variable(part);
      return OPERATORS[part.op].judgement ? standIns.for(part, (arbitrary) => meaningOf(part, arbitrary)) : undefined;
    });
  const inStore = (side: Term): Term => resolved(side, (variable) => partial(variable, isAvailable));

  const [left, right, condition] = [rule.left, rule.right, rule.condition].map((side) =>
    asFormulas(withFormsKnown(side), KEEPS_SOLUTION),
  );
  const actual = atSolution(withoutJudgement(left));
  const result = read(inStore(right));
  const known = established(onSolution(resolved(condition, (variable) => variable)));
  const isBound = isFromBelow(left) ? atMost(result.value, actual.value) : atMost(actual.value, result.value);
  const demand = {
    says: `the right side is ${mustBeDefined ? 'defined and ' : ''}on the safe side of every assignment in the store`,
    hypotheses: [actual.defined, known, ...facts],
    goal: mustBeDefined ? and(result.defined, isBound) : implies(result.defined, isBound),
  };
  return mapDemand(demand, (formula) => standIns.writeIn(formula));
}
