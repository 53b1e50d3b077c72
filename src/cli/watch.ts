import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { VerdictMemory } from '../api/memory.js';
import type { ProveOptions } from '../api/options.js';
import { findingsOf, tasksOf } from '../api/proving.js';
import { loadPaths } from '../elaborate/load.js';
import { forgetCorpus } from '../elaborate/modules.js';
import { bundled } from '../support/paths.js';
import { findFiles } from '../support/walk.js';
import { printReport, showProofProgress } from './report.js';
import { counted } from './table.js';
import { tell } from './terminal.js';

// Polling sees an editor's save by renaming, a new folder and a network drive alike; file events do not.
const POLL_MILLISECONDS = 250;

function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs, mtimeMs } = fs.statSync(file);
    return `${file} ${ino} ${size} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return `${file} missing`;
  }
}

/** Changes whenever a file that a run reads is added, removed or written. */
function snapshot(paths: readonly string[], { rules = [] }: ProveOptions, includes: readonly string[]): string {
  const sources = findFiles([...paths, bundled('corpus')], '.idx').files;
  const ruleFiles = findFiles([...rules, bundled('rules')], '.rules').files;
  return [...sources, ...ruleFiles, ...includes].map(stampOf).join('\n');
}

/** Prints a report now and after every edit, until the process is ended. */
export async function watch(paths: readonly string[], options: ProveOptions, json?: boolean): Promise<never> {
  const memory = new VerdictMemory();
  let includes: readonly string[] = [];
  for (;;) {
    // Taken before reading, so that no edit falls between the two. A new include makes it differ at once.
    const seen = snapshot(paths, options, includes);
    forgetCorpus();
    const loaded = loadPaths(paths);
    includes = loaded.includes;
    const isCurrent = (): boolean => snapshot(paths, options, includes) === seen;
    if (!isCurrent()) continue;

    let proved = 0;
    const findings = await findingsOf(loaded.diagnostics, options, (tools) =>
      memory.proveAll(tools, tasksOf(loaded.definitions), (done, total) => {
        proved = total;
        showProofProgress(done, total);
      }),
    );
    printReport(findings, json);
    const reused = Math.max(findings.rows.length - proved, 0);
    tell(`Checked ${counted(proved, 'propagator')}, ${reused} unchanged. Watching for edits; Ctrl-C stops.\n`);
    while (isCurrent()) await sleep(POLL_MILLISECONDS);
  }
}
