// Runs the solver in a thread of its own. So a time limit or Ctrl-C ends it in any phase, reading included, and a
// model that exhausts the memory is an ordinary error.
import { Worker } from 'node:worker_threads';
import { errorCode, InputError } from '../support/errors.js';
import { SourceError } from '../syntax/diagnostics.js';
import { Control, type Job, type Message } from './channel.js';
import { formatStatistics, formatStatus } from './output.js';
import type { Flags, Outcome } from './search.js';

export interface SolveOptions extends Flags {
  /** `-s` */
  readonly statistics?: boolean;
  /** `-t`, in milliseconds from now; 0 is no limit. */
  readonly timeLimit?: number;
  /** Ends the search as a time limit does. */
  readonly signal?: AbortSignal;
}

export interface Streams {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream;
}

/** The milliseconds in which a search may end by itself, and so give its statistics, once it is asked to. */
const GRACE = 200;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Prints a FlatZinc solver's standard output. Throws a `SourceError` or an `InputError` on bad input. */
export async function solveFile(file: string, options: SolveOptions, { stdout, stderr }: Streams): Promise<void> {
  const started = performance.now();
  const control = new Control();
  let found = 0;
  let best = '';
  const outcome = await runWorker(file, options, control, (message) => {
    if (message.kind === 'warning') stderr.write(message.text);
    if (message.kind !== 'solution') return;
    found++;
    if (message.provisional) best = message.text;
    stdout.write(message.provisional ? '' : message.text, () => control.written(message.text.length));
  });

  stdout.write(best + formatStatus(found, outcome?.complete ?? false));
  if (!options.statistics) return;
  const statistics = outcome?.statistics ?? { nSolutions: found };
  const initTime = Math.max(0, Math.round(performance.now() - started - 1000 * (statistics.solveTime ?? 0))) / 1000;
  const peakMem = Math.round(process.resourceUsage().maxRSS / 1024);
  stdout.write(formatStatistics({ initTime, ...statistics, peakMem }));
}

/** Gives no outcome if the thread had to be ended from outside. */
async function runWorker(
  file: string,
  { signal, timeLimit, ...flags }: SolveOptions,
  control: Control,
  onMessage: (message: Message) => void,
): Promise<Outcome | undefined> {
  const job: Job = { file, flags, memory: control.memory };
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: job });
  const timers: NodeJS.Timeout[] = [];
  try {
    return await new Promise((resolve, reject) => {
      const stop = (): void => {
        control.abort();
        timers.push(setTimeout(() => resolve(undefined), GRACE));
      };
      signal?.addEventListener('abort', stop);
      if (signal?.aborted) stop();
      if (timeLimit && timeLimit <= LONGEST_TIMER) timers.push(setTimeout(stop, timeLimit));

      worker.on('message', (message: Message) => {
        if (message.kind === 'done') resolve(message.outcome);
        else if (message.kind === 'refused') reject(new SourceError(message.diagnostics));
        else onMessage(message);
      });
      worker.on('error', (error) => {
        const message = `${file} needs more memory than Node.js may use; raise --max-old-space-size in NODE_OPTIONS`;
        reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(message) : error);
      });
    });
  } finally {
    timers.forEach(clearTimeout);
    worker.removeAllListeners('message');
    void worker.terminate();
  }
}
