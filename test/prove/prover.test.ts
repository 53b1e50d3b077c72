// Propagators that are nearly right, each in a way that a careless prover would miss, and some that are right.
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadSource } from '../../src/elaborate/load.js';
import { Prover } from '../../src/prove/prover.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { Z3Pool } from '../../src/smt/pool.js';
import { bundled } from '../../src/support/paths.js';
import { NEEDS_Z3, RIGHT, WRONG } from '../cli/samples.js';
import { folderWith, idxprove } from '../support/cli.js';

const OPTIONS = { smt: true, timeoutSeconds: 600, jobs: 1 };
const rulebook = loadRulebook();
const shared = new Prover(rulebook, OPTIONS);
afterAll(() => shared.close());

function proved(source, prover = shared) {
  const { definitions, diagnostics } = loadSource(source, 'test.idx');
  expect(diagnostics).toEqual([]);
  const definition = definitions.at(-1);
  return prover.prove(definition, definition.propagators[0]);
}

const def = (parameters, propagator, checker, requires = 'true') =>
  `def P(${parameters}) {\nrequires { ${requires} }\npropagator {\n${propagator}\n}\nchecker { ${checker} } }`;

test.each([
  [
    'right on assignments only',
    def('vint X, vint Y', 'X in inf .. min(Y);', 'val(X) <= val(Y)'),
    { checking: 'proved', correct: 'refuted', monotonic: 'refuted' },
  ],
  [
    'wrong at one far value',
    def('vint X, int k', 'X in inf .. k; once(7 * k = 864197523) X in inf .. k - 1;', 'val(X) <= k'),
    { safe: 'proved', correct: 'refuted' },
  ],
  [
    'resting on a condition that its own body undoes',
    def('vint X', 'once(min(X) < 0) { X in 0 .. sup; X in inf .. 1 / min(X) + sup; }', 'val(X) >= 0'),
    { safe: 'refuted', correct: 'unknown' },
  ],
  [
    'safe only by an earlier instruction',
    def('int[] a, vint I', 'I in rng(a); I in {i in dom(I) : a[i] > 0};', 'val(I) memberOf rng(a) and a[val(I)] > 0'),
    { safe: 'proved', correct: 'proved', checking: 'proved' },
  ],
  [
    'unsafe on an empty array',
    def('vint[] X', 'X[0] in 0 .. sup;', 'val(X[0]) >= 0'),
    { safe: 'refuted', checking: 'unknown' },
  ],
  [
    'a call that does not establish what its callee requires',
    `def D(vint X, int k) { requires { k != 0 } propagator { X in {0}; } checker { val(X) = 0 } }
     ${def('vint X, int k', 'post(D(X, k));', 'val(X) = 0')}`,
    { safe: 'refuted' },
  ],
  [
    'correct without being monotonic',
    def('vint X, vint Y', 'once(max(X) != 5) X in inf .. max(Y);', 'val(X) <= val(Y)'),
    { correct: 'proved', monotonic: 'refuted', singletonComplete: 'refuted' },
  ],
  [
    'right only under its requires',
    def('vint X, vint Y', 'Y in min(X) * min(X) .. max(X) * max(X);', 'val(Y) = val(X) * val(X)', 'val(X) >= 0'),
    { correct: 'proved', checking: 'proved' },
  ],
  [
    'a constraint argument that is posted on a value that may not exist yet',
    def('cstr C, vint X, vint Y', 'post(C(X, val(Y)));', 'check(C(X, val(Y)))'),
    { safe: 'unknown', correct: 'unknown' },
  ],
  [
    'a constraint argument that is asked about a value that may not exist yet',
    def('cstr C, vint X, vint Y', 'once(not satisfiable(C(X, val(Y)))) fail;', 'check(C(X, val(Y)))'),
    { safe: 'unknown', correct: 'unknown' },
  ],
  [
    'a constraint argument that is posted once the value exists',
    def('cstr C, vint X, vint Y', 'once(ground(Y)) post(C(X, val(Y)));', 'check(C(X, val(Y)))'),
    { safe: 'proved', correct: 'proved', checking: 'proved' },
  ],
  [
    'wrong for some constraint arguments',
    def('cstr C, cstr D', 'once(satisfiable(C)) post(D);', 'not check(C) or check(D)'),
    { checking: 'proved', correct: 'refuted' },
  ],
])('%s', async (_, source, expected) => {
  const { verdicts } = await proved(source);
  const statuses = Object.keys(expected).map((property) => [property, verdicts[property].status]);
  expect(Object.fromEntries(statuses)).toEqual(expected);
});

test('a fault beyond any search is unknown, with the instruction that was left open', async () => {
  const source = def('vint[] X', 'once(card(rng(X)) > 1000000) fail;', 'true');
  const { verdicts } = await proved(source);
  expect(verdicts.correct).toMatchObject({ status: 'unknown', reason: expect.stringMatching(/^line 4, `once/) });
});

test.each([
  [def('vint X, int k', 'fail;', 'true', 'k < 0 and k > 0'), /nothing satisfies its `requires`/],
  [def('vint X', 'fail;', '2 * val(X) = 1'), /nothing satisfies its checker/],
  [def('vint X, int k', 'X in {k};', 'val(X) = k', '3 * k = 370370367'), /^$/],
])('what nothing satisfies gets a warning, and nothing else does', async (source, warning) => {
  expect((await proved(source)).warnings.join()).toMatch(warning);
});

test('where the Z3 worker dies the verdict is unknown, and the other propagators go on', async () => {
  const folder = folderWith({ 'worker.mjs': 'process.exit(1);' });
  const prover = Object.assign(new Prover(rulebook, OPTIONS), { pool: new Z3Pool(1, path.join(folder, 'worker.mjs')) });
  const [first, second] = await Promise.all([proved(NEEDS_Z3, prover), proved(RIGHT, prover)]);
  expect(first.verdicts.correct).toMatchObject({ status: 'unknown', reason: expect.stringContaining('worker died') });
  expect(first.interrupted).toBe(true);
  expect(second.verdicts.correct.status).toBe('proved');
});

test('verdicts and counterexamples depend neither on --jobs nor on other defs', () => {
  const folder = folderWith({ 'alone.idx': WRONG, 'among.idx': `${WRONG}${NEEDS_Z3}${RIGHT}` });
  const rows = (...args) => JSON.parse(idxprove([...args, '--json'], folder).stdout).propagators;
  const files = [bundled('corpus', 'element.idx'), 'among.idx'];
  const together = rows(...files, '--jobs', '1');
  expect(rows(...files, '--jobs', '3')).toEqual(together);
  const [alone] = JSON.parse(JSON.stringify(rows('alone.idx')).replaceAll('alone.idx', 'among.idx'));
  expect(together).toContainEqual(alone);
});
