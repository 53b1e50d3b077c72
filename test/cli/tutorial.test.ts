import { test } from 'vitest';
import { runPage } from '../support/docs.js';
import { needs } from '../support/tools.js';

const isForGecode = (command: string) => /gecode|\.\/talks/.test(command);

test('the tutorial leads from a wrong propagator to a model solved in TypeScript', () => {
  runPage('docs/tutorial.md', { skip: isForGecode });
});

test('and in Gecode', (context) => {
  needs('g++ with Gecode', context);
  runPage('docs/tutorial.md', { skip: (command) => !isForGecode(command) });
});
