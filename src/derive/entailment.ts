// The tests that `entailed` and `satisfiable` stand for, derived from a checker.
import { withoutNeeds } from '../ir/annotations.js';
import { make, type Term } from '../ir/term.js';
import { mapBottomUp } from '../ir/traverse.js';
import type { Step } from '../rewrite/derivation.js';
import type { Rulebook } from '../rulebook/book.js';
import { Facts, mapInContext } from './facts.js';
import { mentioning } from './forms.js';
import { rewriteFully } from './rewriting.js';
import { readyAndDefined, settle } from './settle.js';
import { shield } from './shield.js';
import { tidy } from './tidy.js';

export interface Derived {
  readonly term: Term;
  readonly steps: readonly Step[];
}

const hasTest = mentioning('entailed', 'satisfiable');

/** A `check` in an argument speaks of the same assignments as the checker around it. */
function withoutChecks(root: Term): Term {
  return mapBottomUp(root, (term) => (term.op === 'check' ? term.args[0] : term));
}

function derive(aim: 'entailed' | 'satisfiable', checker: Term, rulebook: Rulebook, facts: Facts): Derived {
  const start = make(aim, shield(withoutChecks(checker), aim, facts));
  const { term, steps } = rewriteFully(rulebook, 'entailment', start);
  return { term: tidy(settle(term, facts, readyAndDefined)), steps };
}

/** True only if the checker accepts every assignment within the store. */
export function entailmentTest(checker: Term, rulebook: Rulebook): Derived {
  return derive('entailed', withoutNeeds(checker), rulebook, Facts.NONE);
}

/** False only if the checker accepts no assignment within the store. */
export function satisfiabilityTest(checker: Term, rulebook: Rulebook): Derived {
  return derive('satisfiable', withoutNeeds(checker), rulebook, Facts.NONE);
}

/** Replaces each `entailed` and `satisfiable` of a concrete constraint by its test. */
export function expandTests(root: Term, rulebook: Rulebook, known: Facts): Derived {
  const steps: Step[] = [];
  const visit = (term: Term, facts: Facts): Term => {
    if (!hasTest(term)) return term;
    const expanded = mapInContext(term, facts, visit);
    if (term.op !== 'entailed' && term.op !== 'satisfiable') return expanded;
    const derived = derive(term.op, expanded.args[0], rulebook, facts);
    steps.push(...derived.steps);
    return derived.term;
  };
  return { term: visit(root, known), steps };
}
