import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { writeFiles } from '../../src/support/write.js';
import { folderWith } from '../support/cli.js';

const EARLIER = { a: 'old', b: 'old' };

function contents(folder: string) {
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

function newFiles(folder: string, ...names: string[]) {
  return names.map((name) => ({ path: path.join(folder, name), text: 'new' }));
}

/** Writes `a` and `b` in a process of its own, after a shell command and some JavaScript. */
function writeInChild(folder: string, shell: string, script: string) {
  const program = `
    import fs from 'node:fs';
    import { writeFiles } from '${pathToFileURL(bundled('dist/support/write.js'))}';
    let second = 'new';
    ${script}
    writeFiles([{ path: 'a', text: 'new' }, { path: 'b', text: second }]);`;
  const command = `${shell} exec "$0" --input-type=module -e "$1"`;
  return spawnSync('bash', ['-c', command, process.execPath, program], { cwd: folder, encoding: 'utf8' });
}

afterEach(() => vi.restoreAllMocks());

test('files are replaced, folders made, and nothing else is left', () => {
  const folder = folderWith(EARLIER);
  writeFiles([...newFiles(folder, 'a'), { path: path.join(folder, 'x/y/run'), text: 'new', executable: true }]);
  expect(contents(folder)).toEqual({ a: 'new', b: 'old' });
  expect(contents(path.join(folder, 'x/y'))).toEqual({ run: 'new' });
  expect(fs.statSync(path.join(folder, 'x/y/run')).mode & 0o100).not.toBe(0);
});

test.each([
  ['b/c', 'a file is in the way'],
  ['sub', 'it is a folder'],
])('if %s cannot be written, no file changes', (name, reason) => {
  const folder = folderWith({ ...EARLIER, 'sub/x': '' });
  expect(() => writeFiles(newFiles(folder, 'a', name))).toThrow(`cannot write ${path.join(folder, name)}: ${reason}`);
  expect(contents(folder)).toEqual(EARLIER);
});

// A test can neither fill a disk nor, as root, be denied a folder.
test.each([
  ['ENOSPC', 'the disk is full'],
  ['EACCES', 'permission denied'],
])('%s in the middle of a file is a clear error, and no file changes', (code, reason) => {
  const folder = folderWith(EARLIER);
  const write = fs.writeFileSync;
  vi.spyOn(fs, 'writeFileSync')
    .mockImplementationOnce(write)
    .mockImplementationOnce((file) => {
      write(file, 'ne');
      throw Object.assign(new Error(code), { code });
    });
  expect(() => writeFiles(newFiles(folder, 'a', 'b'))).toThrow(`cannot write ${path.join(folder, 'b')}: ${reason}`);
  expect(contents(folder)).toEqual(EARLIER);
});

test('a write that the system really cuts short changes no file', () => {
  const folder = folderWith(EARLIER);
  const { stderr } = writeInChild(folder, 'ulimit -f 1;', `second = 'x'.repeat(100000);`);
  expect(stderr).toContain('cannot write b: the file would be larger');
  expect(contents(folder)).toEqual(EARLIER);
});

test.each([
  ['writeFileSync', EARLIER],
  ['renameSync', { a: 'new', b: 'new' }],
])('Ctrl-C after the first %s ends the process, with all files old or all new', (operation, expected) => {
  const folder = folderWith(EARLIER);
  const interrupt = `
    const original = fs.${operation};
    fs.${operation} = (...args) => {
      fs.${operation} = original;
      original(...args);
      process.kill(process.pid, 'SIGINT');
      for (;;);
    };`;
  expect(writeInChild(folder, '', interrupt).signal).toBe('SIGINT');
  expect(contents(folder)).toEqual(expected);
});
