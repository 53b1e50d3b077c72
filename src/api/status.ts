import { SourceError, type Diagnostic } from '../syntax/diagnostics.js';

/** The exit statuses of every command. */
export const STATUS = { proved: 0, refuted: 1, badInput: 2, unproved: 3 } as const;

export type Status = (typeof STATUS)[keyof typeof STATUS];

const BY_PRECEDENCE: readonly Status[] = [STATUS.badInput, STATUS.refuted, STATUS.unproved];

/** The status of a run with several causes. */
export function worstStatus(statuses: readonly Status[]): Status {
  return BY_PRECEDENCE.find((status) => statuses.includes(status)) ?? STATUS.proved;
}

export function statusOfVerdict({ status }: { readonly status: string }): Status {
  if (status === 'proved') return STATUS.proved;
  return status === 'refuted' ? STATUS.refuted : STATUS.unproved;
}

/** Stops a run whose extra rules are not all proved, with the status that checking them gives. */
export class RefusedRules extends SourceError {
  constructor(
    diagnostics: readonly Diagnostic[],
    readonly status: Status,
  ) {
    super(diagnostics);
  }
}
