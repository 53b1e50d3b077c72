import { test } from 'vitest';
import { runPage } from '../support/docs.js';

test('the commands of docs/saved-proofs.md print what it shows', () => {
  runPage('docs/saved-proofs.md');
});
