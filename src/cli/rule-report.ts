// The report of `rules check`.
import { reportError } from '../api/report.js';
import { STATUS, statusOfVerdict, worstStatus, type Status } from '../api/status.js';
import { explainSoundness, type CheckedRule, type RuleCheck } from '../authoring/check.js';
import { FAMILIES } from '../rulebook/families.js';
import { toJson } from '../support/json.js';
import { alignColumns, counted } from './table.js';
import { colours, print, printDiagnostics } from './terminal.js';

const STATUSES = ['proved', 'refuted', 'unknown'] as const;
const PAINTS = { proved: colours.green, refuted: colours.red, unknown: colours.yellow };

function asData({ rule: { name, file, line, family }, soundness, findings }: CheckedRule): object {
  return { name, file, line, family, ...soundness, findings };
}

function details({ rule, soundness, findings }: CheckedRule): string[] {
  const warnings = findings.filter(({ kind }) => kind !== 'never-applies');
  if (soundness.status === 'proved' && warnings.length === 0) return [];
  return [
    `${colours.bold(`${rule.file}:${rule.line}:`)} ${rule.name} is ${PAINTS[soundness.status](soundness.status)}`,
    ...explainSoundness(soundness).map((line) => `  ${line}`),
    ...warnings.map(({ message }) => `  ${colours.yellow('warning:')} ${message}`),
    '',
  ];
}

function counts(rules: readonly CheckedRule[]): number[] {
  return STATUSES.map((status) => rules.filter(({ soundness }) => soundness.status === status).length);
}

function totals(rules: readonly CheckedRule[]): string[] {
  const rows = FAMILIES.flatMap((family) => {
    const members = rules.filter(({ rule }) => rule.family === family);
    return members.length === 0 ? [] : [[family, ...counts(members).map(String)]];
  });
  const outcomes = counts(rules).map((count, position) => `${count} ${STATUSES[position]}`);
  const warnings = rules.flatMap(({ findings }) => findings).filter(({ kind }) => kind !== 'never-applies').length;
  const remarks = warnings > 0 ? `; ${counted(warnings, 'warning')}` : '';
  return [
    ...(rows.length > 1 ? [...alignColumns([['family', ...STATUSES], ...rows]), ''] : []),
    `${counted(rules.length, 'rule')}: ${outcomes.join(', ')}${remarks}`,
  ];
}

/** Gives the exit status, which follows from soundness alone. */
export function printRuleCheck({ rules, diagnostics }: RuleCheck, json: boolean | undefined): Status {
  printDiagnostics(diagnostics);
  if (json) print(toJson({ format: 1, rules: rules.map(asData), errors: diagnostics.map(reportError) }));
  else if (rules.length > 0 || diagnostics.length === 0)
    print([...rules.flatMap(details), ...totals(rules)].join('\n'));
  const statuses = rules.map(({ soundness }) => statusOfVerdict(soundness));
  return worstStatus(diagnostics.length > 0 ? [STATUS.badInput] : statuses);
}
