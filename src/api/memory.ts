// Keeps verdicts from one run of `--watch` to the next.
import { proveAll, type Progress, type Task, type Tools } from './proving.js';
import type { Row } from './report.js';

/** Calls are inlined and terms are shared, so equal ids mean that nothing which the proof reads has changed. */
function keyOf({ definition, propagator }: Task): string {
  const { file, name, parameters, requires, checker } = definition;
  return JSON.stringify([file, name, parameters, requires.id, checker?.id, propagator.name, propagator.body.id]);
}

/** A counterexample or a reason quotes lines, so it is out of date once they move. */
function stillApplies(row: Row | undefined, { propagator }: Task): boolean {
  if (!row) return false;
  const quotesLines = Object.values(row.verdicts).some(({ status }) => status === 'refuted' || status === 'unknown');
  return !quotesLines || JSON.stringify(row.propagator.sites) === JSON.stringify(propagator.sites);
}

export class VerdictMemory {
  private fingerprint = '';
  private readonly rows = new Map<string, Row>();

  /** Like `proveAll`, but what was decided before is not proved again, and `onProgress` does not count it. */
  async proveAll({ prover, rulebook }: Tools, tasks: readonly Task[], onProgress: Progress): Promise<Row[]> {
    if (rulebook.fingerprint !== this.fingerprint) this.rows.clear();
    this.fingerprint = rulebook.fingerprint;
    const changed = tasks.filter((task) => !stillApplies(this.rows.get(keyOf(task)), task));
    const fresh = await proveAll(prover, changed, onProgress);
    changed.forEach((task, position) => this.rows.set(keyOf(task), { ...fresh[position], ...task }));
    return tasks.map((task) => ({ ...this.rows.get(keyOf(task))!, ...task }));
  }
}
