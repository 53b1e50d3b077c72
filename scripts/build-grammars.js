// Compiles the nearley grammars into dist/generated/, where src/syntax/earley.ts loads them on first need.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const nearleyc = createRequire(import.meta.url).resolve('nearley/bin/nearleyc.js');

// The cached trees and the record of the last build go with the grammars that they came from.
rmSync('dist/generated', { recursive: true, force: true });
mkdirSync('dist/generated', { recursive: true });
for (const name of ['idx', 'rules']) {
  const args = [nearleyc, `grammar/${name}.ne`, '--out', `dist/generated/${name}.cjs`];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
