import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { runPage } from '../support/docs.js';

function run(example, ...args) {
  return execFileSync(process.execPath, [bundled('examples', example), ...args], { encoding: 'utf8' })
    .trim()
    .split('\n');
}

test('the queens do not attack each other', () => {
  const columns = run('queens.js', '12').map((line) => line.indexOf('Q') / 2);
  for (const slope of [0, 1, -1]) expect(new Set(columns.map((column, row) => column + slope * row)).size).toBe(12);
  expect(run('queens.js', '3')).toEqual(['No solution.']);
});

test('the magic sequences are the known ones', () => {
  expect(run('magic-sequence.js')).toEqual(['6 2 1 0 0 0 1 0 0 0']);
  expect(run('magic-sequence.js', '4')).toEqual(['1 2 1 0', '2 0 2 0']);
});

test('the Golomb ruler is the known optimum', () => {
  expect(run('golomb-ruler.js').slice(-3, -1)).toEqual(['0 1 4 9 15 22 32 34', 'The last one is optimal.']);
});

test("the solver's page runs, from a constraint of one's own to a solved model", () => {
  runPage('docs/solver.md', { copy: ['examples'] });
});

test('the solver imports nothing outside its own folder', () => {
  const root = bundled('dist', 'solver');
  const files = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'));
  const outside = files.flatMap((file) => {
    const imports = fs.readFileSync(path.join(root, file), 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g);
    const isInside = (name) => name[0] === '.' && path.join(root, file, '..', name).startsWith(root);
    return [...imports].map(([, name]) => name).filter((name) => !isInside(name));
  });
  expect(new Set(outside)).toEqual(new Set(['idxprove/solver/runtime']));
});
