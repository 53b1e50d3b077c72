/** An error in an input file. */
export interface Diagnostic {
  readonly file: string;
  /** Lines and columns count from 1. An error about the file as a whole has 1 for both, and no `excerpt`. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint?: string;
  /** The source line. */
  readonly excerpt?: string;
}

/** Abandons the construct that is being read. Without diagnostics, its cause has been reported already. */
export class SourceError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n'));
  }
}

export function fileDiagnostic(file: string, message: string, hint?: string): Diagnostic {
  return { file, line: 1, column: 1, message, ...(hint && { hint }) };
}

export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const key = ({ file, line, column, message }: Diagnostic): string => `${file}:${line}:${column}:${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [key(diagnostic), diagnostic])).values()];
}

type Paint = (text: string) => string;

/** The colours that a diagnostic uses; a chalk instance has them. */
export interface Palette {
  readonly bold: Paint;
  readonly red: Paint;
  readonly cyan: Paint;
}

const PLAIN: Palette = { bold: String, red: String, cyan: String };
const EXCERPT_WIDTH = 120;

/** The part of a long line around the column, and the blanks that bring a caret under that column. */
function clip(line: string, column: number): { shown: string; indent: string } {
  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const lead = start > 0 ? '...' : '';
  const tail = line.length > start + EXCERPT_WIDTH ? '...' : '';
  const shown = lead + line.slice(start, start + EXCERPT_WIDTH).replace(/[^\P{Cc}\t]/gu, '?') + tail;
  return { shown, indent: (lead + line.slice(start, column - 1)).replace(/[^\t]/gu, ' ') };
}

/** `file:line:column`, the message, the source line with a caret, and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, palette: Palette = PLAIN): string {
  const { file, line, column, message, hint, excerpt } = diagnostic;
  const lines = [`${palette.red('error:')} ${message}`];
  if (excerpt !== undefined) {
    const { shown, indent } = clip(excerpt, column);
    lines[0] = `${palette.bold(`${file}:${line}:${column}:`)} ${lines[0]}`;
    lines.push(`  ${shown}`, `  ${indent}${palette.red('^')}`);
  } else if (!message.includes(file)) {
    lines[0] = `${palette.bold(`${file}:`)} ${lines[0]}`;
  }
  if (hint) lines.push(`  ${palette.cyan('hint:')} ${hint}`);
  return lines.join('\n');
}
