// Sums of the kinds that the lemmas speak of, over the parameters of `randomStore`.
import { parseTerm } from '../../src/elaborate/rules.js';
import { make, num } from '../../src/ir/term.js';

export const read = (text) => parseTerm(text, 'int m, int n, set chosen, vint Y, vint[] A, int[] w', 'param');

export const SUMS = [
  'sum(i in rng(A))(sol(A[i]))',
  'sum(i in rng(A))(min(A[i]))',
  'sum(i in rng(A) minus {m})(max(A[i]))',
  'sum(i in rng(A))(n * sol(A[i]) - 2 * min(A[i]) + 3)',
  'sum(i in rng(A) inter rng(w))(w[i] * sol(A[i]))',
  'sum(i in 1 .. card(rng(A)) - 1)(sol(A[i]) - sol(A[i - 1]))',
  'sum(i in 0 .. card(rng(w)) - 2)(w[i + 1])',
  'sum(i in rng(A))(b2i(sol(A[i]) memberOf chosen))',
  'card({i in rng(A) : m <= sol(A[i])})',
  'card({i in rng(A) : i != n})',
  'card(union(i in rng(A))(dom(A[i])))',
  'card(union(i in rng(A))({sol(A[i])}))',
  'card(dom(Y))',
  'card(chosen)',
  'sum(v in chosen)(v)',
  'sum(v in chosen)(sum(i in rng(A))(b2i(sol(A[i]) = v)))',
  'sum(v in m .. n)(sum(i in rng(A) inter rng(w))(if sol(A[i]) = v then w[i] else 0))',
].map(read);

const OTHERS = [
  'and(i in rng(A))(and(j in rng(A))(i = j or sol(A[i]) != sol(A[j])))',
  'and(i in 1 .. card(rng(A)) - 1)(sol(A[i - 1]) <= sol(A[i]))',
  'm memberOf sum(i in rng(A))(dom(A[i]))',
].map(read);

export const SUM_FORMULAS = [
  ...SUMS.flatMap((sum, at) => SUMS.slice(at + 1, at + 4).map((other) => make('le', sum, other))),
  ...SUMS.flatMap((sum) => [0, 1, 2].map((value) => make('eq', sum, num(value)))),
  ...OTHERS.flatMap((formula) => Array.from({ length: 6 }, () => formula)),
];
