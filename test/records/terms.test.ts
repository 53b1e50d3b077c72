import { expect, test } from 'vitest';
import { loadPaths } from '../../src/elaborate/load.js';
import { readTerm, writeTerm } from '../../src/records/terms.js';
import { bundled } from '../../src/support/paths.js';

test('every term of the corpus is read back as it was written', () => {
  const { definitions } = loadPaths([bundled('corpus')]);
  const terms = definitions.flatMap(({ requires, propagators }) => [requires, ...propagators.map(({ body }) => body)]);
  expect(terms.length).toBeGreaterThan(200);
  expect(terms.filter((term) => readTerm(writeTerm(term)) !== term).map(writeTerm)).toEqual([]);
});

test.each(['', '(add 1', '(add 1 true)', '(toString 1)', '1 2'])('`%s` is no term', (text) => {
  expect(() => readTerm(text)).toThrow();
});
