// The mechanisms are trusted, so each step that they take on random terms is compared with the interpreter.
import { describe, expect, test } from 'vitest';
import { mapLoose } from '../../src/ir/binders.js';
import { and, not } from '../../src/ir/logic.js';
import { make, num, TRUE } from '../../src/ir/term.js';
import { mentions } from '../../src/ir/traverse.js';
import { allSteps } from '../../src/rewrite/derivation.js';
import { assume } from '../../src/rulebook/mechanisms/assume.js';
import { cases } from '../../src/rulebook/mechanisms/cases.js';
import { checkRecorded, record } from '../../src/rulebook/recorded.js';
import { loadRulebook, Rulebook } from '../../src/rulebook/rulebook.js';
import { Random } from '../../src/support/random.js';
import { printTerm } from '../../src/syntax/printer.js';
import { LINEAR_SHAPES, OTHER_SHAPES, randomInstance, randomStore, randomTerm, totalValue } from './random-terms.js';

const ROUNDS = Number(process.env.IDXPROVE_TEST_ROUNDS ?? 1);
const STORES = 25;
const rulebook = loadRulebook();
const ALL_SHAPES = [...LINEAR_SHAPES, ...OTHER_SHAPES];

/** What goes wrong in simplifying the terms, and the names of the steps that were compared. */
function examine(book, terms, random) {
  const faults = [];
  const compared = new Set();
  const stores = Array.from({ length: STORES }, () => randomStore(random));
  for (const term of terms) {
    const derivation = book.rewrite('simplification', term);
    if (derivation.ending.kind !== 'fixpoint') faults.push(`${derivation.ending.rules} go on with ${printTerm(term)}`);
    const replayed = checkRecorded(book, 'simplification', term, record(derivation));
    if (derivation.ending.kind === 'fixpoint' && replayed.term !== derivation.term) {
      faults.push(`${replayed.error} in ${printTerm(term)}`);
    }
    const whole = { rule: { name: 'the derivation' }, before: term, after: derivation.term };
    for (const { rule, before, after } of [...allSteps(derivation.steps), whole]) {
      if (mentions(before, 'literal')) continue;
      const differs = (store) => {
        const indices = Array.from({ length: before.reach }, () => num(random.between(-1, 3)));
        const [left, right] = [before, after].map((side) => totalValue(mapLoose(side, (at) => indices[at]), store));
        if (left === undefined || right === undefined) return false;
        compared.add(rule.name);
        return left !== right;
      };
      if (stores.some(differs)) faults.push(`${rule.name}: ${printTerm(before)} => ${printTerm(after)}`);
    }
  }
  return { faults: faults.sort((left, right) => left.length - right.length).slice(0, 8), compared: [...compared] };
}

function formulas(random, shapes, count, depth) {
  return Array.from({ length: count }, () => randomTerm(random, 'bool', shapes, depth));
}

function madeTrue(formula, store) {
  return totalValue(formula, store) === 'true' ? formula : not(formula);
}

describe.each(Array.from({ length: ROUNDS }, (_, round) => round + 1))('simplification, seed %i', (seed) => {
  test('keeps the value of formulas, with the mechanisms alone', () => {
    const random = new Random(seed);
    const bare = new Rulebook({ rulesOf: () => [], fingerprint: () => '' });
    const { faults, compared } = examine(bare, formulas(random, LINEAR_SHAPES, 500, 4), random);
    expect(faults).toEqual([]);
    expect(compared).toEqual(expect.arrayContaining(['fold', 'collect', 'balance', 'ranges', 'assume', 'cases']));
  });

  test('keeps the value of formulas, with the rules', () => {
    const random = new Random(seed + 1000);
    const terms = [...formulas(random, LINEAR_SHAPES, 200, 4), ...formulas(random, ALL_SHAPES, 200, 3)];
    const { faults, compared } = examine(rulebook, terms, random);
    expect(faults).toEqual([]);
    expect(compared).toEqual(expect.arrayContaining(['infinity', 'finiteness', 'assume']));
  });

  test('refutes by cases only what no store satisfies', () => {
    const random = new Random(seed + 3000);
    const stores = Array.from({ length: 4 * STORES }, () => randomStore(random));
    const pool = formulas(random, LINEAR_SHAPES, 400, 3);
    let refuted = 0;
    for (const store of stores) {
      // Conjuncts that all hold in the store, many enough to pin it down, and then one that does not.
      const conjuncts = Array.from({ length: 10 }, () => madeTrue(random.pick(pool), store));
      const satisfied = and(...conjuncts);
      if (totalValue(satisfied, store) !== 'true') continue;
      expect(cases.apply(satisfied) && printTerm(satisfied)).toBeUndefined();
      if (cases.apply(make('and', satisfied, not(conjuncts[0])))) refuted++;
    }
    expect(refuted).toBeGreaterThan(stores.length / 2);
  });

  test('assumes only what holds in the store', () => {
    const random = new Random(seed + 4000);
    const pool = formulas(random, LINEAR_SHAPES, 400, 2);
    for (const store of Array.from({ length: 12 * STORES }, () => randomStore(random))) {
      const satisfied = and(...Array.from({ length: 12 }, () => madeTrue(random.pick(pool), store)));
      const simplified = totalValue(satisfied, store) === 'true' ? assume.apply(satisfied) : TRUE;
      expect(totalValue(simplified, store) === 'false' && printTerm(satisfied)).toBe(false);
    }
  });

  test("keeps the value of instances of each rule's left side", () => {
    const random = new Random(seed + 2000);
    const terms = rulebook.rulesOf('simplification').map(({ left }) => randomInstance(random, left, ALL_SHAPES, 2));
    expect(examine(rulebook, terms, random).faults).toEqual([]);
  });
});

test('a false rule shows', () => {
  const random = new Random(1);
  const [rule] = rulebook.rulesOf('simplification').filter(({ name }) => name === 'min_of_ordered');
  const careless = { ...rule, condition: TRUE };
  const book = new Rulebook({ rulesOf: () => [careless], fingerprint: () => '' });
  expect(examine(book, formulas(random, LINEAR_SHAPES, 50, 3), random).faults.join()).toContain('min_of_ordered');
});
