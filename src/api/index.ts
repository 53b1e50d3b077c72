// What `import ... from 'idxprove'` gives. docs/api.md describes it.
import { loadPaths } from '../elaborate/load.js';
import { InputError } from '../support/errors.js';
import { findingsOf, proveAll, tasksOf } from './proving.js';
import { reportOf } from './report.js';
import { STATUS } from './status.js';
import type { CompileOptions, CompileReport, ProveOptions, Report } from './types.js';

export { InputError };
export type * from './types.js';

function listOf(paths: string | readonly string[]): readonly string[] {
  if (paths.length === 0) throw new InputError('name the .idx files or folders to prove');
  return typeof paths === 'string' ? [paths] : paths;
}

/**
 * Proves every propagator in these files and folders. Errors in the files are part of the report. A bad option, or
 * a folder that cannot be written, is an `InputError`.
 */
export async function prove(paths: string | readonly string[], options: ProveOptions = {}): Promise<Report> {
  const { definitions, diagnostics } = loadPaths(listOf(paths));
  return reportOf(await findingsOf(diagnostics, options, ({ prover }) => proveAll(prover, tasksOf(definitions))));
}

/** Proves, and writes code for the target only if every selected propagator is safe, correct and checking. */
export async function compile(paths: string | readonly string[], options: CompileOptions): Promise<CompileReport> {
  const compiler = await import('./compile.js');
  const { findings, written, warnings } = await compiler.compile(listOf(paths), options);
  const report = reportOf(findings);
  return { ...report, status: written ? STATUS.proved : report.status, written: written ?? [], warnings };
}
