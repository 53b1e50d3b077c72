// The report for people: a row per propagator, then what went wrong, then totals.
import { reportOf, statusOf, statusOfRow, type Findings, type Row } from '../api/report.js';
import { STATUS, type Status } from '../api/status.js';
import type { Verdict } from '../prove/verdict.js';
import { PROPERTIES, type Property } from '../search/types.js';
import { toJson } from '../support/json.js';
import { describeCounterexample } from './counterexample.js';
import { alignColumns, counted } from './table.js';
import { colours, print, printDiagnostics, showProgress, warn } from './terminal.js';

const COLUMNS: readonly Property[] = ['safe', 'correct', 'checking', 'monotonic'];
const PAINTS = { proved: colours.green, refuted: colours.red, unknown: colours.yellow, skipped: colours.dim };

/** `NAME.propagator`, with the parameter types where the file overloads the name. */
export function labelsOf(rows: readonly Pick<Row, 'definition' | 'propagator'>[]): string[] {
  const key = ({ definition }: Pick<Row, 'definition'>): string => `${definition.name} ${definition.file}`;
  const firstOfName = new Map(rows.map((row) => [key(row), row.definition]));
  const overloaded = new Set(rows.filter((row) => firstOfName.get(key(row)) !== row.definition).map(key));
  return rows.map((row) => {
    const { name, parameters } = row.definition;
    const types = overloaded.has(key(row)) ? `(${parameters.map(({ type }) => type).join(', ')})` : '';
    return `${name}${types}.${row.propagator.name}`;
  });
}

function sourceOf({ definition, propagator }: Row): string {
  return `${definition.file}:${propagator.line}`;
}

/** What the proofs in the row rest on. */
function decidedBy(verdicts: readonly Verdict[]): string {
  const means = verdicts.flatMap((verdict) => (verdict.status === 'proved' ? [verdict.by] : []));
  if (means.length === 0) return '-';
  return means.includes('smt') ? 'Z3' : 'rules';
}

function table({ rows, required }: Findings, labels: readonly string[]): string[] {
  const columns = [...new Set([...COLUMNS, ...required])];
  const lines = rows.map((row, position) => {
    const verdicts = columns.map((property) => row.verdicts[property]);
    const cells = verdicts.map(({ status }) => PAINTS[status](status));
    return [labels[position], ...cells, decidedBy(verdicts), colours.dim(sourceOf(row))];
  });
  return alignColumns([['propagator', ...columns, 'by', 'source'].map((title) => colours.bold(title)), ...lines]);
}

function explanation(row: Row, verdict: Verdict, isRequired: boolean): string[] {
  if (verdict.status === 'refuted') return describeCounterexample(row.definition, verdict.counterexample);
  if (verdict.status === 'unknown') return verdict.reason.split('\n');
  return verdict.status === 'skipped' && isRequired ? ['The def has no checker to compare the propagator with.'] : [];
}

/** One paragraph for each counterexample or reason, however many properties share it. */
function details(row: Row, label: string, required: readonly Property[]): string[] {
  const paragraphs = new Map<string, Property[]>();
  for (const property of new Set([...COLUMNS, ...PROPERTIES])) {
    const verdict = row.verdicts[property];
    const isImplied = !COLUMNS.includes(property) && !required.includes(property);
    const text = explanation(row, verdict, required.includes(property))
      .map((line) => `  ${line}`)
      .join('\n');
    if (text !== '' && !(isImplied && (paragraphs.has(text) || verdict.status === 'unknown'))) {
      paragraphs.set(text, [...(paragraphs.get(text) ?? []), property]);
    }
  }
  return [...paragraphs].map(([text, properties]) => {
    const { status } = row.verdicts[properties[0]];
    const aside = properties.some((property) => required.includes(property)) ? '' : ' (not required)';
    return `${colours.bold(label)}: ${properties.join(', ')} ${PAINTS[status](status)}${aside}\n${text}`;
  });
}

function totals({ rows, diagnostics, required }: Findings): string {
  const count = (status: Status): number => rows.filter((row) => statusOfRow(row, required) === status).length;
  const [proved, refuted, unproved] = [STATUS.proved, STATUS.refuted, STATUS.unproved].map(count);
  const outcomes = `${proved} proved, ${refuted} refuted, ${unproved} not proved`;
  const errors = diagnostics.length > 0 ? `; ${counted(diagnostics.length, 'error')}` : '';
  return `${counted(rows.length, 'propagator')}: ${outcomes} (${required.join(', ')})${errors}`;
}

export function showProofProgress(done: number, total: number): void {
  showProgress(done < total ? `proving: ${done} of ${counted(total, 'propagator')} done` : '');
}

/** Prints the diagnostics and warnings to stderr. */
export function printProblems({ rows, diagnostics }: Findings): void {
  const labels = labelsOf(rows);
  printDiagnostics(diagnostics);
  rows.forEach((row, position) => {
    for (const warning of row.warnings) warn(`${sourceOf(row)}: ${labels[position]}: ${warning}`);
  });
}

/** Prints the problems to stderr and the report to stdout, and gives the exit status. */
export function printReport(findings: Findings, json: boolean | undefined): Status {
  const { rows, required } = findings;
  printProblems(findings);
  if (json) {
    print(toJson(reportOf(findings)));
  } else if (rows.length > 0) {
    const labels = labelsOf(rows);
    const paragraphs = rows.flatMap((row, position) => details(row, labels[position], required));
    print([table(findings, labels).join('\n'), ...paragraphs, totals(findings)].join('\n\n'));
  }
  return statusOf(findings);
}
