// From defs to verdicts: what the command line and the API share.
import type { Definition } from '../ir/definition.js';
import type { Prover } from '../prove/prover.js';
import { PROPERTIES, type ProverOptions, type Verdicts } from '../prove/verdict.js';
import { openProver } from '../records/open.js';
import { loadRulebook, type Rulebook } from '../rulebook/rulebook.js';
import { InputError, OutputError, reasonOf } from '../support/errors.js';
import { mapInLanes } from '../support/lanes.js';
import { SourceError, type Diagnostic } from '../syntax/diagnostics.js';
import { proverOptions, requiredProperties, type ProveOptions } from './options.js';
import { rowOf, type Findings, type Row } from './report.js';
import { RefusedRules, statusOfVerdict } from './status.js';

export interface Tools {
  readonly rulebook: Rulebook;
  readonly prover: Prover;
}

export async function checkedRulebook(paths: readonly string[], settings: ProverOptions): Promise<Rulebook> {
  if (paths.length === 0) return loadRulebook();
  const { checkUserRules } = await import('../authoring/user-rules.js');
  const checked = await checkUserRules(paths, settings);
  if (checked.status !== 'proved') throw new RefusedRules(checked.diagnostics, statusOfVerdict(checked));
  return checked.rulebook;
}

/** Checks the user's rules, opens a prover for the work, and closes it afterwards. Bad rules are a `SourceError`. */
export async function withProver<Outcome>(
  options: ProveOptions,
  work: (tools: Tools) => Promise<Outcome>,
): Promise<Outcome> {
  const settings = proverOptions(options);
  const { rules = [] } = options;
  const rulebook = await checkedRulebook(rules, settings);
  const prover = await openProver(rulebook, settings);
  try {
    return await work({ rulebook, prover });
  } finally {
    await prover.close();
  }
}

export type Progress = (done: number, total: number) => void;

export type Task = Pick<Row, 'definition' | 'propagator'>;

export function tasksOf(definitions: readonly Definition[]): Task[] {
  return definitions.flatMap((definition) => definition.propagators.map((propagator) => ({ definition, propagator })));
}

function whyProverStopped(error: unknown): string {
  if (error instanceof InputError) return error.message;
  // Flattening a wide sum or set can give a far deeper term than the limits let through.
  if (error instanceof RangeError && /call stack|too big/.test(error.message)) {
    return 'a formula became too large for the prover: write long sums and sets with `sum` and `..`, or as parameters';
  }
  return `the prover failed, which is a bug: ${reasonOf(error)}`;
}

/** Whatever one propagator runs into leaves that one unknown, and the others go on. */
async function proveOne(prover: Prover, task: Task): Promise<Row> {
  try {
    return rowOf(await prover.prove(task.definition, task.propagator));
  } catch (error) {
    if (error instanceof OutputError || error instanceof SourceError || process.env.IDXPROVE_DEBUG) throw error;
    const unknown = { status: 'unknown', reason: whyProverStopped(error) } as const;
    const verdicts = Object.fromEntries(PROPERTIES.map((property) => [property, unknown])) as Verdicts;
    return { ...task, verdicts, warnings: [] };
  }
}

/** A row for each task, in order. After an error, such as a full disk, no further task is begun. */
export function proveAll(prover: Prover, tasks: readonly Task[], onProgress?: Progress): Promise<Row[]> {
  // More lanes than the prover runs at a time, so that it is never short of work.
  return mapInLanes(tasks, 4 * prover.options.jobs, (task) => proveOne(prover, task), onProgress);
}

/** Gathers the rows that `work` gives and the errors in the input, those in rule files included. */
export async function findingsOf(
  inputErrors: readonly Diagnostic[],
  options: ProveOptions,
  work: (tools: Tools) => Promise<Row[]>,
): Promise<Findings> {
  const required = requiredProperties(options);
  try {
    return { rows: await withProver(options, work), diagnostics: inputErrors, required };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const refusal = error instanceof RefusedRules && inputErrors.length === 0 ? error.status : undefined;
    return { rows: [], diagnostics: [...inputErrors, ...error.diagnostics], required, refusal };
  }
}
