// The solver's thread: it reads the file, searches, and reports in messages.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../support/errors.js';
import { readText } from '../support/text.js';
import { fileDiagnostic } from '../syntax/diagnostics.js';
import { Source } from '../syntax/source.js';
import { Control, type Job, type Message } from './channel.js';
import { FlatZincError, type Remark } from './fault.js';
import { LIMITS } from './limits.js';
import { loadNativeSolver } from './native.js';
import { readFlatZinc } from './reader.js';
import { searchProgram, type Listener } from './search.js';

const { file, flags, memory } = workerData as Job;
const control = new Control(memory);

function send(message: Message): void {
  parentPort!.postMessage(message);
}

function listenerFor(source: Source): Listener {
  const warned = new Set<string>();
  return {
    solution(text: string, provisional: boolean): void {
      send({ kind: 'solution', text, provisional });
      control.sent(text.length);
    },
    warning({ offset, message }: Remark): void {
      if (warned.has(message) || warned.add(message).size > LIMITS.faults) return;
      const { line, column } = source.position(offset);
      send({ kind: 'warning', text: `${file}:${line}:${column}: warning: ${message}\n` });
    },
    // The search only polls `aborted`.
    signal: control as unknown as AbortSignal,
  };
}

async function solve(source: Source): Promise<Message> {
  const solver = await loadNativeSolver();
  try {
    return { kind: 'done', outcome: searchProgram(readFlatZinc(source.text), solver, flags, listenerFor(source)) };
  } catch (error) {
    if (!(error instanceof FlatZincError)) throw error;
    const diagnostics = error.faults.map(({ offset, message, hint }) => source.diagnostic(offset, message, hint));
    return { kind: 'refused', diagnostics };
  }
}

try {
  send(await solve(new Source(file, readText(file, LIMITS.fileBytes))));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ kind: 'refused', diagnostics: [fileDiagnostic(file, error.message)] });
}
