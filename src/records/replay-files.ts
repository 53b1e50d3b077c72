// Replays the records in some files, and tells a wrong record from one that other rules or code made.
import type { Rulebook } from '../rulebook/book.js';
import { askCvc5, type Opinion } from '../smt/cvc5.js';
import type { Request } from '../smt/messages.js';
import { Allowance, Z3Pool } from '../smt/pool.js';
import { InputError, reasonOf } from '../support/errors.js';
import { mapInLanes } from '../support/lanes.js';
import { currentTooling, whatChanged, type Tooling } from './basis.js';
import { BadRecord, NewerRecord, readRecord } from './format.js';
import { replayRecord } from './replay.js';

export interface ReplayOptions {
  readonly jobs: number;
  /** For Z3, per record. */
  readonly timeoutSeconds: number;
  readonly cvc5: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Replayed {
  readonly file: string;
  /** `outdated`: it does not replay here, but other rules or code made it. `undecided`: Z3 gave no answer. */
  readonly status: 'valid' | 'invalid' | 'outdated' | 'undecided';
  readonly reason?: string;
}

export interface ReplayFindings {
  readonly records: readonly Replayed[];
  /** How many scripts Z3 found unsatisfiable. */
  readonly scripts: number;
  readonly cvc5?: Readonly<Record<Opinion, number>>;
}

class Undecided extends Error {}
class Contradicted extends BadRecord {}

class Replayer {
  scripts = 0;
  readonly opinions: Record<Opinion, number> = { unsat: 0, sat: 0, undecided: 0 };
  readonly pool: Z3Pool;
  private readonly tooling: Tooling;

  constructor(
    private readonly rulebook: Rulebook,
    private readonly options: ReplayOptions,
  ) {
    this.pool = new Z3Pool(options.jobs);
    this.tooling = currentTooling(rulebook);
  }

  async replay(file: string): Promise<Replayed> {
    let change: string | undefined;
    try {
      const record = readRecord(file);
      change = whatChanged(record.basis, this.tooling);
      const allowance = new Allowance(this.options.timeoutSeconds);
      await replayRecord(record, this.rulebook, (request) => this.refute(request, allowance));
      return { file, status: 'valid' };
    } catch (error) {
      if (error instanceof InputError) throw error;
      const isExplained = error instanceof BadRecord || error instanceof Undecided;
      const reason = isExplained ? error.message : `it is malformed (${reasonOf(error)})`;
      if (error instanceof Undecided) return { file, status: 'undecided', reason };
      if (error instanceof NewerRecord) return { file, status: 'outdated', reason };
      if (!change || error instanceof Contradicted) return { file, status: 'invalid', reason };
      return { file, status: 'outdated', reason: `${change}, and now ${reason}` };
    }
  }

  private async refute(request: Request, allowance: Allowance): Promise<void> {
    const answer = await this.pool.check(request, allowance);
    if (answer.status === 'sat') throw new Contradicted('Z3 finds one of its scripts satisfiable');
    if (answer.status !== 'unsat') throw new Undecided(`Z3 does not decide one of its scripts: ${answer.reason}`);
    this.scripts++;
    if (!this.options.cvc5) return;
    const opinion = await askCvc5(request.script);
    this.opinions[opinion]++;
    if (opinion === 'sat') throw new Contradicted('cvc5 finds one of its scripts satisfiable');
  }
}

export async function replayFiles(
  files: readonly string[],
  rulebook: Rulebook,
  options: ReplayOptions,
): Promise<ReplayFindings> {
  // A missing cvc5 should be an error even if no record has a script.
  if (options.cvc5) await askCvc5('(set-logic UFNIA)(check-sat)');
  const replayer = new Replayer(rulebook, options);
  try {
    const replay = (file: string): Promise<Replayed> => replayer.replay(file);
    const records = await mapInLanes(files, options.jobs, replay, options.onProgress);
    return { records, scripts: replayer.scripts, cvc5: options.cvc5 ? replayer.opinions : undefined };
  } finally {
    replayer.pool.close();
  }
}
