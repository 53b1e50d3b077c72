import { availableParallelism } from 'node:os';
import type { ProverOptions } from '../prove/verdict.js';
import { PROPERTIES, type Property } from '../search/types.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';
import type { ProveOptions } from './types.js';

export type { ProveOptions };

export const DEFAULT_REQUIRED: readonly Property[] = ['safe', 'correct', 'checking'];
export const DEFAULT_TIMEOUT_SECONDS = 60;

/** Each worker holds its own Z3, so more cores are used only on request. */
const MOST_DEFAULT_JOBS = 4;
/** A longer delay would overflow a timer and make it fire at once. */
const LONGEST_TIMEOUT_SECONDS = 1_000_000;

export function requiredProperties({ require = DEFAULT_REQUIRED }: ProveOptions): readonly Property[] {
  const unknown = require.length === 0 ? '' : require.find((name) => !PROPERTIES.includes(name));
  if (unknown === undefined) return require;
  const hint = didYouMean(unknown, PROPERTIES) ?? `choose from ${PROPERTIES.join(', ')}`;
  throw new InputError(`there is no property \`${unknown}\` to require: ${hint}`);
}

/** Fills in the defaults, and throws an `InputError` for a value that makes no sense. */
export function proverOptions(options: ProveOptions & Pick<ProverOptions, 'readOnlyProofs'>): ProverOptions {
  const { smt = true, timeout = DEFAULT_TIMEOUT_SECONDS, proofs, readOnlyProofs, onNotice } = options;
  const { jobs = Math.min(availableParallelism(), MOST_DEFAULT_JOBS) } = options;
  if (!(timeout > 0)) throw new InputError('the timeout must be a number of seconds above 0');
  if (!Number.isInteger(jobs) || jobs < 1) throw new InputError('the number of jobs must be a whole number from 1');
  if (proofs === '') throw new InputError('the folder for proofs needs a name');
  requiredProperties(options);
  return { smt, timeoutSeconds: Math.min(timeout, LONGEST_TIMEOUT_SECONDS), jobs, proofs, readOnlyProofs, onNotice };
}
