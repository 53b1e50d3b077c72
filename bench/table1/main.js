// Generated propagators against Gecode's built-in ones and against decompositions.
//
//   npm run bench:table1 -- [--quick] [--json] [--size N] [--rounds N] [--only SUM,AMONG] [--disable drop,slack]
//
// Instructions are counted on 5 variables of 5 values, and times are taken on `--size` of each.
// A full run, without `--quick`, `--only` or `--disable`, also draws docs/table1.svg.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { alignColumns } from '../../dist/cli/table.js';
import { bundled } from '../../dist/support/paths.js';
import { chart } from './chart.js';
import { growth, netInstructions, netTime } from './measure.js';
import { CONSTRAINTS, Models } from './models.js';

const COUNTED_SIZE = 5;
const FLAG = { type: 'boolean' };
const VALUE = { type: 'string' };

function measure(models, constraints, size, rounds) {
  const results = { instructions: {}, time: {}, growth: {} };
  for (const constraint of constraints) {
    console.error(`measuring ${constraint.name}`);
    results.instructions[constraint.name] = netInstructions(models, constraint, COUNTED_SIZE);
    results.time[constraint.name] = netTime(models, constraint, size, rounds);
    if (constraint.inTable) results.growth[constraint.name] = growth(models, constraint);
  }
  return results;
}

function column(rows, key) {
  return Object.fromEntries(Object.entries(rows).flatMap(([name, row]) => (key in row ? [[name, row[key]]] : [])));
}

function asJson({ instructions, time, growth }, size) {
  return {
    netInstructions: column(instructions, 'generated'),
    netTime: column(time, 'generated'),
    decomposition: { netInstructions: column(instructions, 'decomposition'), netTime: column(time, 'decomposition') },
    instructionsPerPropagation: growth,
    solutions: column(instructions, 'solutions'),
    nodes: column(instructions, 'nodes'),
    sizes: { instructions: COUNTED_SIZE, time: size },
  };
}

function asText({ instructions, time, growth }, size) {
  const names = Object.keys(instructions);
  const line = (label, rows, key) => [label, ...names.map((name) => String(rows[name]?.[key] ?? ''))];
  const section = (title, rows) => [
    [title, ...names],
    ['  built-in', ...names.map(() => '100')],
    line('  generated', rows, 'generated'),
    line('  decomposition', rows, 'decomposition'),
  ];
  return alignColumns([
    ...section(`net instructions, % (size ${COUNTED_SIZE})`, instructions),
    ...section(`net time, % (size ${size})`, time),
    ['instructions per propagation', ...names],
    line('  100 variables', growth, 100),
    line('  1,000 variables', growth, 1000),
    line('  factor', growth, 'factor'),
  ]).join('\n');
}

const options = { quick: FLAG, json: FLAG, size: VALUE, rounds: VALUE, only: VALUE, disable: VALUE };
const { quick, json, only, disable, ...numbers } = parseArgs({ options }).values;
const size = Number(numbers.size ?? (quick ? COUNTED_SIZE : 6));
const rounds = Number(numbers.rounds ?? (quick ? 3 : 7));
const constraints = CONSTRAINTS.filter(({ name }) => only?.split(',').includes(name) ?? true);

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'idxprove-table1-'));
try {
  const results = measure(new Models(folder, disable), constraints, size, rounds);
  console.log(json ? JSON.stringify(asJson(results, size), undefined, 2) : asText(results, size));
  if (!quick && !only && !disable) fs.writeFileSync(bundled('docs', 'table1.svg'), chart(results.instructions));
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
