// `subsume`. Once the checker is entailed, a correct propagator has nothing left to remove.
import { entailmentTest } from '../../derive/entailment.js';
import { and } from '../../ir/logic.js';
import { OPERATORS } from '../../ir/operators.js';
import { FALSE, make, type Term } from '../../ir/term.js';
import { flatten, subterms } from '../../ir/traverse.js';
import type { Rulebook } from '../../rulebook/rulebook.js';
import { walkedSets } from '../index-sets.js';
import type { Knowledge } from './knowledge.js';

function loopDepth(term: Term): number {
  const depths = new Map<Term, number>();
  for (const part of subterms(term)) {
    const [first = 0, ...rest] = part.args.map((arg) => depths.get(arg)!);
    depths.set(part, Math.max(first, Math.max(0, ...rest) + (OPERATORS[part.op].binder ? 1 : 0)));
  }
  return depths.get(term)!;
}

/** A variable that the checker sets equal to something has to be fixed, which is quick to see. */
function mustBeFixed(checker: Term): Term[] {
  const sides = flatten('and', checker).flatMap(({ op, args }) => (op === 'eq' ? args : []));
  return sides
    .filter(({ op, args }) => op === 'val' && args[0].op === 'param')
    .map(({ args }) => make('ground', ...args));
}

/** The entailment test, made safe to evaluate; `false` if it would cost more than the body. */
export async function subsumptionTest(
  checker: Term,
  body: Term,
  rulebook: Rulebook,
  knowledge: Knowledge,
): Promise<Term> {
  const test = knowledge.withOneRange(entailmentTest(checker, rulebook).term);
  const walked = walkedSets(body);
  if (loopDepth(test) > loopDepth(body) || walkedSets(test).some((set) => !walked.includes(set))) return FALSE;
  const open = knowledge.openConditions(test);
  return and(...mustBeFixed(checker), (await knowledge.proves([], open)) ? and() : open, test);
}
