import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { runPage } from '../support/docs.js';

const PAGES = fs
  .readdirSync(bundled('docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const textOf = (page) => fs.readFileSync(bundled(page), 'utf8');

function anchorsOf(page) {
  const headings = [...textOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

test('the commands of the README print what it shows', () => {
  runPage('README.md');
});

test('the README leads to every page', () => {
  expect(PAGES.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(['README.md', ...PAGES])('the links of %s lead somewhere', (page) => {
  const prose = textOf(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, '');
  for (const [link, file, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = file === '' ? page : path.join(path.dirname(page), file);
    expect(fs.existsSync(bundled(target)), link).toBe(true);
    if (anchor) expect(anchorsOf(target), link).toContain(anchor);
  }
});
