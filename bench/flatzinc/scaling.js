// How the time and memory of `idxprove solve` grow with the file. It fails if either grows faster than the file.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measure } from '../support/command.js';
import { modelOfSize } from './model.js';

const MEGABYTES = [2, 5, 10, 20];
const RUNS = 3;

/** The cost of a megabyte in the largest file may be this many times that in the smallest. */
const TOLERANCE = 1.5;

/** Processor time varies less with the machine's other work than the clock does. */
function runOnce(file) {
  const { stdout, cpuSeconds, memory } = measure(['solve', file]);
  if (!stdout.endsWith('----------\n')) throw new Error(`${file} was not solved`);
  return { seconds: cpuSeconds, memory };
}

function measureSize(folder, megabytes) {
  const file = path.join(folder, `${megabytes}.fzn`);
  fs.writeFileSync(file, modelOfSize(Math.max(1, megabytes * 2 ** 20)));
  const runs = Array.from({ length: RUNS }, () => runOnce(file));
  const best = (key) => Math.min(...runs.map((run) => run[key]));
  return { megabytes, seconds: best('seconds'), memory: best('memory') };
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'idxprove-bench-'));
try {
  const [empty, ...rows] = [0, ...MEGABYTES].map((megabytes) => measureSize(folder, megabytes));
  const perMegabyte = (row, key) => (row[key] - empty[key]) / row.megabytes;
  console.log('| file (MB) | CPU time (s) | peak memory (MB) | net s per MB | net memory per MB |');
  console.log('| ---: | ---: | ---: | ---: | ---: |');
  console.log(`| 0 | ${empty.seconds.toFixed(2)} | ${empty.memory.toFixed(0)} | | |`);
  for (const row of rows) {
    const totals = `${row.megabytes} | ${row.seconds.toFixed(2)} | ${row.memory.toFixed(0)}`;
    console.log(`| ${totals} | ${perMegabyte(row, 'seconds').toFixed(3)} | ${perMegabyte(row, 'memory').toFixed(1)} |`);
  }
  for (const [key, name] of [['seconds', 'time'], ['memory', 'memory']]) {
    const ratio = perMegabyte(rows.at(-1), key) / perMegabyte(rows[0], key);
    console.log(`\nThe ${name} per MB of the largest file is ${ratio.toFixed(2)} times that of the smallest.`);
    if (ratio > TOLERANCE) process.exitCode = 1;
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
