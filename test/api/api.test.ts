import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compile, InputError, prove } from '../../src/api/index.js';
import { MISSPELT, RIGHT, UNCHECKED, WRONG } from '../cli/samples.js';
import { folderWith } from '../support/cli.js';

test('prove reports verdicts, stores with exact integers, and errors', async () => {
  const report = await prove(folderWith({ 'a.idx': WRONG, 'b.idx': MISSPELT }), { smt: false });
  expect(report).toMatchObject({
    status: 2,
    propagators: [{ properties: { correct: { counterexample: { store: { X: [0n], k: 0n } } } } }],
    errors: [{ line: 2, hint: 'did you mean `Left`?' }],
  });
});

test.each([
  ['jobs must be a whole number', () => prove('a.idx', { jobs: 0.5 })],
  ['name the .idx files', () => prove([])],
  ['name the .idx files', () => prove(undefined)],
  ['`rules` must be an array of strings', () => prove('a.idx', { rules: 'mine.rules' })],
  ['did you mean `timeout`?', () => prove('a.idx', { timeOut: 5 })],
  ['`target` and `out` must be given', () => compile('a.idx', { target: 'ts' })],
  ['ts has no package', () => compile('a.idx', { target: 'ts', out: 'gen', package: 'a.b' })],
  ['cannot name a Java package', () => compile('a.idx', { target: 'scampi', out: 'gen', package: '../up' })],
])('a bad argument is an InputError: %s', async (words, call) => {
  await expect(call()).rejects.toThrow(InputError);
  await expect(call()).rejects.toThrow(words);
});

test.each([
  [RIGHT, false, 0, ['a.ts']],
  [UNCHECKED, false, 3, []],
  [UNCHECKED, true, 0, ['a.ts']],
  [WRONG, true, 1, []],
])('compile writes only what the gate admits (%#)', async (text, allowUnproved, status, names) => {
  const [folder, out] = [folderWith({ 'a.idx': text }), folderWith()];
  const report = await compile([folder], { target: 'ts', out, allowUnproved, smt: false });
  expect(report).toMatchObject({ status, written: names.map((name) => path.join(out, name)) });
  expect(fs.readdirSync(out)).toEqual(names);
});
