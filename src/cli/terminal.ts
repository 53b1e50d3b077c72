// Results go to stdout; progress and diagnostics go to stderr.
import { Chalk, type ChalkInstance } from 'chalk';
import { formatDiagnostic, type Diagnostic } from '../syntax/diagnostics.js';

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

function coloursOf(stream: NodeJS.WriteStream): ChalkInstance {
  return new Chalk({ level: isTerminal(stream) && !process.env.NO_COLOR ? 1 : 0 });
}

/** For stdout. It adds no colour in a pipe or under `NO_COLOR`. */
export const colours = coloursOf(process.stdout);
const errorColours = coloursOf(process.stderr);

let progressShown = false;

/** Replaces the progress line, which only a terminal gets. */
export function showProgress(text: string): void {
  if (!isTerminal(process.stderr)) return;
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  progressShown = text !== '';
}

export function clearProgress(): void {
  if (progressShown) showProgress('');
}

/** Writes the text and a newline to stdout. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

/** Writes the text and a newline to stderr. */
export function tell(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function warn(message: string): void {
  tell(`${errorColours.yellow('warning:')} ${message}`);
}

export function complain(message: string): void {
  tell(`${errorColours.red('error:')} ${message}`);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) tell(formatDiagnostic(diagnostic, errorColours));
}
