// However a run goes wrong, it ends with a sentence and a status, never with a stack trace.
import { RefusedRules, STATUS } from '../api/status.js';
import { errorCode, InputError, reasonOf } from '../support/errors.js';
import { SourceError } from '../syntax/diagnostics.js';
import { complain, printDiagnostics, tell } from './terminal.js';

/** What a shell reports for a program that a closed pipe has ended. */
const BROKEN_PIPE = 141;

export function reportFailure(error: unknown): number {
  if (error instanceof SourceError) {
    printDiagnostics(error.diagnostics);
  } else if (error instanceof InputError) {
    complain(error.message);
  } else {
    complain(`idxprove failed, which is a bug: ${reasonOf(error)}`);
    tell(process.env.IDXPROVE_DEBUG ? String((error as Error).stack) : 'Set IDXPROVE_DEBUG=1 to see where.');
  }
  return error instanceof RefusedRules ? error.status : STATUS.badInput;
}

export function handleStrayFailures(): void {
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') process.exit(process.exitCode ?? BROKEN_PIPE);
    process.exit(reportFailure(new InputError(`cannot write the output: ${reasonOf(error)}`)));
  });
  // With stderr gone there is nobody to tell, and the results may still have a reader.
  process.stderr.on('error', () => undefined);
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
}
