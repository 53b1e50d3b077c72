import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadFile, loadSource } from '../../src/elaborate/load.js';
import { loadRuleSource } from '../../src/elaborate/rules.js';
import { formatDiagnostic, type Diagnostic } from '../../src/syntax/diagnostics.js';
import { folderWith } from '../support/cli.js';

/** `§` marks where the one error is. `words` are part of its message or hint. */
function expectError(load: (text: string, file: string) => { diagnostics: Diagnostic[] }, text: string, words: string) {
  const { diagnostics } = load(text.replace('§', ''), 'test');
  const before = text.slice(0, text.indexOf('§')).split('\n');
  expect(diagnostics).toMatchObject([{ line: before.length, column: before.at(-1)!.length + 1 }]);
  expect(`${diagnostics[0].message}; ${diagnostics[0].hint}`).toContain(words);
}

describe('in a propagator', () => {
  test.each([
    ['X in {1}§ }', '`;` is missing'],
    ['X in {1}§\nX in {2}; }', '`;` is missing'],
    ['X in {1 §2}; }', 'comma'],
    ['X in 1 .. §; }', 'expected an expression'],
    ['X in dom(X§; }', 'expected `)`'],
    ['once(k §== 1) fail; }', 'write `=`'],
    ['once(k §∈ s) fail; }', 'U+2208'],
    ['once(k §in s) fail; }', '`memberOf`'],
    ['once(0 < k §< 2) fail; }', 'do not chain'],
    ['once(true) fail; §else fail; }', 'no `else`'],
    ['X in {1 + §if true then 1 else 2}; }', 'parentheses'],
    ['int m §= 1; }', '`:=`'],
    ['int §mod := 1; }', 'reserved'],
    ['EQ(X, k)§; }', 'post('],
    ['§/* open }', 'never closed'],
    ['X in {§X + 1}; }', '`val(X)`'],
    ['X in §A[k]; }', '`dom(A[k])`'],
    ['X in §k; }', '`{k}`'],
    ['X in {§k > 0}; }', 'b2i'],
    ['forall(i in §A) fail; }', '`rng(A)`'],
    ['§k in s; }', 'only a decision variable'],
    ['X in dom(if true then §X else X); }', '`if` chooses between'],
    ['X in {if true then 1 else §s}; }', 'a set, but an integer'],
    ['X in §emtpyset; }', '`emptyset`'],
    ['X in {§cart(s)}; }', '`card`'],
    ['X in {§abs(1, 2)}; }', 'takes (int), not (int, int)'],
    ['X in {§sum(s)}; }', 'sum(i in s)(e)'],
    ['X in {§lower(k)}; }', 'no constraint or function `lower`'],
    ['X in {sum(i in s)(i) + §i}; }', '`i` is not defined'],
    ['int §M := 1; }', 'lowercase'],
    ['int §sup := 1; }', 'constant of the language'],
    ['int m := §nothing; X in {m}; X in {m + 1}; }', '`nothing` is not defined'],
    ['post(§EQ(X)); }', 'no `EQ` takes (vint)'],
    ['post(§EXCATLY(A, X, k)); }', '`EXACTLY`'],
    ['post(SUM(A, X), §bound); }', '`bounds`'],
    ['once(§EQ(X, k)) fail; }', '`check('],
    ['cstr C(vint V) := EQ(V, §v); }', '`v` is not defined'],
    ['cstr C(vint V) := EQ(V, k); post(§C(X, X)); }', 'takes (vint), not (vint, vint)'],
    ['cstr C := EQ(X, k); post(§COUNT(A, X, C, C)); }', 'must take (vint)'],
    ['once(§opposite(EQ(X, k), NEQ(X, k))) fail; }', 'only be used in a `requires`'],
    ['post(§T(X, A, k, s)); }', 'recursion'],
    ['X in 0§:5; }', '`l .. u`'],
    ['X in 1 .. 5§, 7 .. 9; }', '`union`'],
    ['X in s§, A[k] in s; }', 'ends with `;`'],
    ['X in {sum(i in s§, i)}; }', 'with one index'],
    ['X in {0§; 5}; }', 'commas'],
    ['X in {1} §if k > 0; }', '`once(b) X in s;`'],
    ['X§.min := 3; }', 'narrowed by `in`'],
    ['int t := 0; t §:= t + k; }', 'never changes'],
    ['int t := 0; t §+= k; }', 'never changes'],
    ['forall(i in s)§: fail; }', 'directly'],
    ['forall(i in s) §do X in s; }', 'directly'],
    ['forall(i, j §in s) fail; }', 'second `forall`'],
    ['once(k > 0) §-> fail; }', 'directly'],
    ['once(k /§= 0) fail; }', '`!=`'],
    ['once(k §~= 0) fail; }', '`!=`'],
    ['once(k > 0 §<=> k > 1) fail; }', '`(a) = (b)`'],
    ['once(entailed §EQ(X, k)) fail; }', '`entailed(EQ(...))`'],
    ['X in {sum(i §for i in s)}; }', 'index comes first'],
    ['X in {§mod(k, 2)}; }', '`a mod b`'],
    ['X in {§pow(k, 2)}; }', 'multiply'],
    ['X in {1 + §(k > 0)}; }', '`b2i(k > 0)`'],
    ['X in §[1, 5]; }', '`l .. u`'],
    ['X §<= k; }', 'X in inf .. e'],
    ['X §!= k; }', 'univ minus'],
    ['k §:= 3; }', '`int k := e;`'],
    ['§for (int i = 0; i < k; i++) fail; }', 'forall(i in s)'],
    ['§froall(i in s) fail; }', 'did you mean `forall`'],
    ['§onse(k > 0) { fail; } }', 'did you mean `once`'],
    ['§return false; }', 'returns nothing'],
    ['once §k > 0 { fail; } }', 'parentheses'],
    ['once(k > 0)§; fail; }', 'remove this `;`'],
    ['forall(i in rng(A)§, j in s) fail; }', 'second `forall`'],
    ['forall(i in rng(A) §where i > 0) fail; }', 'filter the set'],
    ['X in {v in dom(X) §| v > 0}; }', '{i in s : b}'],
    ['once(k > 0 §| k < 0) fail; }', 'write `or`'],
    ['X in 0 .. A§.length; }', 'card(rng(A))'],
    ['X in 0 .. 2§k; }', '`*`'],
    ['X in 0 .. k §div 2; }', 'floordiv'],
    ['X in 0 .. sum(i in s) §i; }', 'parentheses'],
    ['X in 0 .. §count(i in s)(i > 0); }', 'b2i'],
    ['X in 0 .. §ub(X); }', '`max(X)`'],
    ['X in 0 .. §infinity; }', '`sup`'],
    ['X in 0 .. §max; }', 'is a function'],
    ['X in 0 .. max(§A); }', '`max(i in rng(A))(max(A[i]))`'],
    ['X in {§1 .. 5}; }', 'no braces'],
    ['X in §min(X) + 1; }', '`{min(X) + 1}`'],
    ['X in §dom(X) and s; }', '`inter`'],
    ['§dom(X) in s; }', 'the variable itself'],
    ['{ int m := 1; } X in {§m}; }', 'end of its block'],
    ['post(§X = k); }', 'not a formula'],
    ['post(§ELSEWHERE(X)); }', 'include'],
    ['post(COUNT(A, X, §EQ(k), NEQ(k))); }', 'cstr C(vint V)'],
  ])('%s', (body, words) => {
    expectError(loadSource, `def T(vint X, vint[] A, int k, set s) { propagator { ${body} }`, words);
  });
});

describe('in a def', () => {
  test.each([
    ['def T(vint §x) { propagator { } }', 'uppercase'],
    ['def T(vint X, vint §X) { propagator { } }', 'declared twice'],
    ['def T(vint X§[]) { propagator { } }', '`vint[] X`'],
    ['def T(§var X) { propagator { } }', 'a type'],
    ['def T() { §propogator { } }', '`propagator`'],
    ['def T() { propagator { }§', 'expected `}`'],
    ['def T() { propagator { } checker { true§; } }', 'with no `;`'],
    ['def §T() { checker { true } }', 'no propagator'],
    ['def T() { propagator(a) { } propagator(§a) { } }', 'declared twice'],
    ['def T() { propagator { } checker { true } §checker { true } }', 'already'],
    ['def T() { propagator { } §requires { true } }', 'comes first'],
    ['def T(vint X) { propagator { } checker { §ground(X) } }', '`val` alone'],
    ['def T(vint X) { propagator { } checker { §entailed(EQ(X, 1)) } }', '`check`'],
    ['def T(vint X, cstr C) { propagator { post(C(X)); post(§C(X, X)); } }', 'elsewhere'],
    ['def T(int a) { propagator { } }\ndef §T(int b) { propagator { } }', 'line 1'],
    ['def U() { propagator { fail; } }\ndef T() { propagator { once(§check(U)) fail; } }', 'no checker'],
    ['def A() { propagator { post(B); } }\ndef B() { propagator { post(§A); } }', 'A calls B calls A'],
    [
      'def U(vint X, int k) { propagator { } } def U(int k, vint X) { propagator { } }\n' +
        'def T() { propagator { post(§U(1, 2)); } }',
      'could mean',
    ],
    ['include §"absent.idx";', 'no such file'],
    ['def T() {\n§2 propagator { } }', 'line number'],
    ['def T(int gr§ö) { propagator { } }', 'ASCII'],
    ['def T(§X) { propagator { } }', '`vint X`'],
    ['def T(cstr C§(vint V)) { propagator { } }', 'inferred'],
    ['def T(vint X) { §X in {1}; }', 'inside `propagator'],
    ['def T() { propagator §bounds { } }', '`propagator(bounds)`'],
    ['def T() { §include "a.idx"; propagator { } }', 'outside defs'],
    ['def T() { propagator { } }\n§checker { true }', '`}` too many'],
    ['def T() {\n  propagator {\n    once(true) {\n      fail;\n  }\n  §checker { true }\n}', '`{` on line 3'],
    ['def T() { propagator { } checker {\nreturn §true;\n} }', 'no `return`'],
    ['def T(set s) { propagator { } checker { §exists(i in s)(i > 0) } }', '`or(i in s)(b)`'],
    ['§import "a.idx";\ndef T() { propagator { post(THERE); } }', 'include "'],
    ['§#include "a.idx"', 'include "'],
    ['include §"linear.idx";', 'needs no `include`'],
    ['§% a comment', '`//`'],
    ['§-- a comment', '`//`'],
    ['§<<<<<<< HEAD', 'merge'],
    ['§Def T() { propagator { } }', 'small letters'],
    ['def T(§vset S) { propagator { } }', 'no set variables'],
    ['def T() { propagator(min§-only) { } }', 'ASCII'],
    ['def T() { propagator { } checker { true§, true } }', 'with `and`'],
  ])('%s', (text, words) => expectError(loadSource, text, words));
});

describe('in a rule', () => {
  test.each([
    ['rule r(int a): a + 0 => §true;', 'a boolean, but an integer'],
    ['rule r(int a, int b): a * 0 => §b;', 'left side'],
    ['rule r(int a): a => a when §a;', 'a boolean is needed'],
    ['rule r(int e(int)): §e + 0 => 0;', 'needs its indices'],
    ['rule r(int e(int)): §e(1, 2) => 0;', 'takes 1 index'],
    ['rule r(int a): a + 0 §-> a;', 'not part of the language'],
    ['rule r(int a): a + 0 => a§\nrule s(int a): a => a;', '`;` is missing'],
    ['rule r(int a): a / a => 1 §if a != 0;', '`when`'],
    ['rule r(int a): a / a => 1; §when a != 0;', 'nothing stands between'],
    ['rule r(int a): a + 0 §<=> a;', 'left => right'],
    ['rule r: §a + 0 => a;', 'declare it'],
    ['rule r(set s): §incresing(s) => true;', '`increasing`'],
  ])('%s', (text, words) => expectError(loadRuleSource, text, words));
});

test('one run reports many errors, and keeps the defs that have none', () => {
  const { definitions, diagnostics } = loadSource(
    `def SYNTAX(vint X) { propagator {
       X in {1}
       X in 1 .. ;
       X in {2} {3};
     } }
     def GOOD(vint X) { propagator { post(EQ(X, 1)); } }
     def TYPES(vint X) { propagator { X in X;
       X in Y; } checker { 1 } }
     def UNCLOSED(vint X) { propagator { fail; }
     def CALLER(vint X) { propagator { post(TYPES(X)); } }
     def LAST() { propagator { } }`,
    'test.idx',
  );
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 3, 4, 7, 8, 8, 9]);
  expect(definitions.map(({ name }) => name)).toEqual(['GOOD', 'LAST']);
});

test.each(['def EQ(vint X, int k) { propagator { X in ; } }', 'include "absent.idx";', 'include unquoted;'])(
  'the corpus does not stand in for what could not be read: %s',
  (broken) => {
    const { definitions, diagnostics } = loadSource(
      `${broken}\ndef T(vint X) { propagator { post(EQ(X, 1)); } }`,
      'a.idx',
    );
    expect(definitions).toEqual([]);
    expect(diagnostics).toMatchObject([{ line: 1 }]);
  },
);

test.each(['library', 'libary.idx'])('an include of "%s" names the file that is there', (name) => {
  const folder = folderWith({ 'a.idx': `include "${name}";`, 'library.idx': '' });
  expect(loadFile(path.join(folder, 'a.idx')).diagnostics).toMatchObject([{ hint: 'did you mean `library.idx`?' }]);
});

test('an include cycle is shown', () => {
  const folder = folderWith({
    'a.idx': 'include "b.idx";',
    'b.idx': 'include "c.idx";',
    'c.idx': '\ninclude "b.idx";',
  });
  const [b, c] = ['b.idx', 'c.idx'].map((name) => path.join(folder, name));
  expect(loadFile(path.join(folder, 'a.idx')).diagnostics).toMatchObject([
    { file: c, line: 2, message: `the includes form a cycle: ${b} -> ${c} -> ${b}` },
  ]);
});

test('a diagnostic puts its caret under the column, after tabs too', () => {
  const [diagnostic] = loadSource('def T(vint Left) {\n\tpropagator { Left in dom(Lfet); }\n}', 'a.idx').diagnostics;
  expect(formatDiagnostic(diagnostic).split('\n')).toEqual([
    'a.idx:2:27: error: `Lfet` is not defined',
    '  \tpropagator { Left in dom(Lfet); }',
    '  \t                         ^',
    '  hint: did you mean `Left`?',
  ]);
});

test('a very long line is cut around the error', () => {
  const [diagnostic] = loadSource(`${' '.repeat(5000)}?${' '.repeat(5000)}`, 'a.idx').diagnostics;
  const [, excerpt, caret] = formatDiagnostic(diagnostic).split('\n');
  expect(excerpt.length).toBeLessThan(140);
  expect(excerpt[caret.indexOf('^')]).toBe('?');
});
