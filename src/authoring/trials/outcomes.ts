// The reference interpreter, with judgements worked out from what they mean.
import { mapLoose } from '../../ir/binders.js';
import { OPERATORS } from '../../ir/operators.js';
import { bound, num, type Term } from '../../ir/term.js';
import { Budget, Undefined } from '../../semantics/errors.js';
import { Evaluator } from '../../semantics/evaluate.js';
import { IntSet } from '../../semantics/int-set.js';
import { showInt, type Int } from '../../semantics/integers.js';
import { runOnce } from '../../semantics/propagate.js';
import { Variable, type Domains, type Store, type Value } from '../../semantics/store.js';

export type Outcome = Value | Undefined;

/** The value of a closed judgement. */
export type Meaning = (judgement: Term) => Value;

export interface Place {
  readonly store: Store;
  readonly solution?: Domains;
  readonly meaning?: Meaning;
}

const STEPS = 20_000;

class JudgingEvaluator extends Evaluator {
  constructor(private readonly place: Place) {
    super(place.store, { solution: place.solution, budget: new Budget(STEPS) });
  }

  override value(term: Term): Value {
    if (!OPERATORS[term.op].judgement) return super.value(term);
    return this.place.meaning!(mapLoose(term, (index) => num(super.value(bound(index)) as bigint)));
  }
}

export function caught<Result>(compute: () => Result): Result | Undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undefined) return error;
    throw error;
  }
}

/** The store after one run of the instruction, or nothing if it failed. */
export function run(instruction: Term, store: Store): Domains | undefined {
  return runOnce(instruction, store, { budget: new Budget(STEPS) });
}

/** An instruction's value is whether it leaves the store as it is, and a constraint's is that of its arguments. */
export function valueAt(term: Term, place: Place): Value {
  if (term.type === 'instr') return run(term, place.store) === place.store.domains;
  if (term.op === 'apply') return term.args.map((arg) => valueAt(arg, place));
  return new JudgingEvaluator(place).value(term);
}

export function outcomeAt(term: Term, place: Place): Outcome {
  return caught(() => valueAt(term, place));
}

export function areSame(left: Value, right: Value): boolean {
  if (Array.isArray(left)) return left.every((entry, position) => areSame(entry, (right as Value[])[position]));
  return left instanceof IntSet ? left.equals(right as IntSet) : left === right;
}

/** The order of each type: false below true, and a set below its supersets. */
export function isAtMost(small: Value, large: Value): boolean {
  return small instanceof IntSet ? small.isSubsetOf(large as IntSet) : (small as Int) <= (large as Int);
}

export function showOutcome(outcome: Outcome): string {
  if (outcome instanceof Undefined) return `undefined (${outcome.reason})`;
  if (outcome instanceof Variable) return `variable ${outcome.id + 1}`;
  if (Array.isArray(outcome)) return `[${outcome.map(showOutcome).join(', ')}]`;
  if (typeof outcome === 'number') return showInt(outcome);
  return typeof outcome === 'object' && 'allowed' in outcome ? `a test for ${outcome.allowed}` : String(outcome);
}
