// Each rule is proved alone. Here whole derivations, with the code around the rules, meet the interpreter.
import { describe, expect, test } from 'vitest';
import { caught } from '../../src/authoring/trials/outcomes.js';
import { entailmentTest, satisfiabilityTest } from '../../src/derive/entailment.js';
import { guardInstruction } from '../../src/derive/guards.js';
import { residue } from '../../src/derive/monotonicity.js';
import { make } from '../../src/ir/term.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { assignments } from '../../src/search/domains.js';
import { Undefined } from '../../src/semantics/errors.js';
import { evaluate } from '../../src/semantics/evaluate.js';
import { runOnce } from '../../src/semantics/propagate.js';
import { isWithin } from '../../src/semantics/store.js';
import { Random } from '../../src/support/random.js';
import { printTerm } from '../../src/syntax/printer.js';
import { randomStore, randomTerm, written } from '../rulebook/random-terms.js';

const ROUNDS = Number(process.env.IDXPROVE_TEST_ROUNDS ?? 1);
const STORES = 6;
const rulebook = loadRulebook();

const CHECKER_SHAPES = written(`
  val(X) | val(X) | val(X) | A[a] | w[a] | a + b | a - b | -a | a * b | 2 * a | a / b | a mod b | floordiv(a, b)
  | ceildiv(a, b) | abs(a) | min(a, b) | max(a, b) | b2i(p) | if p then a else b | card(s) | min(s) | max(s)
  | sum(i in s)(e(i)) | min(i in s)(e(i)) | max(i in s)(e(i)) | sum(i in rng(A))(e(i) * val(A[i]))
  | a <= b | a > b | a = b | a != b | a memberOf s | s subseteq t | s = t | not p | p and q | p or q | p implies q
  | p = q | if p then q else r | and(i in s)(f(i)) | or(i in s)(f(i))
  | val(X) != 0 and a / val(Y) = b | val(Y) memberOf rng(w) and w[val(Y)] <= a | val(Z) = m or a / m > b
  | a .. b | {a} | {a, b} | s union t | s inter t | s minus t | s + t | -s | {i in s : f(i)} | union(i in s)(g(i))`);

const PROPAGATOR_SHAPES = [
  ...CHECKER_SHAPES,
  ...written(`
    min(X) | min(X) | min(X) | max(X) | max(X) | max(X) | dom(X) | dom(X) | ground(X) | univ minus s | a .. sup
    | do { X in s; } | do { once(p) X in s; } | do { once(p) fail; } | do { forall(i in s) X in g(i); }`),
];

/** The term's value, or nothing where it is undefined. */
function valueOf(term, store, domains = store.domains) {
  const outcome = caught(() => evaluate(term, { values: store.values, domains }));
  return outcome instanceof Undefined ? undefined : outcome;
}

function strongerThan(store) {
  return store.setting.stores.get(1);
}

/** What is wrong with the tests on a store on all of whose assignments the checker is defined. */
function faultOfTests(entailed, satisfiable, truths, store) {
  const [always, sometimes] = [entailed, satisfiable].map((derived) => valueOf(derived, store));
  const [alwaysLater, sometimesLater] = [entailed, satisfiable].map((derived) =>
    valueOf(derived, store, strongerThan(store)),
  );
  if (always === undefined || sometimes === undefined) return 'undefined';
  if (always && truths.includes(false)) return 'wrongly entailed';
  if (!sometimes && truths.includes(true)) return 'wrongly unsatisfiable';
  if (always && !alwaysLater) return 'no longer entailed';
  return !sometimes && sometimesLater ? 'satisfiable again' : undefined;
}

describe.each(Array.from({ length: ROUNDS }, (_, round) => round + 1))('seed %i', (seed) => {
  test('derived tests are defined, never wrong, exact on assignments, and turn one way only', () => {
    const random = new Random(seed);
    const faults = new Set();
    let compared = 0;
    for (let count = 0; count < 250; count++) {
      const checker = randomTerm(random, 'bool', CHECKER_SHAPES, 3);
      const tests = [entailmentTest, satisfiabilityTest].map((derive) => derive(checker, rulebook).term);
      for (const store of Array.from({ length: STORES }, () => randomStore(random))) {
        const truths = [...assignments(store.domains)].map((assignment) => valueOf(checker, store, assignment));
        if (truths.includes(undefined)) continue;
        compared++;
        const { solution } = store.setting;
        const isExact = tests.every((each) => valueOf(each, store, solution) === valueOf(checker, store, solution));
        const fault = isExact ? faultOfTests(...tests, truths, store) : 'not exact';
        if (fault) faults.add(`${fault}: ${printTerm(checker)}`);
      }
    }
    expect([...faults]).toEqual([]);
    expect(compared).toBeGreaterThan(500);
  });

  test('guards change nothing on an assignment, and what the rules call monotonic is so', () => {
    const random = new Random(seed + 1000);
    const faults = new Set();
    let compared = 0;
    for (let count = 0; count < 400; count++) {
      const instruction = randomTerm(random, 'instr', PROPAGATOR_SHAPES, 3);
      const guarded = guardInstruction(instruction, rulebook).term;
      const condition = residue(rulebook.rewrite('monotonicity', make('monotonicInstr', guarded)).term);
      for (const store of Array.from({ length: STORES }, () => randomStore(random))) {
        const run = (body, domains) => caught(() => runOnce(body, { values: store.values, domains }));
        const { solution } = store.setting;
        const [before, after] = [instruction, guarded].map((body) => run(body, solution));
        if (!(before instanceof Undefined) && before !== after) faults.add(`guards: ${printTerm(instruction)}`);

        const [stronger, pruned] = [strongerThan(store), run(guarded, store.domains)];
        if (valueOf(condition, store) !== true || run(guarded, stronger) !== stronger) continue;
        if (pruned instanceof Undefined) continue;
        compared++;
        if (!pruned || !isWithin(stronger, pruned)) faults.add(`not monotonic: ${printTerm(guarded)}`);
      }
    }
    expect([...faults]).toEqual([]);
    expect(compared).toBeGreaterThan(200);
  });
});
