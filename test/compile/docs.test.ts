import fs from 'node:fs';
import { expect, test } from 'vitest';
import { OPTIMISATIONS } from '../../src/compile/optimisations.js';
import { bundled } from '../../src/support/paths.js';
import { runPage } from '../support/docs.js';
import { needs } from '../support/tools.js';

test('the commands of docs/compiling.md print what it shows', (context) => {
  needs('g++ with Gecode', context);
  runPage('docs/compiling.md');
});

test('it lists the optimisations that there are', () => {
  const [, section] = fs.readFileSync(bundled('docs', 'compiling.md'), 'utf8').split('## Optimisations');
  expect([...section.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, name]) => name)).toEqual(OPTIMISATIONS);
});
