// Compiles subjects for a target, and holds the result against the reference interpreter.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { OPTIMISATIONS } from '../../src/compile/optimisations.js';
import type { Oracle } from '../../src/compile/optimise/knowledge.js';
import type { Target, Unit } from '../../src/compile/target.js';
import { lowerUnproved } from '../support/lower.js';
import type { Driver, Runner } from './runner.js';
import type { Subject } from './subjects.js';
import { randomFor } from './trials.js';

/** `on`, `off`, a list of optimisations to switch off such as `off:a+b`, or any other word, which seeds a subset. */
export type Configuration = string;

/** Each file gets a subset of its own in each target, so one build tries many. */
function disabledIn(configuration: Configuration, target: Target, file: string): string[] {
  const names = [...OPTIMISATIONS];
  if (configuration === 'on') return [];
  if (configuration === 'off') return names;
  if (configuration.startsWith('off:')) return configuration.slice('off:'.length).split('+');
  const random = randomFor(`${configuration} ${target.name} ${path.basename(file)}`);
  return names.filter(() => random.chance(0.4));
}

/** Every build asks much the same questions. */
export function remembering(oracle: Oracle): Oracle {
  const answers = new Map<string, Promise<boolean>>();
  return {
    holds(hypotheses, goal) {
      const question = [...hypotheses, goal].map(({ id }) => id).join();
      if (!answers.has(question)) answers.set(question, oracle.holds(hypotheses, goal));
      return answers.get(question)!;
    },
  };
}

/** One unit for each file. */
export async function lowerSubjects(
  subjects: readonly Subject[],
  target: Target,
  configuration: Configuration,
  prover?: Oracle,
): Promise<Unit[]> {
  const files = [...new Set(subjects.map(({ definition }) => definition.file))];
  const lower = (file: string): Promise<Unit> => {
    const own = subjects.filter(({ definition }) => definition.file === file).map(({ guarded }) => guarded);
    return lowerUnproved(own, target, { disabled: disabledIn(configuration, target, file), prover });
  };
  return Promise.all(files.map(lower));
}

/** The folders that builds go to. With `keep`, they are put there and left for reading. */
export class Workshop {
  private readonly root: string;

  constructor(private readonly keep?: string) {
    this.root = keep ? path.resolve(keep) : mkdtempSync(path.join(os.tmpdir(), 'idxprove-differential-'));
  }

  build(runner: Runner, units: readonly Unit[], subjects: readonly Subject[], name: string): Promise<Driver> {
    const folder = path.join(this.root, `${runner.target.name}-${name.replace(/\W/g, '-')}`);
    mkdirSync(folder, { recursive: true });
    return runner.build(units, subjects, folder);
  }

  close(): void {
    if (!this.keep) rmSync(this.root, { recursive: true, force: true });
  }
}
