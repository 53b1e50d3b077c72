import { normaliseText, readText, withoutTypography } from '../support/text.js';
import { SourceError, type Diagnostic } from './diagnostics.js';
import { LIMITS } from './limits.js';

/** Blanks the numbers of pasted listings, in which every line starts with 1 or a higher number than the line before. */
function withoutLineNumbers(text: string): string {
  if (!/^\s*\d/.test(text)) return text;
  const numbering = /^[ \t]*(\d+)[.:]?/;
  const lines = text.split('\n');
  const numbers = lines.filter((line) => line.trim() !== '').map((line) => Number(numbering.exec(line)?.[1]));
  const goesOn = (number: number, row: number): boolean => row === 0 || number === 1 || number > numbers[row - 1];
  const isListing = numbers.length > 1 && numbers.every(goesOn);
  return isListing ? lines.map((line) => line.replace(numbering, (mark) => ' '.repeat(mark.length))).join('\n') : text;
}

/** A file's name may well hold a dash or a no-break space, so includes stay as they are. */
function inAscii(text: string): string {
  const parts = text.split(/(\binclude +"[^"\n]*")/);
  return parts.map((part, position) => (position % 2 === 1 ? part : withoutTypography(part))).join('');
}

/** A file's text, cleaned for the lexer, and the way from an offset back to a line. */
export class Source {
  readonly text: string;
  private readonly lineStarts: number[] = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = withoutLineNumbers(inAscii(normaliseText(text)));
    for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
      this.lineStarts.push(end + 1);
    }
  }

  /** Throws an `InputError` if the file cannot be read. */
  static read(file: string): Source {
    return new Source(file, readText(file, LIMITS.fileBytes));
  }

  position(offset: number): { line: number; column: number } {
    let low = 0;
    for (let high = this.lineStarts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], (this.lineStarts[line] ?? this.text.length + 1) - 1);
  }

  diagnostic(offset: number, message: string, hint?: string): Diagnostic {
    const { line, column } = this.position(offset);
    return { file: this.file, line, column, message, ...(hint && { hint }), excerpt: this.lineText(line) };
  }

  error(offset: number, message: string, hint?: string): SourceError {
    return new SourceError([this.diagnostic(offset, message, hint)]);
  }
}
