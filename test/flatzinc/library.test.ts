// Each global of minizinc/lib against the standard library's decomposition, as it stands and reified.
import fs from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { PREDICATES } from '../../src/flatzinc/predicates/index.js';
import { bundled } from '../../src/support/paths.js';
import { version } from '../../src/support/version.js';
import { folderWith, idxprove } from '../support/cli.js';
import { minizinc, NATIVE } from '../support/minizinc.js';
import { needs } from '../support/tools.js';
import { solveText } from './run.js';

const LIBRARY = bundled('minizinc', 'lib');
const DECLARATIONS = {
  x: 'array[2..4] of var 0..3: x',
  y: 'array[0..2] of var 2..4: y',
  d: 'array[2..4] of var 0..1: d',
  b: 'array[1..4] of var bool: b',
  n: 'var 0..3: n',
};

/** By the file of the library that it reaches, a use of each global. */
const USES = {
  all_different_int: 'all_different(x)',
  alldifferent_except_0: 'alldifferent_except_0(x)',
  all_equal_int: 'all_equal(x)',
  among: 'among(n, x, {0, 2})',
  bin_packing_capa: 'bin_packing_capa(array1d(2..3, [4, 3]), y, array1d(0..2, [1, 2, 3]))',
  bin_packing_load: 'bin_packing_load(x, y, array1d(0..2, [1, 2, 0]))',
  count_eq: 'count_eq(x, n, 2) /\\ count_eq(x, 1, d[2])',
  cumulative: 'cumulative(x, array1d(2..4, [2, 1, d[4]]), array1d(2..4, [1, 2, d[2]]), n)',
  decreasing_int: 'decreasing(x)',
  disjunctive: 'disjunctive(x, d)',
  disjunctive_strict: 'disjunctive_strict([x[2], x[3], x[4]], [2, 0, n])',
  global_cardinality_low_up: 'global_cardinality(x, [0, 2], [1, 0], [2, 1])',
  increasing_int: 'increasing(x)',
  inverse: 'inverse(x, y)',
  lex_less_bool: 'lex_less(b[1..2], b[3..4])',
  lex_less_int: 'lex_less(x[2..3], d) /\\ lex_less(d, [1, n])',
  lex_lesseq_bool: 'lex_lesseq(b[1..2], b[3..4])',
  lex_lesseq_int: 'lex_lesseq(x[2..3], d) /\\ lex_lesseq(d, [1, n])',
  member_int: 'member(x, n)',
  regular: 'regular(x, 3, 2, [| 2, 1 | 0, 3 | 3, 1 |], 1, {1, 3})',
  sliding_sum: 'sliding_sum(2, 4, 2, x)',
  table_bool: 'table(b[1..2], [| true, false | false, false |])',
  table_int: 'table([n, x[2]], [| 0, 1 | 2, 2 | 3, 7 |])',
  value_precede_int: 'value_precede(2, 1, x)',
};

/** The standard library cannot reify these, for any solver. */
const NOT_REIFIABLE = ['regular', 'table_bool', 'value_precede_int'];

test('every file of the library has a use here, and every predicate that it declares is known', () => {
  const files = fs.readdirSync(LIBRARY).filter((name) => /^fzn_.*(?<!_reif)\.mzn$/.test(name));
  expect(files.sort()).toEqual(Object.keys(USES).map((name) => `fzn_${name}.mzn`).sort());
  const declared = fs.readFileSync(`${LIBRARY}/idxprove.mzn`, 'utf8').match(/(?<=^predicate )\w+(?=\([^)]*\);)/gm);
  expect(declared).toEqual(PREDICATES.map(({ name }) => name).filter((name) => name.startsWith('idxprove_')));
});

test('`idxprove minizinc` says where the configuration and the library are', () => {
  const config = idxprove(['minizinc', '--config']).stdout.trim();
  expect(JSON.parse(fs.readFileSync(config, 'utf8'))).toMatchObject({ version: version(), mznlib: 'lib' });
  expect(idxprove(['minizinc', '--library']).stdout).toBe(`${LIBRARY}\n`);
  expect(idxprove(['minizinc']).stdout).toBe(`configuration  ${config}\nlibrary        ${LIBRARY}\n`);
});

describe('a global has the solutions of its decomposition', () => {
  beforeEach((context) => needs('MiniZinc', context));

  test('cumulative, over a time too long to walk', () => {
    const use = 'cumulative([10000 * s | s in x], [20000, 10000, 30000 * d[4]], [1, 2, d[2]], n)';
    const own = flatten(use, `constraint ${use}`, NATIVE);
    const short = flatten(use, `constraint ${use.replaceAll('0000', '')}`, NATIVE);
    expect([own, short].map((text) => /^constraint idxprove_/m.test(text))).toEqual([false, true]);
    expect(solutions(own)).toEqual(solutions(short));
  });

  const flatten = (use: string, constraint: string, library: string[]) => {
    const declared = Object.entries(DECLARATIONS).filter(([name]) => new RegExp(`\\b${name}\\b`).test(use));
    const items = ['include "globals.mzn"', ...declared.map(([, text]) => text), 'var bool: holds', constraint];
    const folder = folderWith({ 'model.mzn': `${items.join(';\n')};` });
    return minizinc([...library, '--compile', '--no-output-ozn', '--output-fzn-to-stdout', 'model.mzn'], folder);
  };
  const solutions = (text: string) => solveText(text, { all: true }).solutions.sort();

  test.each(Object.entries(USES))('%s', (name, use) => {
    const own = flatten(use, `constraint holds /\\ ${use}`, NATIVE);
    const standard = solutions(flatten(use, `constraint holds /\\ ${use}`, [...NATIVE, '-G', 'std']));
    expect(own).toMatch(/^constraint idxprove_/m);
    expect(standard.length).toBeGreaterThan(0);
    expect(solutions(own)).toEqual(standard);
    if (NOT_REIFIABLE.includes(name)) return;
    const reified = solutions(flatten(use, `constraint holds <-> (${use})`, NATIVE));
    expect(reified.filter((solution) => solution.includes('holds = true'))).toHaveLength(standard.length);
    expect(reified.length).toBeGreaterThan(standard.length);
  });
});
