// Generates the sources of `idxprove/solver`: the corpus, through the gate, and an index. tsconfig.solver.json
// builds them. Saved proofs are reused, and what has changed since is proved here but not saved.
import fs from 'node:fs';
import path from 'node:path';
import { compile } from '../dist/api/compile.js';
import { printReport } from '../dist/cli/report.js';

const SOURCES = 'generated/corpus';
/** Seconds. A slow machine must not fail the build. */
const TIMEOUT = 1800;

for (const folder of [SOURCES, 'dist/solver/corpus']) fs.rmSync(folder, { recursive: true, force: true });
const options = { target: 'ts', out: SOURCES, proofs: 'proofs', readOnlyProofs: true, timeout: TIMEOUT };
const { findings, written } = await compile(['corpus'], options);

if (written) {
  // Should two modules export one name, the type check fails: a name's overloads must stand in one file.
  const modules = ['../index.js', ...written.map((file) => `./${path.parse(file).name}.js`)];
  fs.writeFileSync(`${SOURCES}/index.ts`, modules.map((module) => `export * from '${module}';\n`).join(''));
} else {
  process.exitCode = printReport(findings, false);
  console.error('The solver was not built, since the corpus is not proved.');
}
