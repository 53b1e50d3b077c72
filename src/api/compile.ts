// From paths to generated files: prove, ask the gate, lower, emit, write.
import path from 'node:path';
import { admit, GATE_PROPERTIES, unproved, type Admitted, type Judged } from '../compile/gate.js';
import { labelOf } from '../compile/header.js';
import { OPTIMISATIONS, type Optimisation } from '../compile/optimisations.js';
import type { OutputFile, Target } from '../compile/target.js';
import { TARGETS } from '../compile/targets/index.js';
import { lowerUnit } from '../compile/unit.js';
import { loadPaths } from '../elaborate/load.js';
import type { GuardedPropagator } from '../ir/definition.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';
import { writeFiles } from '../support/write.js';
import { requiredProperties } from './options.js';
import { findingsOf, proveAll, tasksOf, type Progress, type Task, type Tools } from './proving.js';
import { reportOf, type Findings, type Row } from './report.js';
import { STATUS } from './status.js';
import type { CompileOptions, CompileReport } from './types.js';

export interface Compilation {
  readonly findings: Findings;
  /** The paths that were written; `undefined` if the gate refused. */
  readonly written: readonly string[] | undefined;
  readonly warnings: readonly string[];
}

export function reportOfCompilation({ findings, written, warnings }: Compilation): CompileReport {
  const report = reportOf(findings);
  return { ...report, status: written ? STATUS.proved : report.status, written: written ?? [], warnings };
}

function chosen<Name extends string>(name: string, names: readonly Name[], kind: string): Name {
  const found = names.find((known) => known === name);
  if (found) return found;
  const hint = didYouMean(name, names) ?? `choose from ${names.join(', ')}`;
  throw new InputError(`there is no ${kind} \`${name}\`: ${hint}`);
}

function targetNamed(name: string): Target {
  const names = TARGETS.map((target) => target.name);
  return TARGETS[names.indexOf(chosen(name, names, 'target'))];
}

function disabledBy(names: readonly string[]): Optimisation[] {
  return names.flatMap((name) => (name === 'all' ? OPTIMISATIONS : [chosen(name, OPTIMISATIONS, 'optimisation')]));
}

function selected(tasks: readonly Task[], only: readonly string[]): Task[] {
  const namesOf = ({ definition, propagator }: Task): string[] => [
    definition.name,
    `${definition.name}.${propagator.name}`,
  ];
  const known = [...new Set(tasks.flatMap(namesOf))];
  const wanted = only.map((name) => chosen(name, known, 'def or propagator'));
  return tasks.filter((task) => only.length === 0 || namesOf(task).some((name) => wanted.includes(name)));
}

/** A row on which the prover crashed has no guarded propagator, and nothing to compile. */
function resultOf({ propagator, verdicts }: Row): Judged[] {
  return 'guarded' in propagator ? [{ propagator: propagator as GuardedPropagator, verdicts }] : [];
}

/** Some file systems do not tell capitals from small letters. */
function checkDistinct(files: readonly OutputFile[]): void {
  const paths = files.map((file) => file.path.toLowerCase());
  const clash = files.find((_, position) => paths.indexOf(paths[position]) < position);
  if (clash) throw new InputError(`two input files would both be compiled to ${clash.path}: rename one of them`);
}

export async function compile(
  paths: readonly string[],
  options: CompileOptions,
  onProgress?: Progress,
): Promise<Compilation> {
  const target = targetNamed(options.target);
  const disabled = disabledBy(options.disable ?? []);
  if (options.out === '') throw new InputError('the output folder needs a name');
  if (options.package !== undefined) {
    if (!target.checkPackageName) throw new InputError(`code for ${target.name} has no package`);
    target.checkPackageName(options.package);
  }
  const required = [...new Set([...GATE_PROPERTIES, ...requiredProperties(options)])];
  const { definitions, diagnostics } = loadPaths(paths);
  // A def with an error is missing from the list, so its name must not be held against `only`.
  const tasks = selected(tasksOf(definitions), diagnostics.length > 0 ? [] : (options.only ?? []));

  const emit = async (admitted: readonly Admitted[], { rulebook, prover }: Tools): Promise<OutputFile[]> => {
    const fileOf = ({ propagator }: Admitted): string => propagator.definition.file;
    const lowering = { target, rulebook, oracle: prover, disabled };
    const units = [...new Set(admitted.map(fileOf))].map((file) =>
      lowerUnit(
        file,
        admitted.filter((result) => fileOf(result) === file),
        lowering,
      ),
    );
    await Promise.allSettled(units);
    return target.emit(await Promise.all(units), { packageName: options.package });
  };

  let admitted: readonly Admitted[] | undefined;
  let files: OutputFile[] | undefined;
  const findings = await findingsOf(diagnostics, { ...options, require: required }, async (tools) => {
    const rows = await proveAll(tools.prover, tasks, onProgress);
    const results = rows.flatMap(resultOf);
    const isComplete = diagnostics.length === 0 && results.length === rows.length;
    admitted = isComplete ? admit(results, { allowUnproved: options.allowUnproved, also: required }) : undefined;
    files = admitted && (await emit(admitted, tools));
    return rows;
  });
  if (!admitted || !files) return { findings, written: undefined, warnings: [] };

  checkDistinct(files);
  const placed = files.map((file) => ({ ...file, path: path.join(options.out, file.path) }));
  writeFiles(placed);
  const warnings = admitted
    .filter((result) => unproved(result).length > 0)
    .map((result) => `${labelOf(result)} is compiled without a proof of ${unproved(result).join(', ')}`);
  return { findings, written: placed.map((file) => file.path), warnings };
}
