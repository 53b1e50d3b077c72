import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadFile } from '../../src/elaborate/load.js';
import { loadRuleFile } from '../../src/elaborate/rules.js';
import { printDefinition, printTerm } from '../../src/syntax/printer.js';
import { folderWith } from '../support/cli.js';

const IDX = `// Größe, café
def GAP(vint X, vint Y, int k) {
  propagator { once(satisfiable(NEQ(X, k))) X in inf .. max(Y) - 2 * k; }
  checker { val(X) <= val(Y) - 2 * k and k != 0 and k >= -1 }
}
`;
const RULES = `// Größe, café
rule flip(int a, int b):
  a - 2 * b <= 0 => 2 * b >= a when a != inf;
`;

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const swap = (pairs: Record<string, string>) => (text: string) =>
  Object.entries(pairs).reduce((result, [ascii, typeset]) => result.replaceAll(ascii, typeset), text);

const FORMS: Record<string, (text: string) => string | Buffer> = {
  CRLF: swap({ '\n': '\r\n' }),
  CR: swap({ '\n': '\r' }),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  tabs: swap({ '  ': '\t' }),
  'no final newline': (text) => text.trimEnd(),
  'typeset signs': swap({ '=>': '⇒', '<=': '≤', '>=': '≥', '!=': '≠', '-': '−', '*': '∗' }),
  'no-break and zero-width spaces': swap({ ' ': '\u00a0', '(': '(\u200b' }),
  ligatures: swap({ fi: 'ﬁ', fl: 'ﬂ' }),
  'line numbers': (text) => text.replace(/^(?=.)/gm, (_, at) => `${text.slice(0, at).split('\n').length + 7}  `),
};

function read(name: string, content: string | Buffer) {
  const file = path.join(folderWith({ [`my files/${name}`]: content }), 'my files', name);
  if (name.endsWith('.idx')) {
    const { definitions, diagnostics } = loadFile(file);
    return { diagnostics, items: definitions.map((each) => [each.propagators[0].line, printDefinition(each)]) };
  }
  const { rules, diagnostics } = loadRuleFile(file);
  const items = rules.map(({ name, line, comment, left, right, condition }) => [
    [name, line, comment],
    [left, right, condition].map(printTerm),
  ]);
  return { diagnostics, items };
}

describe.each([
  ['a b.idx', IDX],
  ['a b.rules', RULES],
])('%s', (name, clean) => {
  test.each(Object.keys(FORMS))('reads the same with %s', (form) => {
    const { items } = read(name, clean);
    expect(items).toHaveLength(1);
    expect(read(name, FORMS[form](clean))).toEqual({ diagnostics: [], items });
  });

  test('a binary file is called that', () => {
    const { diagnostics } = read(name, Buffer.from('PK\u0003\u0004\0\0\0'));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('not a text file') }]);
  });
});

test('several listings, each numbered from 1, can be pasted into one file', () => {
  const listing = (name: string) => `1 def ${name}(vint X) {\n2   propagator { X in {\n3     7 }; }\n4 }\n`;
  const { diagnostics, items } = read('a.idx', listing('A') + listing('B'));
  expect(diagnostics).toEqual([]);
  expect(items.map(([, text]) => text)).toEqual(Array(2).fill(expect.stringContaining('X in {7};')));
});

test.each(['"my lib/é – copy.idx"', '"my lib\\é – copy.idx"', '“my lib/plain.idx”'])('include %s', (written) => {
  const main = `include ${written};\ndef T(vint X) { propagator { post(GAP(X, X, 1)); } }`;
  const folder = folderWith({ 'main.idx': main, 'my lib/é – copy.idx': IDX, 'my lib/plain.idx': IDX });
  expect(loadFile(path.join(folder, 'main.idx'))).toMatchObject({ definitions: [{ name: 'T' }], diagnostics: [] });
});
