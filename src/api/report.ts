// The report as plain data: what `--json` prints and what the API returns.
import type { Definition, Propagator } from '../ir/definition.js';
import type { Result, Verdict, Verdicts } from '../prove/verdict.js';
import { PROPERTIES, type Counterexample, type Property } from '../search/types.js';
import type { Diagnostic } from '../syntax/diagnostics.js';
import { STATUS, statusOfVerdict, worstStatus, type Status } from './status.js';
import { placesOf, storeData } from './stores.js';
import type { CounterexampleReport, ErrorReport, PropagatorReport, PropertyReport, Report } from './types.js';

/** What the report needs of a `Result`. */
export interface Row {
  readonly definition: Definition;
  readonly propagator: Propagator;
  readonly verdicts: Verdicts;
  readonly warnings: readonly string[];
}

/** What came of proving some files. */
export interface Findings {
  readonly rows: readonly Row[];
  readonly diagnostics: readonly Diagnostic[];
  readonly required: readonly Property[];
  /** Set if the run was stopped by an extra rule that is not proved. */
  readonly refusal?: Status;
}

export function rowOf({ propagator, verdicts, warnings }: Result): Row {
  return { definition: propagator.definition, propagator, verdicts, warnings };
}

export function statusOfRow({ verdicts }: Row, required: readonly Property[]): Status {
  return worstStatus(required.map((property) => statusOfVerdict(verdicts[property])));
}

export function statusOf({ rows, diagnostics, required, refusal }: Findings): Status {
  if (refusal) return refusal;
  return diagnostics.length > 0 ? STATUS.badInput : worstStatus(rows.map((row) => statusOfRow(row, required)));
}

function reportCounterexample(definition: Definition, counterexample: Counterexample): CounterexampleReport {
  const { store, solution, stronger, description, site, removed } = counterexample;
  const places = placesOf(definition, store);
  const same = [...places.values()].filter((group) => group.length > 1);
  return {
    store: storeData(definition, store, store.domains),
    ...(solution && { solution: storeData(definition, store, solution, true) }),
    ...(stronger && { stronger: storeData(definition, store, stronger) }),
    ...(same.length > 0 && { same }),
    description,
    ...(site && { file: site.file, line: site.line }),
    ...(removed && { removed: { variable: places.get(removed.variable.id)![0], value: removed.value } }),
  };
}

function reportVerdict(definition: Definition, verdict: Verdict): PropertyReport {
  switch (verdict.status) {
    case 'proved':
      return { status: 'proved', by: verdict.by };
    case 'refuted':
      return { status: 'refuted', counterexample: reportCounterexample(definition, verdict.counterexample) };
    case 'unknown':
      return { status: 'unknown', reason: verdict.reason };
    case 'skipped':
      return { status: 'skipped' };
  }
}

function reportRow({ definition, propagator, verdicts, warnings }: Row): PropagatorReport {
  const properties = PROPERTIES.map((property) => [property, reportVerdict(definition, verdicts[property])]);
  return {
    file: definition.file,
    line: propagator.line,
    constraint: definition.name,
    parameters: definition.parameters.map(({ type }) => type),
    propagator: propagator.name,
    properties: Object.fromEntries(properties) as PropagatorReport['properties'],
    warnings,
  };
}

export function reportError({ file, line, column, message, hint }: Diagnostic): ErrorReport {
  return { file, line, column, message, ...(hint && { hint }) };
}

export function reportOf(findings: Findings): Report {
  return {
    format: 1,
    status: statusOf(findings),
    propagators: findings.rows.map(reportRow),
    errors: findings.diagnostics.map(reportError),
  };
}
