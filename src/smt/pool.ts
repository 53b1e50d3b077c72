import { Worker } from 'node:worker_threads';
import { bundled } from '../support/paths.js';
import { Turns } from '../support/turns.js';
import type { Answer, Reply, Request } from './messages.js';

/** The seconds that some piece of work has left. Waiting for a free worker does not count. */
export class Allowance {
  constructor(public seconds: number) {}

  get isSpent(): boolean {
    return this.seconds <= 0;
  }

  /** Does work on this thread, and takes its time off. */
  charge<T>(work: () => T): T {
    const start = performance.now();
    try {
      return work();
    } finally {
      this.seconds -= (performance.now() - start) / 1000;
    }
  }
}

const OUT_OF_TIME: Answer = { status: 'timeout', reason: 'the time limit was reached' };
/** `setTimeout` takes no more. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** One worker thread. After anything but a plain answer it is not used again. */
class Z3Thread {
  isBroken = false;
  private readonly worker: Worker;
  private readonly started: Promise<Reply>;
  private listener: ((reply: Reply) => void) | undefined;

  constructor(script: string) {
    this.worker = new Worker(script, { execArgv: [], resourceLimits: { stackSizeMb: 16 } });
    const die = (reason: string): void => {
      this.isBroken = true;
      this.listener?.({ status: 'error', reason: `the Z3 worker died (${reason})` });
    };
    this.worker.on('message', (reply: Reply) => this.listener?.(reply));
    this.worker.on('error', (error) => die(error.message));
    this.worker.on('exit', (code) => die(`exit status ${code}`));
    this.started = this.nextReply();
  }

  private nextReply(): Promise<Reply> {
    return new Promise((resolve) => (this.listener = resolve));
  }

  async ask(request: Request, allowance: Allowance): Promise<Answer> {
    this.worker.ref();
    const first = await this.started;
    if (first !== 'ready') return first;
    if (this.isBroken) return { status: 'error', reason: 'the Z3 worker died' };

    const start = performance.now();
    const reply = this.nextReply();
    const wait = Math.min(allowance.seconds * 1000, LONGEST_WAIT_MS);
    const watchdog = setTimeout(() => this.listener?.(OUT_OF_TIME), wait);
    this.worker.postMessage(request);
    const answer = (await reply) as Answer;
    clearTimeout(watchdog);
    allowance.seconds = answer === OUT_OF_TIME ? 0 : allowance.seconds - (performance.now() - start) / 1000;
    if (answer.status === 'timeout' || answer.status === 'error') this.stop();
    this.worker.unref();
    return answer;
  }

  stop(): void {
    this.isBroken = true;
    void this.worker.terminate();
  }
}

/** Z3 workers, each started on first need. An idle pool does not keep the process alive. */
export class Z3Pool {
  private readonly threads = new Set<Z3Thread>();
  private readonly idle: Z3Thread[] = [];
  private readonly turns: Turns;

  constructor(
    size: number,
    private readonly workerScript: string = bundled('dist', 'smt', 'worker.js'),
  ) {
    this.turns = new Turns(size);
  }

  /** Never rejects: a worker that dies or overruns is replaced, and the answer says so. */
  check(request: Request, allowance: Allowance): Promise<Answer> {
    return this.turns.take(async () => {
      if (allowance.isSpent) return OUT_OF_TIME;
      const thread = this.idle.pop() ?? new Z3Thread(this.workerScript);
      this.threads.add(thread);
      const answer = await thread.ask(request, allowance);
      if (thread.isBroken) this.threads.delete(thread);
      else this.idle.push(thread);
      return answer;
    });
  }

  close(): void {
    for (const thread of this.threads) thread.stop();
    this.threads.clear();
    this.idle.length = 0;
  }
}
