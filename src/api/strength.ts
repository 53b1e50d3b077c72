// The strength of the propagators in some files, and the same as plain data for `--json`.
import { guardPropagator } from '../derive/guards.js';
import { loadPaths } from '../elaborate/load.js';
import type { Definition, Propagator } from '../ir/definition.js';
import { loadRulebook } from '../rulebook/rulebook.js';
import { QUALITIES, testStrength, type Assessment, type Strength } from '../search/strength.js';
import type { Diagnostic } from '../syntax/diagnostics.js';
import { reportError } from './report.js';
import { placesOf, storeData } from './stores.js';

export interface StrengthRow {
  readonly definition: Definition;
  readonly propagator: Propagator;
  readonly strength: Strength;
}

export interface StrengthFindings {
  readonly rows: readonly StrengthRow[];
  readonly diagnostics: readonly Diagnostic[];
}

/** `onStart` hears the name of each def as its turn comes. */
export function strengthOfPaths(paths: readonly string[], onStart?: (name: string) => void): StrengthFindings {
  const { definitions, diagnostics } = loadPaths(paths);
  const rulebook = loadRulebook();
  const rows = definitions.flatMap((definition) => {
    onStart?.(definition.name);
    return definition.propagators.map((propagator) => ({
      definition,
      propagator,
      strength: testStrength(guardPropagator(definition, propagator, rulebook)),
    }));
  });
  return { rows, diagnostics };
}

export function outcomeOf({ stores, shortfall }: Assessment): 'passed' | 'failed' | 'untested' {
  if (shortfall) return 'failed';
  return stores > 0 ? 'passed' : 'untested';
}

function reportAssessment(definition: Definition, assessment: Assessment): object {
  const summary = { status: outcomeOf(assessment), stores: assessment.stores };
  if (!assessment.shortfall) return summary;
  const { store, result, surplus } = assessment.shortfall;
  const variable = surplus && placesOf(definition, store).get(surplus.variable.id)![0];
  return {
    ...summary,
    store: storeData(definition, store, store.domains),
    result: storeData(definition, store, result),
    ...(surplus && { surplus: { variable, value: surplus.value } }),
  };
}

export function strengthReport({ rows, diagnostics }: StrengthFindings): object {
  const propagators = rows.map(({ definition, propagator, strength }) => ({
    file: definition.file,
    line: propagator.line,
    constraint: definition.name,
    parameters: definition.parameters.map(({ type }) => type),
    propagator: propagator.name,
    tests: Object.fromEntries(QUALITIES.map((quality) => [quality, reportAssessment(definition, strength[quality])])),
  }));
  return { format: 1, propagators, errors: diagnostics.map(reportError) };
}
