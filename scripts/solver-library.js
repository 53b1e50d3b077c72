import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const SOURCES = 'generated/corpus';
const BUILT = 'dist/solver/corpus';

/** Builds `idxprove/solver` from the modules that `--target ts` made of the corpus. */
export function buildLibrary(modules) {
  for (const folder of [SOURCES, BUILT]) fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(SOURCES, { recursive: true });
  for (const { path, text } of modules) fs.writeFileSync(`${SOURCES}/${path}`, text);

  // Should two modules export one name, the type check fails: a name's overloads must stand in one file.
  const parts = ['../index.js', ...modules.map(({ path }) => `./${path.replace(/\.ts$/, '.js')}`)];
  fs.writeFileSync(`${SOURCES}/index.ts`, parts.map((part) => `export * from '${part}';\n`).join(''));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig.solver.json'], { stdio: 'inherit' });
}
