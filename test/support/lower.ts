// Lowers propagators as if they had been proved, for tests that have no time for proofs.
import { admit } from '../../src/compile/gate.js';
import type { Target, Unit } from '../../src/compile/target.js';
import { lowerUnit, type LoweringOptions } from '../../src/compile/unit.js';
import { guardPropagator } from '../../src/derive/guards.js';
import { isMetaConstraint, type Definition, type GuardedPropagator } from '../../src/ir/definition.js';
import { PROPERTIES, type Verdicts } from '../../src/prove/verdict.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';

export interface Options {
  disabled?: LoweringOptions['disabled'];
  /** Proves the facts that some optimisations need. */
  prover?: LoweringOptions['oracle'];
}

const rulebook = loadRulebook();
const ASSUMED = Object.fromEntries(PROPERTIES.map((name) => [name, { status: 'proved', by: 'rules' }])) as Verdicts;

/** Takes defs, for all of their propagators, or single guarded propagators. They are of one file, and at least one. */
export function lowerUnproved(
  subjects: readonly (Definition | GuardedPropagator)[],
  target: Target,
  { disabled, prover }: Options = {},
): Promise<Unit> {
  const guardAll = (definition: Definition) =>
    isMetaConstraint(definition)
      ? []
      : definition.propagators.map((each) => guardPropagator(definition, each, rulebook));
  const propagators = subjects.flatMap((subject) => ('guarded' in subject ? [subject] : guardAll(subject)));
  const results = propagators.map((propagator) => ({ propagator, verdicts: ASSUMED }));
  const { file } = 'guarded' in subjects[0] ? subjects[0].definition : subjects[0];
  return lowerUnit(file, admit(results)!, { target, rulebook, oracle: prover, disabled });
}
