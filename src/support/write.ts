// Writes files whole or not at all. Every output goes through here.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { errorCode, OutputError, reasonOf } from './errors.js';

export interface OutputFile {
  readonly path: string;
  readonly text: string;
  readonly executable?: boolean;
}

let sandbox: vm.Context | undefined;

/**
 * Runs `work`, and `tidy` if Ctrl-C cuts it short, and then lets the signal take its course. A signal listener would
 * not do: it runs only between tasks, so it would make Ctrl-C wait for whatever long computation comes next.
 */
function interruptibly(work: () => void, tidy: () => void): void {
  try {
    sandbox ??= vm.createContext();
    vm.runInContext('work()', Object.assign(sandbox, { work }), { breakOnSigint: true });
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
    tidy();
    process.kill(process.pid, 'SIGINT');
    throw new OutputError('interrupted');
  }
}

function attempt(file: OutputFile, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    throw new OutputError(`cannot write ${file.path}: ${reasonOf(error)}`);
  }
}

function stage(file: OutputFile, draft: string): void {
  fs.mkdirSync(path.dirname(file.path), { recursive: true });
  if (fs.statSync(file.path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
  fs.writeFileSync(draft, file.text, { mode: file.executable ? 0o777 : 0o666, flag: 'wx' });
}

/**
 * Writes every file under a hidden name, creating its folder, and renames them only once all are complete. So a full
 * disk, an unwritable folder or Ctrl-C leaves the earlier files as they were, and two runs can share a folder.
 * Throws an `OutputError` that names the file and the cause.
 */
export function writeFiles(files: readonly OutputFile[]): void {
  const run = randomBytes(6).toString('hex');
  const drafts = files.map((file, position) => path.join(path.dirname(file.path), `.${run}-${position}.tmp`));
  let staged = false;

  const commit = (): void => {
    files.forEach((file, position) => {
      if (fs.existsSync(drafts[position])) attempt(file, () => fs.renameSync(drafts[position], file.path));
    });
  };
  const discard = (): void => {
    for (const draft of drafts) if (fs.existsSync(draft)) fs.rmSync(draft);
  };
  const write = (): void => {
    files.forEach((file, position) => attempt(file, () => stage(file, drafts[position])));
    staged = true;
    commit();
  };

  try {
    interruptibly(write, () => (staged ? commit() : discard()));
  } finally {
    discard();
  }
}

export function writeFile(file: string, text: string): void {
  writeFiles([{ path: file, text }]);
}
