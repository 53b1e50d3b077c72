import fs from 'node:fs';
import { expect, test } from 'vitest';
import { loadSource } from '../../src/elaborate/load.js';
import { loadRuleSource } from '../../src/elaborate/rules.js';
import { bundled } from '../../src/support/paths.js';
import { Random } from '../../src/support/random.js';
import { findFiles } from '../../src/support/walk.js';
import { formatDiagnostic } from '../../src/syntax/diagnostics.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1500);
const ODD = [
  '/*',
  '*/',
  '//',
  '"',
  '\n',
  '\u0001',
  '≤',
  'é',
  '😀',
  '\ud800',
  '__proto__',
  'constructor',
  'do',
  '[]',
  '',
];
const WORD = /\w+|:=|=>|\.\.|[<>!]=|\S/g;

function samples(folder: string, extension: string, opener: RegExp): string[][] {
  const texts = findFiles([bundled(folder)], extension).files.map((file) => fs.readFileSync(file, 'utf8'));
  return texts
    .flatMap((text) =>
      text
        .replace(/\/\/.*/g, '')
        .split(opener)
        .slice(1),
    )
    .map((item) => item.match(WORD)!);
}

/** Swapping a word for one of its own kind mostly keeps the syntax, and so reaches the type checker. */
function mutate(random: Random, words: string[], all: string[][]): string[] {
  const position = random.between(0, words.length - 1);
  const donor = random.pick([words, random.pick(all)]);
  const kindOf = (word = '') => [/^[A-Z]/, /^\w/, /^[-+*/<>=!]/].findIndex((kind) => kind.test(word));
  const alike = donor.filter((word) => kindOf(word) === kindOf(words[position]));
  if (random.chance(0.7) && kindOf(words[position]) >= 0) return words.toSpliced(position, 1, random.pick(alike) ?? '');
  const start = random.between(0, donor.length - 1);
  const inserted = random.chance(0.3) ? [random.pick(ODD)] : donor.slice(start, start + random.between(0, 4));
  return words.toSpliced(position, random.pick([0, 1, 3, words.length]), ...inserted);
}

test.each([
  ['.idx', samples('corpus', '.idx', /^(?=def )/m), loadSource],
  ['.rules', samples('rules', '.rules', /^(?=rule )/m), loadRuleSource],
])('a damaged %s file gives a result or a diagnostic', (_, all, load) => {
  const random = new Random(8);
  let accepted = 0;
  for (let round = 0; round < ROUNDS; round++) {
    let words = random.pick(all);
    for (let edits = random.between(1, 2); edits > 0; edits--) words = mutate(random, words, all);
    const text = words.join(' ');
    let loaded;
    try {
      loaded = load(text, 'fuzz');
    } catch (error) {
      throw new Error(text, { cause: error });
    }
    const results = 'rules' in loaded ? loaded.rules : loaded.definitions;
    if (/^(def|rule) /.test(text)) expect(results.length + loaded.diagnostics.length, text).toBeGreaterThan(0);
    for (const diagnostic of loaded.diagnostics) {
      expect(formatDiagnostic(diagnostic), text).toMatch(/^fuzz:\d+:\d+: error: (?!.*(undefined|\[object))/);
    }
    accepted += results.length;
  }
  expect(accepted).toBeGreaterThan(ROUNDS / 50);
  expect(accepted).toBeLessThan(ROUNDS / 2);
});
