// What proving costs: the corpus from cold and from saved proofs, a small file, and ten times the files.
// Usage: npm run bench:prove -- [--json]. It fails if a figure is over its limit.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundled } from '../../dist/support/paths.js';
import { bestOf, measure } from '../support/command.js';

const SMALL_FILE = `def BEFORE(vint X, vint Y) {
  propagator { X in inf .. max(Y) - 1; Y in min(X) + 1 .. sup; }
  checker { val(X) < val(Y) }
}
`;

/** Between them these need the rules, the search and Z3. */
const SCALED_FILES = ['comparison.idx', 'linear.idx'];

function copies(folder, count) {
  const target = path.join(folder, `copies-${count}`);
  for (let copy = 0; copy < count; copy++) {
    for (const name of SCALED_FILES) fs.cpSync(bundled('corpus', name), path.join(target, String(copy), name));
  }
  return target;
}

function shareWithoutZ3() {
  const { stdout } = measure([bundled('corpus'), '--no-smt', '--json'], { status: 3 });
  const { propagators } = JSON.parse(stdout);
  return propagators.filter(({ properties }) => properties.correct.status === 'proved').length / propagators.length;
}

function figuresIn(folder) {
  const proofs = path.join(folder, 'proofs');
  const small = path.join(folder, 'small.idx');
  fs.writeFileSync(small, SMALL_FILE);

  const cold = measure([bundled('corpus'), '--proofs', proofs]);
  const saved = bestOf(3, [bundled('corpus'), '--proofs', proofs]);
  const quick = bestOf(5, [small]);
  const [once, tenfold] = [1, 10].map((count) => measure([copies(folder, count)]));
  return [
    { figure: 'corpus from cold (s)', value: cold.seconds, limit: 30 },
    { figure: 'corpus from cold, peak memory (MB)', value: cold.memory, limit: 1024 },
    { figure: 'corpus from saved proofs (s)', value: saved.seconds, limit: 2 },
    { figure: 'small file (s)', value: quick.seconds, limit: 0.5 },
    { figure: 'small file, Z3 workers started', value: quick.workers, limit: 0 },
    { figure: 'ten times the files, ratio of time', value: tenfold.seconds / once.seconds, limit: 10 },
    { figure: 'corpus not proved correct with --no-smt (%)', value: 100 * (1 - shareWithoutZ3()), limit: 60 },
  ];
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'idxprove-bench-'));
try {
  const figures = figuresIn(folder).map((row) => ({ ...row, value: Number(row.value.toFixed(2)) }));
  if (process.argv.includes('--json')) console.log(JSON.stringify(figures));
  else console.table(figures);
  process.exitCode = figures.some(({ value, limit }) => value > limit) ? 1 : 0;
} finally {
  fs.rmSync(folder, { recursive: true });
}
