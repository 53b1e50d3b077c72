// Runs the commands of a page of the manual, in order, and compares what they print with what the page shows.
//
// - A fenced block whose info string has `file=NAME`, as in "```idx file=below.idx", is saved under that name.
// - In a "```console" block, each `$ ` line is run by bash, and the lines below it are its stdout and stderr.
//   `...` stands for any text, on one line or many; a command shown without output may print anything.
// - A command must exit with 0, unless it ends in a comment such as `# exit 1`.
// - A "```sh" block is not run.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { folderWith, MAIN } from './cli.js';

export interface PageOptions {
  /** Folders of the repository that the commands refer to, such as `corpus`. They are copied. */
  copy?: string[];
  /** Leaves out a command, for instance one that needs a missing tool. */
  skip?: (command: string) => boolean;
}

function tidy(text: string): string {
  return text.replace(/[ \t]+$/gm, '').trim();
}

function fits(output: string, shown: string): boolean {
  const literal = (text: string) => text.trim().replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${shown.split('...').map(literal).join('[^]*?')}$`).test(output);
}

/** A project folder in which the package and TypeScript are installed. */
function projectFolder(copy: string[]): string {
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`;
  const folder = folderWith({ 'node_modules/.bin/idxprove': launcher, 'package.json': '{ "type": "module" }\n' });
  fs.chmodSync(path.join(folder, 'node_modules/.bin/idxprove'), 0o755);
  fs.symlinkSync(bundled(), path.join(folder, 'node_modules/idxprove'));
  fs.symlinkSync(bundled('node_modules/.bin/tsc'), path.join(folder, 'node_modules/.bin/tsc'));
  for (const name of copy) fs.cpSync(bundled(name), path.join(folder, name), { recursive: true });
  return folder;
}

function runCommand(folder: string, command: string, shown: string): void {
  const tools = [path.join(folder, 'node_modules/.bin'), bundled('node_modules/.bin'), process.env.PATH];
  const env = { ...process.env, PATH: tools.join(path.delimiter) };
  const run = spawnSync('bash', ['-o', 'pipefail', '-c', `exec 2>&1\n${command}`], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  const output = tidy(run.stdout);
  expect(run.status, `${command}\n${output}`).toBe(Number(/# exit (\d+)$/.exec(command)?.[1] ?? 0));
  if (shown !== '' && !fits(output, shown)) expect(output, command).toBe(shown);
}

/** `page` is relative to the repository's root. Call it inside a test. Gives the folder in which the commands ran. */
export function runPage(page: string, { copy = [], skip = () => false }: PageOptions = {}): string {
  const folder = projectFolder(copy);
  let commands = 0;
  for (const [, info, body] of fs.readFileSync(bundled(page), 'utf8').matchAll(/^```(.*)\n([^]*?)^```$/gm)) {
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    if (file) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), body);
    }
    if (info !== 'console') continue;
    for (const step of body.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.replaceAll('\\\n', '').split('\n');
      if (!skip(command)) runCommand(folder, command, tidy(shown.join('\n')));
      commands++;
    }
  }
  expect(commands, `commands in ${page}`).toBeGreaterThan(0);
  return folder;
}
