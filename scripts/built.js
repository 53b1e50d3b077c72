// `record` notes what dist/ was built from, and `check` fails unless that is what the sources still are.
// npm runs `prepare` on install, on pack and for npx; with this, only the first of those builds.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const RECORD = 'dist/generated/sources.sha256';
const SETTINGS = ['package.json', 'tsconfig.json', 'tsconfig.solver.json'];
const SOURCES = [...SETTINGS, 'scripts', 'grammar', 'src', 'rules', 'corpus'];

function filesIn(entry) {
  if (!fs.statSync(entry).isDirectory()) return [entry];
  const names = fs.readdirSync(entry).filter((name) => name !== 'generated');
  return names.sort().flatMap((name) => filesIn(path.join(entry, name)));
}

const hash = createHash('sha256');
for (const file of SOURCES.flatMap(filesIn)) hash.update(`${file}\0`).update(fs.readFileSync(file));
const digest = hash.digest('hex');

if (process.argv[2] === 'record') {
  // npm sets this mode only when it links the command, which may have been before this build.
  fs.chmodSync('dist/cli/main.js', 0o755);
  fs.writeFileSync(RECORD, digest);
} else {
  process.exitCode = fs.existsSync(RECORD) && fs.readFileSync(RECORD, 'utf8') === digest ? 0 : 1;
}
