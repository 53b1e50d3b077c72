// Compiles the nearley grammars into dist/generated/, where src/syntax/parser.ts loads them on first need.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const nearleyc = createRequire(import.meta.url).resolve('nearley/bin/nearleyc.js');

mkdirSync('dist/generated', { recursive: true });
for (const name of ['idx', 'rules']) {
  const args = [nearleyc, `grammar/${name}.ne`, '--out', `dist/generated/${name}.cjs`];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
