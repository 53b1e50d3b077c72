// npm run bench:solver [-- --quick] [--json] [--rounds N] [--chart FILE]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { MODELS } from './models.js';

const SOLVERS = ['ours', 'native', 'wasm'];
/** `cold` is our solver's first run in a process. */
const COLUMNS = [...SOLVERS, 'cold'];

const { values: options } = parseArgs({
  options: {
    // Tiny instances, to see that everything runs and agrees. Their times mean nothing.
    quick: { type: 'boolean', default: false },
    json: { type: 'boolean', default: false },
    rounds: { type: 'string', default: '3' },
    chart: { type: 'string' },
  },
});

function child(script, ...args) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, ...args], { encoding: 'utf8' }));
}

function keepBest(row, column, result) {
  if (row[column] === undefined || result.time < row[column].time) row[column] = result;
}

/** The solvers take turns, and each keeps its best round. */
function measure(name) {
  const size = options.quick ? MODELS[name].quickSize : MODELS[name].size;
  const row = { model: name, title: `${MODELS[name].title} ${size}` };
  for (let round = 0; round < Number(options.rounds); round++) {
    for (const solver of SOLVERS) {
      const result = child('measure.js', solver, name, String(size));
      keepBest(row, solver, result);
      if (solver === 'ours') keepBest(row, 'cold', { time: result.coldTime });
    }
  }
  for (const solver of SOLVERS) {
    if (row[solver].solutions !== row.ours.solutions || row[solver].last !== row.ours.last) {
      throw new Error(`The solvers disagree: ${JSON.stringify(row)}`);
    }
  }
  return row;
}

function ratios(row) {
  const time = (solver) => Math.max(1, row[solver].time);
  return Object.fromEntries(COLUMNS.map((solver) => [solver, time(solver) / time('native')]));
}

function geometricMeans(rows) {
  const mean = (solver) => Math.exp(rows.reduce((sum, row) => sum + Math.log(ratios(row)[solver]), 0) / rows.length);
  return Object.fromEntries(COLUMNS.map((solver) => [solver, mean(solver)]));
}

function report(rows, means, memory) {
  const line = ({ ours, cold, native, wasm }) => ({
    'ours ms': Math.round(ours.time),
    'cold ms': Math.round(cold.time),
    'native ms': Math.round(native.time),
    'WASM ms': Math.round(wasm.time),
    'our nodes': ours.nodes,
    'native nodes': native.nodes,
    'to last solution: ours': ours.nodesToLast,
    WASM: wasm.nodes,
  });
  console.table(Object.fromEntries(rows.map((row) => [row.title, line(row)])));
  const compared = (mean) =>
    `${mean.toFixed(2)} of native Gecode's, ${(mean / means.wasm).toFixed(2)} of WASM Gecode's`;
  console.log(`Our CPU time, as a geometric mean: ${compared(means.ours)}.`);
  console.log(`With the compilation of a first run: ${compared(means.cold)}.`);
  const mb = (bytes) => Number((bytes / 2 ** 20).toFixed(2));
  console.table(memory.map(({ nodes, live, rss }) => ({ nodes, 'live MB': mb(live), 'RSS MB': mb(rss) })));
}

const rows = Object.keys(MODELS).map(measure);
const means = geometricMeans(rows);
const memory = child('memory.js', options.quick ? '20000' : '1000000');
if (options.json) console.log(JSON.stringify({ models: rows, relativeToNative: means, memory }));
else report(rows, means, memory);
if (options.chart) {
  const groups = Object.fromEntries(rows.map((row) => [row.title, ratios(row)]));
  writeFileSync(options.chart, chart({ ...groups, 'Geometric mean': means }));
}
