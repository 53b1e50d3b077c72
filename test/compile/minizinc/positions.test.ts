import { expect, test } from 'vitest';
import { positionParameters } from '../../../src/compile/targets/minizinc/positions.js';
import { loadSource } from '../../../src/elaborate/load.js';

test.each([
  ['val(X[val(P)]) = k', { P: 'X' }],
  ['w[k] = val(P)', { k: 'w' }],
  ['val(P) memberOf rng(X)', { P: 'X' }],
  ['and(i in rng(X))(w[val(X[i])] > 0)', { X: 'w' }],
  ['and(i in rng(w))(val(X[w[i]]) > 0)', { w: 'X' }],
  ['or(i in rng(X) minus {0})(i = val(P) and val(X[i]) = k)', { P: 'X' }],
  ['val(P) = min(i in {j in rng(X) : val(X[j]) > 0})(i)', { P: 'X' }],
  ['and(i in s)(val(X[i]) = k)', { s: 'X' }],
  ['s subseteq rng(w)', { s: 'w' }],
  ['val(X[val(P) - 1]) = k', {}],
  ['and(i in rng(X))(i < k or val(X[i - k]) < val(X[i]))', {}],
  ['sum(i in 0 .. val(P) - 1)(val(X[i])) = card(rng(X))', {}],
  ['and(i in rng(X))(or(j in s)(val(X[i]) = j))', {}],
])('the positions of %s', (checker, expected) => {
  const source = `def C(vint[] X, vint P, int k, int[] w, set s) { propagator { } checker { ${checker} } }`;
  const { definitions, diagnostics } = loadSource(source, 'c.idx');
  expect(diagnostics).toEqual([]);
  expect(Object.fromEntries(positionParameters(definitions[0]))).toEqual(expected);
});
