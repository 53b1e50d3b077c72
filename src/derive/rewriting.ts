import type { Op } from '../ir/operators.js';
import type { Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import { describeEnding, type Derivation } from '../rewrite/derivation.js';
import type { Rulebook } from '../rulebook/book.js';
import { familyOfHead, type Family } from '../rulebook/families.js';
import { InputError } from '../support/errors.js';
import { printTerm } from '../syntax/printer.js';
import { TRUTH_TABLES } from './tidy.js';

const STEPS_PER_NODE = 40;
const LEAST_BUDGET = 20_000;
const SETTLED_LATER: readonly Op[] = ['ready', 'defined', 'check'];

/** A budget that grows with the term, since these families take a few steps for each of its nodes. */
export function budgetFor(term: Term): number {
  return LEAST_BUDGET + STEPS_PER_NODE * subterms(term).length;
}

/** Rewrites a family's judgements away. What a propagator means depends on that, so it is an error to fall short. */
export function rewriteFully(rulebook: Rulebook, family: Family, start: Term): Derivation {
  const derivation = rulebook.rewrite(family, start, { mechanisms: TRUTH_TABLES, budget: budgetFor(start) });
  if (derivation.ending.kind !== 'fixpoint') {
    throw new InputError(`the ${family} rules do not finish: ${describeEnding(derivation.ending)}`);
  }
  const left = subterms(derivation.term).find(({ op }) => familyOfHead(op) === family && !SETTLED_LATER.includes(op));
  if (left) throw new InputError(`no rule in rules/${family} applies to ${printTerm(left)}`);
  return derivation;
}
