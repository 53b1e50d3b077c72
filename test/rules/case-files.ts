// Reads the rule cases in cases/<family>/*.cases. An entry goes on over indented lines, and `//` starts a comment.
//
//   parameters vint X, int k            declares names for the cases below; integers and sets are finite
//   patterns int a, int e(int)          the same, but they may be infinite and may take indices
//   a + 0 ==> a by add_zero             input, result, and the rules or mechanisms that must fire
//   a < a + 1 ==> a < a + 1             `by` may be left out
import fs from 'node:fs';
import path from 'node:path';
import { parseTerm } from '../../src/elaborate/rules.js';
import { param } from '../../src/ir/term.js';
import { mapBottomUp } from '../../src/ir/traverse.js';
import { FAMILIES } from '../../src/rulebook/families.js';
import { bundled } from '../../src/support/paths.js';
import { findFiles } from '../../src/support/walk.js';
import { requestMechanism } from '../../src/transform/request.js';

export function termOf(text, { parameters = '', patterns = '' }) {
  const term = parseTerm(text, [parameters, patterns].filter(Boolean).join(', '), 'pattern');
  const names = parameters.split(',').map((declaration) => declaration.trim().split(' ').at(-1));
  const isParameter = (part) => part.op === 'pattern' && names.includes(part.name);
  return mapBottomUp(term, (part) => (isParameter(part) ? param(part.name, part.type) : part));
}

function casesIn(file, family) {
  const entries = fs.readFileSync(file, 'utf8').replace(/\/\/.*/g, '').split(/\n(?=\S)/);
  const declared = {};
  return entries.flatMap((lines) => {
    const entry = lines.replace(/\s+/g, ' ').trim();
    const declaration = /^(parameters|patterns)\b ?(.*)$/.exec(entry);
    if (declaration) declared[declaration[1]] = declaration[2];
    if (declaration || entry === '') return [];
    const parts = /^(.+) ==> (.+?)(?: by ([\w, ]+))?$/.exec(entry);
    if (!parts) throw new Error(`${file}: not a case: ${entry}`);
    const [, input, result, rules] = parts;
    const title = `${path.basename(file, '.cases')}: ${input}`;
    return [{ family, title, input, result, rules: rules?.split(/, ?/) ?? [], declared: { ...declared } }];
  });
}

/** What the transformation cases ask for each variable. */
const REQUESTS = {
  B: requestMechanism({ level: 'bounds', ground: [] }),
  V: requestMechanism({ level: 'value', ground: [] }),
  G: requestMechanism({ ground: ['G'] }),
  other: requestMechanism({ ground: [] }),
};

/** The options with which the product runs a family, where it gives any. */
export const OPTIONS = {
  transformation: {
    mechanisms: [{ ...REQUESTS.B, apply: (term) => (REQUESTS[term.args[0].name] ?? REQUESTS.other).apply(term) }],
  },
};

export const CASES = FAMILIES.flatMap((family) =>
  findFiles([bundled('test', 'rules', 'cases', family)], '.cases').files.flatMap((file) => casesIn(file, family)),
);
