import { InputError } from '../support/errors.js';
import { fileDiagnostic, withoutRepeats, type Diagnostic } from '../syntax/diagnostics.js';
import { LIMITS } from '../syntax/limits.js';
import { Source } from '../syntax/source.js';
import { Budget, BudgetError } from './budget.js';

/** The file's source, or why it cannot be read. */
export function readSource(file: string): Source | Diagnostic {
  try {
    return Source.read(file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return fileDiagnostic(file, error.message);
  }
}

/**
 * Elaborates a file's items under one budget, until that is spent or there are more errors than anyone would read.
 * `step` gives the errors of one item.
 */
export function elaborateEach<Item>(
  items: readonly Item[],
  step: (item: Item, budget: Budget) => readonly Diagnostic[],
): Diagnostic[] {
  const budget = new Budget();
  let diagnostics: Diagnostic[] = [];
  for (const item of items) {
    try {
      diagnostics.push(...step(item, budget));
    } catch (error) {
      if (!(error instanceof BudgetError)) throw error;
      diagnostics.push(error.diagnostic);
    }
    diagnostics = withoutRepeats(diagnostics);
    if (budget.exhausted || diagnostics.length > LIMITS.errors) break;
  }
  return diagnostics;
}

/** Each error once, in the order of the text, and no more than a person would read. */
export function tidyDiagnostics(file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map((diagnostic) => diagnostic.file))];
  const sorted = withoutRepeats(diagnostics).sort(
    (one, other) =>
      files.indexOf(one.file) - files.indexOf(other.file) || one.line - other.line || one.column - other.column,
  );
  if (sorted.length <= LIMITS.errors) return sorted;
  return [
    ...sorted.slice(0, LIMITS.errors),
    fileDiagnostic(file, `the file is not checked beyond ${LIMITS.errors} errors`),
  ];
}
