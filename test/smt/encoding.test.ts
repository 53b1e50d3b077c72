// The encoding and the lemmas are trusted. So what holds in some store must never be found unsatisfiable.
import { afterAll, expect, test } from 'vitest';
import { parseTerm } from '../../src/elaborate/rules.js';
import { not } from '../../src/ir/logic.js';
import { FALSE } from '../../src/ir/term.js';
import { subterms } from '../../src/ir/traverse.js';
import { Undefined } from '../../src/semantics/errors.js';
import { evaluate } from '../../src/semantics/evaluate.js';
import { decide } from '../../src/smt/decide.js';
import { Z3Pool } from '../../src/smt/pool.js';
import { STRATEGIES } from '../../src/smt/strategies.js';
import { Random } from '../../src/support/random.js';
import { printTerm } from '../../src/syntax/printer.js';
import { LINEAR_SHAPES, OTHER_SHAPES, randomStore, randomTerm } from '../rulebook/random-terms.js';
import { pinned } from './pinning.js';
import { SUM_FORMULAS } from './sums.js';

const ROUNDS = Number(process.env.IDXPROVE_TEST_ROUNDS ?? 1);
const pool = new Z3Pool(1);
afterAll(() => pool.close());

/** The formula or its negation, whichever the interpreter finds true. */
function truthIn(store, formula) {
  try {
    return evaluate(formula, store, store.setting) ? formula : not(formula);
  } catch (error) {
    if (error instanceof Undefined) return undefined;
    throw error;
  }
}

async function isRefuted(facts, store, strategy) {
  const names = subterms(...facts).map(({ name }) => name);
  const claim = { hypotheses: [...pinned(store, names), ...facts], goal: FALSE };
  const brief = { ...strategy, parameters: { ...strategy.parameters, rlimit: 100_000 } };
  return (await decide(pool, claim, { strategies: [brief] })).valid;
}

/** Gives the share of false formulas that Z3 refutes, which shows that the test can fail. */
async function compare(random, formula, strategies, count) {
  let [falsehoods, refuted] = [0, 0];
  for (let round = 0; round < count * ROUNDS; round++) {
    const store = randomStore(random);
    const strategy = strategies[round % strategies.length];
    const truths = Array.from({ length: 3 }, () => truthIn(store, formula())).filter(Boolean);
    if (await isRefuted(truths, store, strategy)) expect.fail(`${strategy.name}: ${truths.map(printTerm).join('\n')}`);
    if (truths.length === 0 || round % 3 > 0) continue;
    falsehoods++;
    refuted += Number(await isRefuted([not(truths[0])], store, strategy));
  }
  return refuted / falsehoods;
}

test('no strategy refutes random formulas that hold in a store', async () => {
  const random = new Random(1);
  const formula = () => randomTerm(random, 'bool', [...LINEAR_SHAPES, ...OTHER_SHAPES], 4);
  expect(await compare(random, formula, STRATEGIES, 150)).toBeGreaterThan(0.6);
});

test('no strategy refutes formulas about sums that hold in a store', async () => {
  const random = new Random(2);
  expect(await compare(random, () => random.pick(SUM_FORMULAS), STRATEGIES, 48)).toBeGreaterThan(0.2);
});

test.each([
  'card(a .. b) = max(0, b - a + 1)',
  'b = 0 or (-a) mod b = -(a mod b)',
  'b <= 0 or floordiv(a, b) <= ceildiv(a, b)',
  'sum(i in rng(X))(min(X[i])) <= sum(i in rng(X))(sol(X[i]))',
  'card({i in rng(X) : min(X[i]) > a}) <= card({i in rng(X) : sol(X[i]) > a})',
  'and(i in rng(X))(min(j in rng(X))(min(X[j])) <= sol(X[i]))',
  'sum(i in rng(X))(sol(X[i])) memberOf sum(i in rng(X))(dom(X[i]))',
])('Z3 proves %s', async (text) => {
  const goal = parseTerm(text, 'int a, int b, vint[] X', 'param');
  expect(await decide(pool, { hypotheses: [], goal })).toMatchObject({ valid: true });
});

test('what fails only on long arrays is not proved', async () => {
  const goal = parseTerm('sum(i in rng(X))(b2i(sol(X[i]) = i)) < 1000', 'vint[] X', 'param');
  expect(await decide(pool, { hypotheses: [], goal })).toMatchObject({ valid: false });
});
