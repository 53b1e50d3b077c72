// The propagator that a record is about.
import type { GuardedPropagator } from '../ir/definition.js';
import { printDefinition } from '../syntax/printer.js';
import type { ProofRecord, Subject } from './format.js';
import { readTerm, writeTerm } from './terms.js';

export function subjectOf({ definition, body }: GuardedPropagator): Subject {
  const { parameters, requires, checker } = definition;
  return { parameters, requires: writeTerm(requires), checker: checker && writeTerm(checker), body: writeTerm(body) };
}

export function guardedText(propagator: GuardedPropagator): string[] {
  const definition = { ...propagator.definition, comment: '', propagators: [propagator] };
  return printDefinition(definition).trimEnd().split('\n');
}

/** A record stands on its own, so what it gives has no place in any file. */
export function propagatorOf({ constraint, propagator, subject, basis }: ProofRecord): GuardedPropagator {
  const definition = {
    name: constraint,
    file: '',
    line: 0,
    comment: '',
    digest: basis.definition,
    parameters: subject.parameters,
    requires: readTerm(subject.requires),
    checker: subject.checker === undefined ? undefined : readTerm(subject.checker),
    propagators: [],
  };
  return { name: propagator, line: 0, body: readTerm(subject.body), sites: [], definition, guarded: true };
}
