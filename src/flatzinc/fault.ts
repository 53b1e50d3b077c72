/** A remark about the FlatZinc text. Lines are counted only when one is shown, which keeps reading fast. */
export interface Remark {
  /** In characters from the start of the text. */
  readonly offset: number;
  readonly message: string;
  readonly hint?: string;
}

/** The text is not FlatZinc, or asks for something that the solver lacks. */
export class FlatZincError extends Error {
  constructor(readonly faults: readonly Remark[]) {
    super(faults.map(({ message }) => message).join('\n'));
  }
}

export function fault(offset: number, message: string, hint?: string): FlatZincError {
  return new FlatZincError([{ offset, message, hint }]);
}

/** Source text within a message, cut if it is long. */
export function quoted(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}...` : text}\``;
}
