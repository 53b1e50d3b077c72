// Runs `idxprove` in a process of its own, and measures it.
import { spawnSync } from 'node:child_process';
import { bundled } from '../../dist/support/paths.js';

const REPORTER = new URL('./report-usage.js', import.meta.url).href;

/** Gives `stdout`, `seconds` on the clock, `cpuSeconds`, peak `memory` in MB, and how many `workers` it started. */
export function measure(args, { status = 0 } = {}) {
  const command = ['--import', REPORTER, bundled('dist', 'cli', 'main.js'), ...args];
  const start = performance.now();
  const run = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1 << 28 });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== status) throw new Error(`idxprove ${args.join(' ')} exited with ${run.status}: ${run.stderr}`);
  return { stdout: run.stdout, seconds, ...JSON.parse(run.stderr.trimEnd().split('\n').at(-1)) };
}

/** The quickest of several runs. */
export function bestOf(runs, args) {
  const measured = Array.from({ length: runs }, () => measure(args));
  return measured.reduce((best, run) => (run.seconds < best.seconds ? run : best));
}
