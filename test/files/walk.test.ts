import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { findFiles } from '../../src/support/walk.js';
import { folderWith } from '../support/cli.js';

test('a walk finds each file once, in order, past loops, dangling links and node_modules', () => {
  const names = ['z.idx', 'sub/B.IDX', 'sub/deep/a.idx', 'notes.txt', 'node_modules/x/c.idx', '.git/d.idx', '._z.idx'];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])));
  const links = { 'sub/deep/up': '../..', self: 'self', gone: 'nowhere', 'zz.idx': 'z.idx' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, name));

  const { files, problems } = findFiles([folder, path.join(folder, 'sub'), path.join(folder, 'z.idx')], '.idx');
  expect(files.map((file) => path.relative(folder, file))).toEqual(['sub/B.IDX', 'sub/deep/a.idx', 'z.idx']);
  expect(problems).toEqual([]);
});

test('a file that is named is taken whatever its extension', () => {
  const file = path.join(folderWith({ 'a.txt': '' }), 'a.txt');
  expect(findFiles([file], '.idx').files).toEqual([file]);
});

test('a missing path, a folder without such files and a dangling link to one are problems', () => {
  const folder = folderWith({ 'empty/a.txt': '', 'linked/a.idx': '' });
  fs.symlinkSync('nowhere', path.join(folder, 'linked/b.idx'));
  const paths = ['missing', 'empty', 'linked'].map((name) => path.join(folder, name));
  expect(findFiles(paths, '.idx').problems.map(({ message }) => message.replaceAll(`${folder}/`, ''))).toEqual([
    'cannot read missing: there is no such file or folder',
    'there is no .idx file in empty',
    'cannot read linked/b.idx: there is no such file or folder',
  ]);
});
