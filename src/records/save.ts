// From a result to its record.
import { PROPERTIES, type Attempt, type Result, type Rewriting } from '../prove/verdict.js';
import type { Rulebook } from '../rulebook/book.js';
import type { Family } from '../rulebook/families.js';
import { record } from '../rulebook/recorded.js';
import { printTerm } from '../syntax/printer.js';
import type { Basis, ProofRecord, SavedObligation, SavedRewriting } from './format.js';
import { guardedText, subjectOf } from './subject.js';
import { saveVerdict } from './verdicts.js';

function saveRewriting({ family, start }: Rewriting, rulebook: Rulebook): SavedRewriting {
  return { family, start: printTerm(start), steps: record(rulebook.rewrite(family as Family, start)) };
}

function saveObligation({ property, claim, rewritings, residue, smt }: Attempt, rulebook: Rulebook): SavedObligation {
  return {
    property,
    claim,
    rewritings: rewritings.map((rewriting) => saveRewriting(rewriting, rulebook)),
    residue: printTerm(residue),
    smt: smt && { strategy: smt.strategy, script: smt.script.split('\n') },
  };
}

export function recordOf(result: Result, rulebook: Rulebook, basis: Basis): ProofRecord {
  const { propagator, verdicts, warnings, attempts } = result;
  const saved = PROPERTIES.map((property) => [property, saveVerdict(verdicts[property], propagator)]);
  const used = attempts.filter((attempt) => attempt.used).map((attempt) => saveObligation(attempt, rulebook));
  return {
    constraint: propagator.definition.name,
    propagator: propagator.name,
    verdicts: Object.fromEntries(saved) as ProofRecord['verdicts'],
    warnings,
    guarded: guardedText(propagator),
    obligations: [...new Map(used.map((obligation) => [JSON.stringify(obligation), obligation])).values()],
    subject: subjectOf(propagator),
    basis,
  };
}
