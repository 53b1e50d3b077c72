import { withoutNeeds } from '../ir/annotations.js';
import type { Definition, GuardedPropagator, Propagator } from '../ir/definition.js';
import { and } from '../ir/logic.js';
import { make, TRUE, type Term } from '../ir/term.js';
import { flatten, mapBottomUp } from '../ir/traverse.js';
import type { Rulebook } from '../rulebook/book.js';
import { expandTests, type Derived } from './entailment.js';
import { Facts } from './facts.js';
import { waits } from './forms.js';
import { rewriteFully } from './rewriting.js';
import { settle } from './settle.js';

/** What a `requires` says about the constants, which holds wherever the propagator runs. */
function promised(requires: Term): Facts {
  return Facts.NONE.assuming(and(...flatten('and', withoutNeeds(requires)).filter(({ reads }) => !reads)));
}

/** The rules take a block or a listed set as its first part and the rest; this joins the two again. */
function rejoined(root: Term): Term {
  return mapBottomUp(root, (term) => {
    if (term.op === 'seq') return make('seq', ...flatten('seq', term));
    const wasListed = term.op === 'union' && waits(term) && term.args.every(({ op }) => op === 'setOf');
    return wasListed ? make('setOf', ...term.args.flatMap(({ args }) => args)) : term;
  });
}

/** Expands the derived tests of an instruction and inserts its guards. */
export function guardInstruction(instruction: Term, rulebook: Rulebook, requires: Term = TRUE): Derived {
  const facts = promised(requires);
  const expanded = expandTests(instruction, rulebook, facts);
  if (!waits(expanded.term)) return expanded;
  const { term, steps } = rewriteFully(rulebook, 'guards', make('guarded', expanded.term));
  return { term: settle(rejoined(term), facts), steps: [...expanded.steps, ...steps] };
}

export function guardPropagator(definition: Definition, propagator: Propagator, rulebook: Rulebook): GuardedPropagator {
  const body = guardInstruction(propagator.body, rulebook, definition.requires).term;
  return { ...propagator, body, definition, guarded: true };
}
