import { InputError } from '../support/errors.js';
import { fileDiagnostic, withoutRepeats, type Diagnostic } from '../syntax/diagnostics.js';
import { LIMITS } from '../syntax/limits.js';
import { Source } from '../syntax/source.js';

/** The file's source, or why it cannot be read. */
export function readSource(file: string): Source | Diagnostic {
  try {
    return Source.read(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return fileDiagnostic(file, error.message);
  }
}

/** Each error once, in the order of the text, and no more than a person would read. */
export function tidyDiagnostics(file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map((diagnostic) => diagnostic.file))];
  const sorted = withoutRepeats(diagnostics).sort(
    (one, other) =>
      files.indexOf(one.file) - files.indexOf(other.file) || one.line - other.line || one.column - other.column,
  );
  if (sorted.length <= LIMITS.errors) return sorted;
  return [...sorted.slice(0, LIMITS.errors), fileDiagnostic(file, `only the first ${LIMITS.errors} errors are shown`)];
}
