import { expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { findFiles } from '../../src/support/walk.js';
import { parseWithCache } from '../../src/syntax/cache.js';
import { parseFile } from '../../src/syntax/parser.js';
import { Source } from '../../src/syntax/source.js';

test.each([
  ['idx', 'corpus', 'def ADDED() { propagator { } }'],
  ['rules', 'rules', 'rule added: 1 + 1 => 2;'],
] as const)('the cache gives the trees of bundled %s files, and sees an edit', (dialect, folder, added) => {
  const sources = findFiles([bundled(folder)], `.${dialect}`).files.map(Source.read);
  for (const source of sources) expect(parseWithCache(dialect, source)).toEqual(parseFile(dialect, source));

  const [original] = sources;
  const edited = new Source(original.file, `${original.text}\n${added}`);
  expect(parseWithCache(dialect, edited).items).toHaveLength(parseWithCache(dialect, original).items.length + 1);
});
