// Tries one instance of a rule in the reference interpreter. It works from what the judgements mean, and not from
// the obligations, so that a slip in those or in their encoding shows.
import { mapUnderBinders } from '../../ir/binders.js';
import { definedness } from '../../ir/definedness.js';
import { OPERATORS } from '../../ir/operators.js';
import { onSolution } from '../../ir/stores.js';
import { TRUE, type Term } from '../../ir/term.js';
import { mapBottomUp } from '../../ir/traverse.js';
import { fill } from '../../rewrite/bindings.js';
import type { FamilyRule } from '../../rulebook/book.js';
import { REQUESTS } from '../../rulebook/families.js';
import { form } from '../../rulebook/mechanisms/forms.js';
import { assignments } from '../../search/domains.js';
import { OutOfSteps, Undefined } from '../../semantics/errors.js';
import { IntSet } from '../../semantics/int-set.js';
import { isWithin, type Domains, type Store, type Value } from '../../semantics/store.js';
import { printTerm } from '../../syntax/printer.js';
import { RISING } from '../obligations/behaviour.js';
import { isFromBelow } from '../obligations/bounds.js';
import { withoutJudgement } from '../obligations/equality.js';
import type { Instance } from './instances.js';
import { areSame, caught, isAtMost, outcomeAt, run, showOutcome, valueAt } from './outcomes.js';
import type { Meaning, Outcome, Place } from './outcomes.js';

/** What the two sides give, in words, and where. */
export interface Failure {
  readonly left: string;
  readonly right: string;
  readonly domains: Domains;
  readonly stronger?: Domains;
  readonly assignment?: Domains;
}

export type Result = 'does not apply' | 'holds' | Failure;

interface Sides {
  readonly left: Term;
  readonly right: Term;
  readonly condition: Term;
}

function firstAssignment(domains: Domains): Domains {
  return domains.map((domain) => IntSet.of([domain.min]));
}

function equality({ left, right, condition }: Sides, place: Place, definedAlike = false): Result {
  if (outcomeAt(condition, place) !== true) return 'does not apply';
  const before = outcomeAt(left, place);
  if (before instanceof Undefined && !definedAlike) return 'does not apply';
  const after = outcomeAt(right, place);
  if (before instanceof Undefined && after instanceof Undefined) return 'does not apply';
  if (!(before instanceof Undefined) && !(after instanceof Undefined) && areSame(before, after)) return 'holds';
  const show = (outcome: Outcome): string => {
    if (left.type !== 'instr' || outcome instanceof Undefined) return showOutcome(outcome);
    return outcome ? 'an instruction that changes nothing' : 'an instruction that prunes or fails';
  };
  return { left: show(before), right: show(after), domains: place.store.domains, assignment: place.solution };
}

/** On an assignment nothing waits, and a judgement is its operand. */
function onAssignment(sides: Sides, { store, stronger }: Instance, isGuard: boolean): Result {
  const place = { store: { ...store, domains: firstAssignment(stronger) } };
  const unguarded = (side: Term): Term =>
    mapBottomUp(side, (term) => {
      if (term.op === 'ready') return TRUE;
      if (term.op === 'defined') return definedness(term.args[0]);
      return OPERATORS[term.op].judgement ? withoutJudgement(term) : term;
    });
  const meaning: Meaning = (judgement) => {
    if (REQUESTS.includes(judgement.op)) return true;
    if (judgement.op === 'ready') return !(outcomeAt(judgement.args[0], place) instanceof Undefined);
    return valueAt(withoutJudgement(judgement), place);
  };
  if (!isGuard) return equality(sides, { ...place, meaning });
  const [left, right, condition] = [sides.left, sides.right, sides.condition].map(unguarded);
  return equality({ left, right, condition }, place, true);
}

function behaviour({ left, right, condition }: Sides, { store, stronger }: Instance): Result {
  const later = { store: { ...store, domains: stronger } };
  const meaning: Meaning = ({ op, args: [operand, limit] }) => {
    const after = outcomeAt(operand, later);
    if (after instanceof Undefined) return true;
    if (op === 'atLeast') return isAtMost(valueAt(limit, { store }), after);
    if (op === 'atMost') return isAtMost(after, valueAt(limit, { store }));
    if (op === 'monotonicInstr') {
      const pruned = caught(() => run(operand, store));
      return !after || pruned instanceof Undefined || (pruned !== undefined && isWithin(stronger, pruned));
    }
    const before = outcomeAt(operand, { store });
    if (before instanceof Undefined) return true;
    if (op === 'fixed') return areSame(before, after);
    return RISING.includes(op) ? isAtMost(before, after) : isAtMost(after, before);
  };
  const [applies, claimed, actual] = [condition, right, left].map((side) => outcomeAt(side, { store, meaning }));
  if (applies !== true) return 'does not apply';
  if (claimed !== true || actual !== false) return 'holds';
  const [operand] = left.args;
  const [before, after] = [{ store }, later].map((place) => showOutcome(outcomeAt(operand, place)));
  const reason =
    operand.type === 'instr'
      ? 'it changes nothing in the stronger store, but prunes that from the weaker one'
      : `${printTerm(operand)} is ${before}, and then ${after}`;
  return { left: `false: ${reason}`, right: 'true', domains: store.domains, stronger };
}

function extreme(type: Term['type'], isLeast: boolean, values: readonly Value[]): Value {
  if (type === 'set') {
    const sets = values as readonly IntSet[];
    if (isLeast) return sets.reduce((common, set) => common.inter(set), IntSet.UNIVERSE);
    return sets.reduce((some, set) => some.union(set), IntSet.EMPTY);
  }
  const start: Value = type === 'bool' ? isLeast : isLeast ? Infinity : -Infinity;
  return values.reduce((best, value) => (isAtMost(value, best) === isLeast ? value : best), start);
}

/** Gives each judgement the best result that there is, by trying every assignment within the store. */
function exactBounds(store: Store, solutions: readonly Domains[]): Meaning {
  const known = new Map<Term, Value>();
  const compute = (judgement: Term): Value => {
    if (judgement.op === 'ready') return !(outcomeAt(judgement.args[0], { store, meaning }) instanceof Undefined);
    const term = onSolution(withoutJudgement(judgement));
    const outcomes = solutions.map((solution) => outcomeAt(term, { store, solution }));
    const values = outcomes.filter((outcome): outcome is Value => !(outcome instanceof Undefined));
    if (judgement.op === 'defined') return values.length === outcomes.length;
    return extreme(term.type, isFromBelow(judgement), values);
  };
  const meaning: Meaning = (judgement) => {
    if (!known.has(judgement)) known.set(judgement, compute(judgement));
    return known.get(judgement)!;
  };
  return meaning;
}

function bounds({ left, right, condition }: Sides, { store }: Instance, mustBeDefined: boolean): Result {
  const solutions = [...assignments(store.domains)];
  const meaning = exactBounds(store, solutions);
  const [operand, test] = [onSolution(withoutJudgement(left)), onSolution(condition)];
  let result: Outcome | undefined;
  for (const solution of solutions) {
    const actual = outcomeAt(operand, { store, solution });
    if (actual instanceof Undefined || outcomeAt(test, { store, solution, meaning }) !== true) continue;
    result ??= outcomeAt(right, { store, meaning });
    if (result instanceof Undefined && !mustBeDefined) return 'does not apply';
    if (!(result instanceof Undefined) && (isFromBelow(left) ? isAtMost(result, actual) : isAtMost(actual, result))) {
      continue;
    }
    const onIt = `on the assignment, ${printTerm(withoutJudgement(left))} is ${showOutcome(actual)}`;
    const best = `${isFromBelow(left) ? 'at most' : 'at least'} ${showOutcome(meaning(left))}: ${onIt}`;
    return { left: best, right: showOutcome(result), domains: store.domains, assignment: solution };
  }
  return result === undefined ? 'does not apply' : 'holds';
}

function both(first: Result, second: () => Result): Result {
  if (typeof first === 'object') return first;
  const other = second();
  return other === 'does not apply' ? first : other;
}

function judge({ family }: FamilyRule, sides: Sides, instance: Instance): Result {
  switch (family) {
    case 'simplification':
    case 'optimisation':
      return equality(sides, { store: instance.store, solution: firstAssignment(instance.stronger) });
    case 'monotonicity':
      return behaviour(sides, instance);
    case 'entailment':
      return both(onAssignment(sides, instance, false), () => bounds(sides, instance, true));
    case 'guards':
      return both(onAssignment(sides, instance, true), () =>
        sides.left.type === 'instr' ? 'does not apply' : bounds(sides, instance, false),
      );
    case 'acceptance':
    case 'transformation':
      return onAssignment(sides, instance, false);
  }
}

export function trial(rule: FamilyRule, instance: Instance): Result {
  const [left, right, condition] = [rule.left, rule.right, rule.condition].map((side) =>
    mapUnderBinders(fill(side, instance.bindings), (part) =>
      form.heads.includes(part.op) ? form.apply(part) : undefined,
    ),
  );
  try {
    return judge(rule, { left, right, condition }, instance);
  } catch (error) {
    if (error instanceof OutOfSteps) return 'does not apply';
    throw error;
  }
}
