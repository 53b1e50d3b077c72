// Installs the package as a user would, into an empty folder outside the checkout.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { folderWith } from '../support/cli.js';

const PROJECT = {
  'package.json': '{ "name": "user", "private": true, "type": "module" }',
  'zeros.idx': 'def ZEROS(vint[] X, vint N) { propagator { post(EXACTLY(X, N, 0)); } }',
  'main.ts': `
    import { prove, type Report } from 'idxprove';
    import { ALLDIFFERENT, Model } from 'idxprove/solver';

    const model = new Model();
    ALLDIFFERENT(model, model.intVars(4, 1, 4));
    const count: number = model.solutions().count();
    const report: Report = await prove('zeros.idx');
    console.log(count, report.propagators[0].properties.correct.status);

    export function misuse(): void {
      // @ts-expect-error A constraint takes variables, not text.
      ALLDIFFERENT(model, 'x');
      // @ts-expect-error There is no such property.
      void prove('zeros.idx', { require: ['fast'] });
    }`,
};

// Under `npm test`, these would point the inner npm at the checkout.
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: ENV, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function tarball(): string {
  const folder = folderWith();
  run(bundled(), 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A repository of the sources as they are now, with nothing built. */
function gitUrl(): string {
  const folder = folderWith();
  const filter = (source: string) =>
    !['.git', 'node_modules', 'dist', 'build'].includes(path.relative(bundled(), source));
  fs.cpSync(bundled(), folder, { recursive: true, filter });
  run(folder, 'git', 'init', '--quiet');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Sources',
  );
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s, the command, the API and the solver work', (_, source) => {
  const project = folderWith(PROJECT);
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());

  expect(run(project, 'npx', '--no', 'idxprove', 'zeros.idx')).toMatch(/^ZEROS.1 +proved +proved +proved/m);
  const tsc = bundled('node_modules/typescript/bin/tsc');
  run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
  expect(run(project, process.execPath, 'main.js')).toBe('24 proved\n');
});
