import { expect, test } from 'vitest';
import { definedness } from '../../src/ir/definedness.js';
import { infinities } from '../../src/ir/finiteness.js';
import { Undefined } from '../../src/semantics/errors.js';
import { evaluate } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { Random } from '../../src/support/random.js';
import { printTerm } from '../../src/syntax/printer.js';
import { LINEAR_SHAPES, OTHER_SHAPES, randomStore, randomTerm } from '../rulebook/random-terms.js';

/** Random terms, each with a store and its value there, which is `undefined` if it has none. */
function* samples(seed, types) {
  const random = new Random(seed);
  const stores = Array.from({ length: 8 }, () => randomStore(random));
  for (let round = 0; round < 1500; round++) {
    const term = randomTerm(random, random.pick(types), [...LINEAR_SHAPES, ...OTHER_SHAPES], 4);
    for (const store of stores) {
      try {
        yield { term, store, value: evaluate(term, store, store.setting) };
      } catch (error) {
        if (!(error instanceof Undefined)) throw error;
        yield { term, store };
      }
    }
  }
}

test('the formula for definedness is true exactly where the interpreter gives a value', () => {
  const seen = { true: 0, false: 0 };
  for (const { term, store, value } of samples(1, ['bool', 'int', 'set'])) {
    const isDefined = evaluate(definedness(term), store, store.setting);
    if (isDefined !== (value !== undefined)) expect.fail(`${printTerm(term)} gives ${value}`);
    seen[isDefined]++;
  }
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
});

test('a term reaches no infinity that its form rules out', () => {
  let infinite = 0;
  for (const { term, value } of samples(2, ['int', 'set'])) {
    const [least, greatest] = value instanceof IntSet ? [value.min, value.max] : [value, value];
    const { below, above } = infinities(term);
    if ((least === -Infinity && !below) || (greatest === Infinity && !above)) expect.fail(printTerm(term));
    if (least === -Infinity || greatest === Infinity) infinite++;
  }
  expect(infinite).toBeGreaterThan(100);
});
