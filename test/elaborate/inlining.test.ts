import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadFile, loadSource } from '../../src/elaborate/load.js';
import { mapBottomUp } from '../../src/ir/traverse.js';
import { printTerm } from '../../src/syntax/printer.js';
import { folderWith } from '../support/cli.js';

const LIBRARY = `
def IS(vint X, int k) { propagator(tell) { X in {k}; } propagator(idle) { } checker { val(X) = k } }
def IS(vint X, vint Y) { propagator { X in dom(Y); } checker { val(X) = val(Y) } }
def ISNT(vint X, int k) { propagator { X in univ minus {k}; } checker { val(X) != k } }
def UNDER(vint X, vint Y) { propagator { X in inf .. max(Y); once(ground(Y)) Y in dom(Y); } }
def SHARE(vint X, int k) { requires { val(X) >= k } propagator { X in dom(X) / k; } checker { val(X) / k = 1 } }
def EACH(vint[] X, cstr C) { propagator { forall(i in rng(X)) post(C(X[i])); } }
def FLIP(vint X, cstr C, cstr D) { requires { opposite(C, D) } propagator { once(not satisfiable(C(X))) post(D(X)); } }
def ZERO(vint X) { propagator { post(IS(X, 0)); } }
`.trim();

function lastDefinition(text: string) {
  const { definitions, diagnostics } = loadSource(`${LIBRARY}\n${text}`, 'test.idx');
  expect(diagnostics).toEqual([]);
  return definitions.at(-1)!;
}

function show({ propagators }: ReturnType<typeof lastDefinition>) {
  return printTerm(mapBottomUp(propagators[0].body, (term) => (term.op === 'site' ? term.args[1] : term)));
}

describe('a propagator is inlined', () => {
  test.each([
    ['a name is read afresh', 'int m := min(X); Y in m .. m;', 'Y in min(X) .. min(X);'],
    ['a name shadows', 'int k := k + 1; { int k := k * 2; X in {k}; } X in {k};', 'X in {(k + 1) * 2}; X in {k + 1};'],
    [
      'a name is not captured',
      'forall(i in s) { int m := i; X in {sum(i in s)(i - m)}; }',
      'forall(i in s) X in {sum(j in s)(j - i)};',
    ],
    [
      'an argument is not captured',
      'forall(i in s) { cstr C(vint V) := IS(V, i); post(EACH(A, C)); }',
      'forall(i in s) forall(j in rng(A)) A[j] in {i};',
    ],
    ['square brackets apply a constraint', 'cstr C(vint V) := IS(V, k); post(C[A[k]]);', 'A[k] in {k};'],
    ['overloads go by type', 'post(IS(X, k)); post(IS(X, Y));', 'X in {k}; X in dom(Y);'],
    ['a propagator is chosen by name', 'post(IS(X, k), idle);', 'do { }'],
    ['a propagator is chosen by position', 'post(IS(X, k), 1);', 'X in {k};'],
    [
      'an integer stands for a variable',
      'post(UNDER(X, k));',
      'X in inf .. k; once(true) once(not k memberOf {k}) fail;',
    ],
    ['integers stand for variables', 'post(EACH(w, ZERO));', 'forall(i in rng(w)) once(not w[i] memberOf {0}) fail;'],
    [
      'a full constraint has a name',
      'ctr C := IS(X, 1); once(entailed(C)) post(C);',
      'once(entailed(val(X) = 1)) X in {1};',
    ],
    ['a set operand may be an integer', 'X in k - s * 2 + min(s);', 'X in {k} - s * {2} + {min(s)};'],
    ['a product with infinity stays undefined', 'X in s * min(s);', 'X in s * {1 * min(s)};'],
    ['so it does if infinity is an argument', 'post(SHARE(X, sup));', 'need(sol(X) >= sup); X in dom(X) / {1 * sup};'],
    [
      "only the callee's own `val` speaks of solutions",
      'once(check(SHARE(X, val(Y)))) fail;',
      'once(given(sol(X) >= val(Y), check(val(X) / val(Y) = 1))) fail;',
    ],
    [
      '`opposite` compares checkers',
      'cstr C(vint V) := IS(V, k); cstr D(vint V) := ISNT(V, k); post(FLIP(X, C, D));',
      'need((?1 = k) != (?1 != k)); once(not satisfiable(val(X) = k)) X in univ minus {k};',
    ],
  ])('%s', (_, body, expected) => {
    const def = `def T(vint X, vint Y, vint[] A, int k, set s, int[] w) { propagator { ${body} } }`;
    expect(show(lastDefinition(def))).toBe(expected);
  });
});

test('an inlined instruction knows its line and the post that brought it', () => {
  const { sites } = lastDefinition('def T(vint X) { propagator {\n  post(ZERO(X));\n} }').propagators[0];
  const tell = sites.at(-1)!;
  expect([tell.line, tell.caller?.line, tell.caller?.caller?.line]).toEqual([1, 8, 10]);
  expect(tell.caller?.caller).toMatchObject({ column: 3, text: 'post(ZERO(X));' });
});

describe('a def without a checker', () => {
  test.each([
    ['cstr C := ISNT(Y, 2); post(ZERO(X)); post(C);', 'val(X) = 0 and val(Y) != 2'],
    ['post(SHARE(X, max(Y)));', 'given(val(X) >= val(Y), val(X) / val(Y) = 1)'],
    ['post(ZERO(X)); Y in {1};', undefined],
    ['once(true) post(ZERO(X));', undefined],
    ['post(ZERO(X)); post(UNDER(X, Y));', undefined],
    ['', undefined],
  ])('%s', (body, expected) => {
    const { checker } = lastDefinition(`def T(vint X, vint Y) { propagator { ${body} } }`);
    expect(checker && printTerm(checker)).toBe(expected);
  });
});

test('a `requires` speaks of assignments, on which bounds are values', () => {
  const text =
    'def T(vint X) { requires { min(X) > 0 and dom(X) subseteq 0 .. 5 and entailed(ZERO(X)) } propagator { } }';
  expect(printTerm(lastDefinition(text).requires)).toBe('val(X) > 0 and {val(X)} subseteq 0 .. 5 and val(X) = 0');
});

test('the signatures of constraint parameters follow from their uses', () => {
  const { parameters } = lastDefinition(`
    def T(vint[] X, cstr C, cstr D, cstr[] E, cstr F, cstr G) {
      requires { opposite(C, D) }
      propagator { post(EACH(X, C)); post(E[0](1, X)); post(E[1](X[0], X)); post(F); }
    }`);
  expect(parameters.slice(1).map(({ signature }) => signature)).toEqual([
    ['vint'],
    ['vint'],
    ['vint', 'vint[]'],
    [],
    [],
  ]);
});

test('a constraint parameter that is never used takes any constraint', () => {
  const text = 'def IGNORE(cstr C) { propagator { fail; } } def T() { propagator { post(IGNORE(ZERO)); } }';
  expect(show(lastDefinition(text))).toBe('fail;');
});

test('words of the grammar and of rule files are free as names', () => {
  const definition = lastDefinition(`
    def max(vint X, set values, int lower, int rule, int when, int do, int finite, int min, bool once, int def) {
      propagator(dom) { int at := min(X) + min; once(once) X in values + at + lower + rule + when + do + finite + def; }
      checker { true }
      propagator(val) { } propagator(minus) { } propagator() { }
    }`);
  expect(definition.propagators.map(({ name }) => name)).toEqual(['dom', 'val', 'minus', '4']);
});

test('the comment directly above a def is its own', () => {
  const commentOf = (text: string) => lastDefinition(`${text}def T() { propagator { } }`).comment;
  expect(commentOf('// Far.\n\n// One.\n// Two.\n')).toBe('One.\nTwo.');
  expect(commentOf('/**\n * Starred.\n */\n')).toBe('Starred.');
  expect(commentOf('def U() { propagator { } } // About U.\n')).toBe('');
});

describe('a name is looked up', () => {
  const def = (head: string, value: number) => `def ${head} { propagator { X in {${value}}; } checker { true } }\n`;
  const caller = (call: string) => `def T(vint X, vint[] A) { propagator { post(${call}); } }`;
  const meaning = (files: Record<string, string>) => {
    const { definitions, diagnostics } = loadFile(path.join(folderWith(files), 'main.idx'));
    expect(diagnostics).toEqual([]);
    return show(definitions.at(-1)!);
  };

  test('in the file, then its includes, then theirs, then the corpus', () => {
    const files = {
      'lib/near.idx': `include "far.idx";\n${def('NEQ(vint X, int k)', 2)}${def('EQ(vint X, int k)', 2)}`,
      'lib/far.idx': def('NEQ(vint X, int k)', 3) + def('FAR(vint X)', 3),
    };
    const main = `include "lib/near.idx"; include "lib/../lib/near.idx";\n${def('EQ(vint X, int k)', 1)}`;
    const calls = ['EQ(X, 9)', 'NEQ(X, 9)', 'FAR(X)', 'INSET(X, {9})'];
    const meanings = calls.map((call) => meaning({ ...files, 'main.idx': main + caller(call) }));
    expect(meanings).toEqual(['X in {1};', 'X in {2};', 'X in {3};', 'X in {9};']);
  });

  test('further out if no overload here fits', () => {
    expect(meaning({ 'main.idx': def('INSET(vint X)', 1) + caller('INSET(X, {9})') })).toBe('X in {9};');
  });

  test('here if an integer can stand for a variable', () => {
    expect(meaning({ 'main.idx': def('EQ(vint X, vint Y)', 1) + caller('EQ(X, 9)') })).toBe('X in {1};');
  });

  test('further out rather than in a def that would call itself', () => {
    expect(meaning({ 'main.idx': 'def EQ(vint X, vint Y) { propagator { post(EQ(X, 9)); } }' })).toBe('X in {9};');
  });

  test("from the callee's file, never the caller's", () => {
    const own = def('EQ(vint X, int k)', 77) + def('NEQ(vint X, int k)', 77) + def('COUNT(vint X)', 77);
    expect(meaning({ 'main.idx': own + caller('EXACTLY(A, X, 9)') })).toBe(
      meaning({ 'main.idx': caller('EXACTLY(A, X, 9)') }),
    );
  });
});
