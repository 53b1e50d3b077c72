import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { writeFile } from '../../src/support/write.js';
import { folderWith, MAIN } from '../support/cli.js';
import { RIGHT, WRONG } from './samples.js';

/** Starts the command line with stderr joined to stdout. `until` gives the output up to the next match. */
function start(folder: string, args: string[], env = {}) {
  const argv = ['-c', 'exec "$@" 2>&1', 'sh', process.execPath, MAIN, ...args];
  const child = spawn('sh', argv, { cwd: folder, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  const until = async (pattern: RegExp) => {
    let output = '';
    while (!pattern.test(output)) {
      const { value, done } = await chunks.next();
      if (done) throw new Error(`the run ended early:\n${output}`);
      output += value;
    }
    return output;
  };
  return { child, until };
}

test('--watch proves again only what an edit affects', async () => {
  const caller = 'include "../lib.idx";\ndef CALLER(vint X) { propagator { post(RIGHT(X, 3)); } }\n';
  const folder = folderWith({ 'lib.idx': RIGHT, 'src/caller.idx': caller, 'src/own.idx': RIGHT + WRONG });
  const { until } = start(folder, ['src', '--watch', '--no-smt']);
  const afterSaving = (name: string, text: string) => {
    writeFile(path.join(folder, name), text);
    return until(/Watching/);
  };

  expect(await until(/Watching/)).toContain('Checked 3 propagators, 0 unchanged');
  expect(await afterSaving('lib.idx', RIGHT.replace('.. k', '.. k - 1'))).toMatch(
    /CALLER.1 +proved +refuted[^]*Checked 1 propagator, 2 unchanged/,
  );
  // Lines move: the proof stands, while the counterexample must quote its new line.
  expect(await afterSaving('src/own.idx', `\n${RIGHT}${WRONG}`)).toMatch(
    /RIGHT.1 .* src\/own.idx:3\n[^]*own.idx:10: X in[^]*Checked 1 propagator, 2 unchanged/,
  );
  expect(await afterSaving('src/new.idx', 'def')).toMatch(/new.idx:1:4: error[^]*Checked 0 propagators, 3 unchanged/);
  expect(await afterSaving('src/new.idx', RIGHT)).toContain('Checked 1 propagator, 3 unchanged');
});

test('Ctrl-C ends a run by the signal, and leaves no draft among the proofs', async () => {
  const folder = folderWith({ 'tty.cjs': 'process.stderr.isTTY = true;', 'proofs/.keep': '' });
  const env = { NODE_OPTIONS: '--require ./tty.cjs', TERM: 'xterm' };
  const { child, until } = start(folder, [bundled('corpus'), '--proofs', 'proofs'], env);
  await until(/proving: [1-9]/);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  const left = fs.readdirSync(path.join(folder, 'proofs'), { recursive: true, encoding: 'utf8' });
  expect(left.filter((name) => name.endsWith('.tmp'))).toEqual([]);
});
