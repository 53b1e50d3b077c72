// The argument alone, without the search that would refute these propagators first and so hide a wrong proof.
import { afterAll, expect, test } from 'vitest';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadSource } from '../../src/elaborate/load.js';
import { analysesBy } from '../../src/prove/analyses.js';
import { Argument } from '../../src/prove/argument.js';
import { Settler } from '../../src/prove/settler.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { Allowance, Z3Pool } from '../../src/smt/pool.js';
import { QUICK_STRATEGIES } from '../../src/smt/strategies.js';

const rulebook = loadRulebook();
const pool = new Z3Pool(1);
afterAll(() => pool.close());

const CALLEES = `
  def POSITIVE(vint X) { requires { val(X) > 0 } propagator { X in 5 .. sup; } checker { val(X) >= 5 } }
  def POSTING(vint X) { propagator { post(POSITIVE(X)); } }
  def TRUTH(bool b) { propagator { once(not b) fail; } checker { b } }
  def ABOVE(vint[] X, int k) {
    propagator { }
    checker { and(i in rng(X))(val(X[i]) > k and check(POSITIVE(X[i]))) }
  }`;

async function isShown(property, parameters, body) {
  const { definitions, diagnostics } = loadSource(`def P(${parameters}) { ${body} } ${CALLEES}`, 'test.idx');
  expect(diagnostics).toEqual([]);
  const [definition] = definitions;
  const settler = new Settler(rulebook, pool, new Allowance(600));
  settler.strategies = QUICK_STRATEGIES;
  const argument = new Argument(
    guardPropagator(definition, definition.propagators[0], rulebook),
    analysesBy((family, start) => rulebook.rewrite(family, start).term),
    (obligation, means) => settler.settle(obligation, means),
  );
  return (await argument.prove(property)).shown;
}

// Each row has a gap, `$`. The property is false with the first filling and true with the second.
test.each([
  [
    'a loop over a set that is infinite for long arrays',
    ['safe', 'vint[] X', 'propagator { forall(i in 0 .. (if card(rng(X)) > 1000 then $ else 0)) once(i < 0) fail; }'],
    ['sup', '5'],
  ],
  [
    'a loop over a complement',
    ['safe', 'vint X, set s', 'propagator { forall(i in $ minus dom(X)) X in univ minus {i}; }'],
    ['univ', 's'],
  ],
  [
    'a posted argument that the callee may move',
    ['correct', 'cstr C, vint X', 'propagator { once($ = 0) post(C(X, min(X))); } checker { check(C(X, 0)) }'],
    ['min(X)', 'min(X) >= 0 and max(X)'],
  ],
  [
    'a posted argument that the callee may make undefined',
    ['safe', 'cstr C, vint X, vint Y', 'propagator { once($ min(X) != 0) post(C(Y, 10 / min(X))); }'],
    ['', 'ground(X) and'],
  ],
  [
    'a posted variable whose index the callee may move',
    ['safe', 'cstr C, vint[] A, vint I', 'propagator { once($ min(I) memberOf rng(A)) post(C(A[min(I)])); }'],
    ['', 'ground(I) and'],
  ],
  [
    'a constraint argument applied to an infinite set',
    ['safe', 'cstr C, vint X', 'propagator { post(C(X, 0 .. $)); }'],
    ['sup', '5'],
  ],
  [
    'a constraint argument applied to the minimum of an empty set',
    ['safe', 'cstr C, vint X, set s', 'propagator { once(entailed(C(X, min($)))) fail; }'],
    ['s', 's union {0}'],
  ],
  [
    'a check that need not wait for its argument',
    [
      'correct',
      'cstr C, vint X, vint Y',
      'propagator { once(check(C(X))) Y in {$(X)}; } checker { check(C(X)) implies val(Y) = val(X) }',
    ],
    ['min', 'val'],
  ],
  [
    'an opposite constraint that has a variable more to wait for',
    [
      'correct',
      'cstr C, cstr D',
      'requires { opposite(C, D) } propagator { once($ not check(D) and not entailed(C)) fail; } checker { true }',
    ],
    ['', 'ground(C) and'],
  ],
  ...['check', 'entailed', 'satisfiable'].map((question) => [
    `the requires of a call within a checker that is asked by ${question}`,
    ['safe', 'vint X', `propagator { X in $ .. sup; once(${question}(POSTING(X))) fail; }`],
    ['0', '1'],
  ]),
  [
    'the requires of a call within an argument of a check',
    ['safe', 'vint X', 'propagator { X in $ .. sup; once(check(TRUTH(check(POSITIVE(X))))) fail; }'],
    ['0', '1'],
  ],
  [
    'the requires of a call that a test in the checker protects',
    ['safe', 'vint[] X', 'propagator { once(entailed(ABOVE(X, $))) fail; }'],
    ['-1', '0'],
  ],
])('%s', async (_, [property, parameters, body], [wrong, right]) => {
  expect(await isShown(property, parameters, body.replace('$', wrong))).toBe(false);
  expect(await isShown(property, parameters, body.replace('$', right))).toBe(true);
});
