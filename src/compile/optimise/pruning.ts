// Part of `slack`: when a tell of bounds can prune, as a test that needs no division.
import { isFinite } from '../../ir/finiteness.js';
import { or } from '../../ir/logic.js';
import { FALSE, INF, make, num, SUP, TRUE, type Term } from '../../ir/term.js';
import { mentions } from '../../ir/traverse.js';
import type { Step, Tell } from '../plan.js';
import { constantPart } from '../reads.js';
import type { Knowledge } from './knowledge.js';
import { difference, negated, sumOf } from './summands.js';

const DIVISIONS: readonly Term['op'][] = ['div', 'floordiv', 'ceildiv'];

/** 1 or -1 for a constant whose sign is proved, and else 0. */
async function signOf(divisor: Term, conditions: readonly Term[], knowledge: Knowledge): Promise<number> {
  if (divisor.reads) return 0;
  const [positive, negative] = [make('gt', divisor, num(0)), make('lt', divisor, num(0))];
  if (conditions.includes(positive)) return 1;
  if (conditions.includes(negative)) return -1;
  if (await knowledge.proves(conditions, positive)) return 1;
  return (await knowledge.proves(conditions, negative)) ? -1 : 0;
}

/** True wherever `left > right`. A quotient whose divisor has a known sign is multiplied out, however it rounds. */
async function exceeds(left: Term, right: Term, conditions: readonly Term[], knowledge: Knowledge): Promise<Term> {
  const summands = isFinite(left) && isFinite(right) ? difference(left, right) : [];
  const quotient = summands.find(({ term, times }) => DIVISIONS.includes(term.op) && Math.abs(times) === 1);
  const sign = quotient ? await signOf(quotient.term.args[1], conditions, knowledge) : 0;
  if (!quotient || sign === 0) return make('gt', left, right);
  const [dividend, divisor] = quotient.term.args;
  const rest = summands.filter((summand) => summand !== quotient);
  const product = make('mul', divisor, sumOf(quotient.times > 0 ? negated(rest) : rest));
  return sign === quotient.times ? make('gt', dividend, product) : make('gt', product, dividend);
}

/** False only where the tell does nothing. The conditions are what is known of the constants there. */
export async function prunes(
  { variable, set }: Tell,
  conditions: readonly Term[],
  knowledge: Knowledge,
): Promise<Term> {
  if (set.op !== 'range') return TRUE;
  const [low, high] = set.args;
  return or(
    low === INF ? FALSE : await exceeds(low, make('min', variable), conditions, knowledge),
    high === SUP ? FALSE : await exceeds(make('max', variable), high, conditions, knowledge),
  );
}

function divides(term: Term): boolean {
  return mentions(term, ...DIVISIONS);
}

/** Puts each tell that divides under that test. A division is slow, and most turns of a loop prune nothing. */
export function withDivisionsSpared(
  steps: readonly Step[],
  conditions: readonly Term[],
  knowledge: Knowledge,
): Promise<Step[]> {
  const spared = async (step: Step): Promise<Step> => {
    if (step.kind === 'once') {
      const body = await withDivisionsSpared(step.body, [...conditions, ...constantPart(step.condition)], knowledge);
      return { ...step, body };
    }
    if (step.kind !== 'tell' || step.set.op !== 'range' || !divides(step.set)) return step;
    const condition = await prunes(step, conditions, knowledge);
    return divides(condition) ? step : { kind: 'once', condition, body: [step] };
  };
  return Promise.all(steps.map(spared));
}
