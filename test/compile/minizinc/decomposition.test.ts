// The MiniZinc form of a checker, against the reference interpreter on every assignment of a small store.
import { beforeEach, describe, expect, test } from 'vitest';
import { decompose } from '../../../src/compile/targets/minizinc/decomposition.js';
import { HELPERS } from '../../../src/compile/targets/minizinc/helpers.js';
import { parseTerm } from '../../../src/elaborate/rules.js';
import { Undefined } from '../../../src/semantics/errors.js';
import { evaluate } from '../../../src/semantics/evaluate.js';
import { IntSet } from '../../../src/semantics/int-set.js';
import { Variable } from '../../../src/semantics/store.js';
import { Random } from '../../../src/support/random.js';
import { folderWith } from '../../support/cli.js';
import { GECODE, minizinc } from '../../support/minizinc.js';
import { needs } from '../../support/tools.js';

const PARAMETERS = 'vint X, vint Y, vint[] A, vint[] E, int k, int[] w, set s, set[] t, bool b, bool[] f';
const NAMES = new Map([...'XYAEkwstbf'].map((name) => [name, name]));
const MODEL = `
var -2..2: X; var {-3, 0, 1, 2}: Y; array[5..6] of var 0..1: A; array[1..0] of var 0..1: E;
int: k = -2; array[int] of int: w = [3, 0, -1]; set of int: s = {-1, 1, 2};
array[int] of set of int: t = [{0, 2}, {}, -2..-1]; bool: b = true; array[int] of bool: f = [false, true];`;
const ASSIGNMENTS = 5 * 4 * 2 * 2;

const set = (...values) => IntSet.of(values.map(BigInt));
const VALUES = new Map(
  Object.entries({
    ...{ X: new Variable(0), Y: new Variable(1), A: [new Variable(2), new Variable(3)], E: [] },
    ...{ k: -2n, w: [3n, 0n, -1n], s: set(-1, 1, 2), t: [set(0, 2), set(), set(-2, -1)], b: true, f: [false, true] },
  }),
);

/** Gives how many values were defined, and so could be compared. */
function compare(formulas: string[]): number {
  const terms = formulas.map((formula) => parseTerm(formula, PARAMETERS, 'param'));
  const truths = terms.map((term) => decompose(term, NAMES)).join(',\n');
  const model = `${HELPERS}${MODEL}
    array[1..${terms.length}] of var bool: truth; constraint truth = [${truths}];
    output [show([X, Y] ++ array1d(A) ++ [bool2int(each) | each in truth])];`;
  const output = minizinc([...GECODE, '-a', '--non-unique', 'model.mzn'], folderWith({ 'model.mzn': model }));
  const rows = output.split('\n').filter((line) => line.startsWith('[')).map((line) => JSON.parse(line));
  // Undefined operations must neither lose an assignment nor leave its truth open.
  expect(rows).toHaveLength(ASSIGNMENTS);

  let compared = 0;
  for (const row of rows) {
    const store = { values: VALUES, domains: row.slice(0, 4).map((value) => set(value)) };
    terms.forEach((term, position) => {
      try {
        const truth = evaluate(term, store);
        expect(row[4 + position] === 1, `${formulas[position]} on ${row.slice(0, 4)}`).toBe(truth);
        compared++;
      } catch (error) {
        if (!(error instanceof Undefined)) throw error;
      }
    });
  }
  return compared;
}

// `I`, `B` and `S` stand for an integer, a boolean and a set, `F` for a finite set, and `#` for a new index.
const LEAVES = {
  I: ['val(X)', 'val(Y)', 'val(X)', 'val(Y)', 'val(A[0])', 'k', '0', '1', '2', 'inf', 'sup'],
  B: ['b', 'f[0]', 'val(A[1]) = 1', 'val(X) < val(Y)'],
  F: ['s', 'rng(A)', 'rng(E)', 'rng(w)', '{val(X)}', '0 .. val(Y)', 't[0]', 'emptyset'],
  S: ['univ', 'inf .. val(X)', 'val(Y) .. sup', 's', '{val(Y)}'],
};
const FORMS = {
  I: `I + I; I - I; -I; I * I; I / I; I mod I; floordiv(I, I); ceildiv(I, I); abs(I); min(I, I); max(I, I); b2i(B);
    card(F); min(S); max(S); sum(# in F)(I); min(# in F)(I); max(# in F)(I); if B then I else I; w[I]; val(A[I])`,
  B: `not B; B and B; B or B; B implies B; B = B; B != B; I = I; I != I; I < I; I <= I; I > I; I >= I; I memberOf S;
    I memberOf F; S subseteq S; S = S; F != S; and(# in F)(B); or(# in F)(B); if B then B else B; f[I]`,
  F: `{I, I}; {# in F : B}; F union F; F inter S; F minus S; -F; F + F; F - I; F * F; F / F; F mod F; t[I];
    union(# in F)(F); sum(# in F)(F); if B then F else F`,
  S: `I .. I; S union S; S inter S; S minus S; -S; S + S; S - F; union(# in F)(S); inter(# in F)(S); F;
    if B then S else S`,
};

function randomFormula(random: Random, type = 'B', depth = 3, indices: string[] = []): string {
  if (depth === 0) return random.pick(type === 'I' && indices[0] && random.chance(0.5) ? indices : LEAVES[type]);
  const index = `i${indices.length}`;
  const form = random.pick<string>(FORMS[type].split(';')).trim();
  const operand = (hole, offset) => {
    const isBound = form.includes('#') && offset > form.indexOf('# in F') + '# in '.length;
    const inner = isBound ? [...indices, index] : indices;
    return `(${randomFormula(random, hole, random.chance(0.7) ? depth - 1 : 0, inner)})`;
  };
  return form.replace(/\b[IBFS]\b/g, operand).replace('#', index);
}

describe('a checker as a MiniZinc formula', () => {
  beforeEach((context) => needs('MiniZinc', context));

  test('keeps the meaning of division, indices, infinities and short circuit', () => {
    const formulas = [
      'val(Y) = 0 or val(X) / val(Y) = -1',
      'not (val(Y) != 0 and val(X) mod val(Y) < 0)',
      'val(Y) != 0 implies floordiv(val(X), val(Y)) < ceildiv(val(X), val(Y))',
      'val(Y) != 0 implies floordiv(val(X), val(Y)) = -1',
      'if val(X) memberOf rng(A) then val(A[val(X)]) = 1 else true',
      'not val(X) memberOf rng(E) or val(E[val(X)]) = 0',
      'not val(Y) memberOf rng(t) or val(X) memberOf t[val(Y)]',
      'w[1] = 0 or val(X) / w[1] = w[7]',
      'max(i in rng(E))(val(E[i])) < val(X)',
      'min(i in {j in rng(A) : val(A[j]) = 1})(i) = sup',
      'sum(i in 0 .. val(Y))(w[i]) = val(X)',
      'card(union(i in rng(A))({val(A[i])}) union {val(X)}) = 2',
      'val(X) memberOf sum(i in rng(A))({0, val(A[i]) * val(Y)})',
      'min(univ minus (inf .. val(X))) = val(Y)',
      'sum(i in 0 .. 1)(b2i(val(X) < val(Y))) != 3',
      '(0 .. sup) subseteq (val(X) .. sup) + val(Y)',
    ];
    expect(compare(formulas)).toBe(formulas.length * ASSIGNMENTS);
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7])('on random formulas, seed %i', (seed) => {
    const random = new Random(seed);
    const formulas = Array.from({ length: 40 }, () => randomFormula(random));
    expect(compare(formulas)).toBeGreaterThan((formulas.length * ASSIGNMENTS) / 2);
  });
});
