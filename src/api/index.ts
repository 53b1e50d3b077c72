// What `import ... from 'idxprove'` gives. docs/api.md describes it.
import { loadPaths } from '../elaborate/load.js';
import { InputError } from '../support/errors.js';
import { checkCompileOptions, checkProveOptions, pathList } from './arguments.js';
import { findingsOf, proveAll, tasksOf } from './proving.js';
import { reportOf } from './report.js';
import type { CompileOptions, CompileReport, ProveOptions, Report } from './types.js';

export { InputError };
export type * from './types.js';

/**
 * Proves every propagator in these files and folders. Errors in the files are part of the report. A bad option, or
 * a folder that cannot be written, is an `InputError`.
 */
export async function prove(paths: string | readonly string[], options: ProveOptions = {}): Promise<Report> {
  checkProveOptions(options);
  const { definitions, diagnostics } = loadPaths(pathList(paths));
  return reportOf(await findingsOf(diagnostics, options, ({ prover }) => proveAll(prover, tasksOf(definitions))));
}

/** Proves, and writes code for the target only if every selected propagator is safe, correct and checking. */
export async function compile(paths: string | readonly string[], options: CompileOptions): Promise<CompileReport> {
  checkCompileOptions(options);
  const compiler = await import('./compile.js');
  return compiler.reportOfCompilation(await compiler.compile(pathList(paths), options));
}
