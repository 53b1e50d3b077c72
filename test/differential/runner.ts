// What the harness needs of a target, and what its drivers have in common.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import type { OutputFile, Target, Unit } from '../../src/compile/target.js';
import type { ParameterType } from '../../src/ir/types.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { Variable, type Value } from '../../src/semantics/store.js';
import type { Tool } from '../support/tools.js';
import type { Limits } from './instances.js';
import { encode, rangesOf, type Outcome, type Ranges } from './protocol.js';
import type { Subject } from './subjects.js';
import type { Trial } from './trials.js';

/** Gives an outcome for each trial, or for the first ones if the driver keeps crashing. */
export type Driver = (trials: readonly Trial[]) => Promise<Outcome[]>;

export interface Runner {
  readonly target: Target;
  readonly limits: Limits;
  readonly tool?: Tool;
  /** Emits the units into an empty folder and builds them. Throws what a compiler says, warnings included. */
  build(units: readonly Unit[], subjects: readonly Subject[], folder: string): Promise<Driver>;
}

/** These only end a hang. */
const PATIENCE_PER_TRIAL = 30_000;
const MOST_CRASHES = 6;

export function writeFiles(folder: string, files: readonly OutputFile[]): string[] {
  return files.map((file) => {
    const target = path.join(folder, file.path);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, file.text);
    return target;
  });
}

/** The position of the unit that holds the subject. */
export function unitOf({ definition }: Subject, units: readonly Unit[]): number {
  return units.findIndex(({ programs }) => programs.some((program) => program.definition === definition));
}

/** The method of a compiled driver that reads an argument: `readVints` for a `vint[]`. */
export function readerOf(type: ParameterType): string {
  return `read${type[0].toUpperCase()}${type.slice(1).replace('[]', 's')}`;
}

interface Ending {
  readonly succeeded: boolean;
  readonly output: string;
  readonly errors: string;
}

async function execute(command: readonly string[], input: string, patience?: number): Promise<Ending> {
  const child = spawn(command[0], command.slice(1));
  const watchdog = patience ? setTimeout(() => child.kill('SIGKILL'), patience) : undefined;
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    watchdog?.refresh();
  });
  // A driver that crashes leaves its input unread.
  child.stdin.on('error', () => {}).end(input);
  const closed = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const [errors, status] = await Promise.all([text(child.stderr), closed]).finally(() => clearTimeout(watchdog));
  return { succeeded: status === 0 && errors === '', output, errors: child.killed ? 'it did not end' : errors };
}

/** Runs a compiler, which must have nothing to say. */
export async function compileQuietly(...command: string[]): Promise<void> {
  const { succeeded, output, errors } = await execute(command, '');
  if (!succeeded || output !== '') throw new Error(`${command[0]} says:\n${(output + errors).slice(0, 6000)}`);
}

/** A driver that is a program. After a crash it starts again, at the next trial. */
export function programDriver(...command: string[]): Driver {
  return async (trials) => {
    const outcomes: Outcome[] = [];
    for (let crashes = 0; outcomes.length < trials.length && crashes < MOST_CRASHES; crashes++) {
      const input = trials.slice(outcomes.length).map((trial) => `${encode(trial)}\n`);
      const { succeeded, output, errors } = await execute(command, input.join(''), PATIENCE_PER_TRIAL);
      for (const line of output.split('\n').slice(0, -1)) outcomes.push(JSON.parse(line));
      if (succeeded) break;
      // A leak, for one, is reported only at the end.
      if (outcomes.length === trials.length) throw new Error(errors.slice(0, 6000));
      outcomes.push({ crash: errors.slice(0, 1500) });
    }
    return outcomes;
  };
}

/** A driver that runs in this process. */
export function functionDriver(run: (trial: Trial) => Outcome): Driver {
  return async (trials) => {
    const outcomes: Outcome[] = [];
    const guarded = (trial: Trial): Outcome => {
      try {
        return run(trial);
      } catch (error) {
        return { crash: String(error) };
      }
    };
    // Only a script's time limit can stop a loop that never ends. Starting one costs a thread, hence the batches.
    const runBatch = (): void => {
      for (const trial of trials.slice(outcomes.length, outcomes.length + 50)) outcomes.push(guarded(trial));
    };
    for (let hangs = 0; outcomes.length < trials.length && hangs < MOST_CRASHES;) {
      try {
        runInNewContext('runBatch()', { runBatch }, { timeout: PATIENCE_PER_TRIAL });
      } catch {
        outcomes.push({ crash: 'it did not end' });
        hangs++;
      }
    }
    return outcomes;
  };
}

export interface Conversions {
  variable(id: number): unknown;
  set(ranges: Ranges): unknown;
  array(entries: unknown[]): unknown;
}

/** The trial's arguments, for a driver that runs in this process. */
export function argumentsOf({ subject, store }: Trial, conversions: Conversions): unknown[] {
  const convert = (value: Value): unknown => {
    if (Array.isArray(value)) return conversions.array(value.map(convert));
    if (value instanceof Variable) return conversions.variable(value.id);
    if (value instanceof IntSet) return conversions.set(rangesOf(value));
    return typeof value === 'bigint' ? Number(value) : value;
  };
  return subject.definition.parameters.map(({ name }) => convert(store.values.get(name)!));
}
