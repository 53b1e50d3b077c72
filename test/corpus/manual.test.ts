import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { runPage } from '../support/docs.js';
import { DEFINITIONS } from './definitions.js';

test('the page on the corpus lists each constraint under its file', () => {
  const rows = readFileSync(bundled('docs', 'corpus.md'), 'utf8').matchAll(/^\| `(\w+\.idx)`.*?\|(.*)\|$/gm);
  const listed = [...rows].flatMap(([, file, cell]) =>
    [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => `${file} ${name}`),
  );
  expect(new Set(listed)).toEqual(new Set(DEFINITIONS.map(({ file, name }) => `${path.basename(file)} ${name}`)));
});

test('its example is proved', () => {
  runPage('docs/corpus.md');
});
