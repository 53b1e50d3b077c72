// Each trusted lemma, read in random stores in which every sum has the value that the interpreter gives it.
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/semantics/evaluate.js';
import { divide, quotientDefinition } from '../../src/smt/encode/division.js';
import { Encoder } from '../../src/smt/encode/encoder.js';
import { atMost, number } from '../../src/smt/formula/arithmetic.js';
import { exists, forall } from '../../src/smt/formula/binding.js';
import { implies, not } from '../../src/smt/formula/boolean.js';
import { freshVariable, inNewQuery, isGround, symbol } from '../../src/smt/formula/expr.js';
import { extremeCounterexample, risesSomewhere } from '../../src/smt/lemmas/induction.js';
import { distributivity, productLemmas } from '../../src/smt/lemmas/products.js';
import { quotientOrder } from '../../src/smt/lemmas/quotients.js';
import { isCount } from '../../src/smt/lemmas/shapes.js';
import * as lemmas from '../../src/smt/lemmas/sums.js';
import { Random } from '../../src/support/random.js';
import { randomStore } from '../rulebook/random-terms.js';
import { Model, WINDOW } from './model.js';
import { read, SUMS } from './sums.js';

const solution = (index) => symbol('sol.A', 'Int', [index]);

/** Calls `state` in many stores, and gives the share of them in which what it states holds. */
function shareTrue(state, rounds = 150) {
  const random = new Random(1);
  const truths = inNewQuery(() => {
    const encoder = new Encoder();
    const { aggregates } = encoder;
    SUMS.forEach((sum) => encoder.int(sum));
    const sums = aggregates.sums.filter(({ total }) => isGround(total));
    const point = () => number(random.between(-1, 3));
    const choices = { sum: () => random.pick(sums), count: () => random.pick(sums.filter(isCount)), point };
    return Array.from({ length: rounds }, () => {
      const model = new Model(randomStore(random), aggregates);
      return model.holds(state({ ...choices, random, model, encoder, aggregates }));
    });
  });
  return truths.filter(Boolean).length / rounds;
}

test('the sums have the values that the interpreter gives them', () => {
  const random = new Random(2);
  for (const store of Array.from({ length: 40 }, () => randomStore(random))) {
    const encoder = new Encoder();
    const values = inNewQuery(() => {
      const encoded = SUMS.map((sum) => encoder.int(sum).value);
      return encoded.map((sum) => new Model(store, encoder.aggregates).value(sum));
    });
    expect(values).toEqual(SUMS.map((sum) => evaluate(sum, store, store.setting)));
  }
});

const STATEMENTS = {
  comparison({ sum, point, random }) {
    const combination = Array.from({ length: random.between(1, 3) }, () => [random.pick([1n, -1n]), sum()]);
    return lemmas.comparison(combination, Array.from({ length: random.between(0, 3) }, point), true);
  },
  linearity: ({ sum, aggregates }) => lemmas.linearity(sum(), aggregates),
  exchange({ aggregates, encoder, random }) {
    const inner = random.pick(aggregates.sums.filter(({ total }) => !isGround(total)));
    return lemmas.exchange(inner, encoder.set(read('chosen')).has(inner.total.free[0]), aggregates);
  },
  meanValue({ sum, aggregates, random }) {
    const chosen = sum();
    return lemmas.meanValue(chosen, aggregates.size(chosen.index, chosen.guard), random.pick([1n, -1n]));
  },
  span({ count, model }) {
    const chosen = count();
    const members = model.counted(chosen).map((values) => values.get(chosen.index));
    return lemmas.span(chosen, number(members.at(0) ?? 0), number(members.at(-1) ?? 0));
  },
  pigeonhole: ({ count }) => lemmas.pigeonhole(count(), solution, [count(), count()]),
  including: ({ count, point }) => lemmas.pigeonhole(lemmas.including(count(), point()), solution, [count()]),
  packing: ({ sum }) => lemmas.packing(sum(), solution),
  image: ({ count, random }) => lemmas.image(count(), solution, count(), random.pick([count(), undefined])),
  complement: ({ count }) => lemmas.image(lemmas.complement(count()) ?? count(), solution, count()),
  isChoice({ encoder, aggregates, model, random }) {
    const sumOfSets = read('sum(i in rng(A))(dom(A[i]))');
    const value = BigInt(random.between(-2, 4));
    encoder.set(sumOfSets);
    const [sum] = aggregates.sumsOfSets;
    const picksTotal = lemmas.isChoice({ ...sum, value: number(value) }, solution(sum.index), aggregates);
    return implies(picksTotal, atMost(number(1), number(Number(evaluate(sumOfSets, model.store).has(value)))));
  },
};

describe('lemmas on sums', () => {
  test('none is left untested', () => {
    expect(Object.keys(STATEMENTS).sort()).toEqual(Object.keys(lemmas).sort());
  });

  test.each(Object.keys(STATEMENTS))('%s', (name) => {
    expect(shareTrue(STATEMENTS[name])).toBe(1);
  });

  test('a lemma that is slightly wrong shows', () => {
    const asIfCount = ({ sum }) => lemmas.pigeonhole(sum(), solution, []);
    expect(shareTrue(asIfCount)).toBeLessThan(1);
  });
});

describe('lemmas for induction', () => {
  test.each(['first', 'last'])('a claim that fails has a %s counterexample', (end) => {
    const state = ({ encoder }) => {
      const { has } = encoder.set(read('{i in rng(A) : sol(A[i]) > 0} union chosen'));
      const claim = forall((index) => not(has(index)));
      const extreme = exists((value) => extremeCounterexample(claim, end, value));
      return implies(not(claim), extreme);
    };
    expect(shareTrue(state, 50)).toBe(1);
  });

  test('a sequence that ends higher rises somewhere', () => {
    expect(shareTrue(() => risesSomewhere(solution, freshVariable(), freshVariable()), 30)).toBe(1);
  });
});

test('the facts of multiplication', () => {
  inNewQuery(() => {
    for (const { formula } of productLemmas(true)) expect(new Model().holds(formula)).toBe(true);
    expect(new Model().holds(distributivity(freshVariable(), freshVariable(), freshVariable()))).toBe(true);
  });
});

test.each(['down', 'up', 'inward'])('rounding %s is defined to give what the interpreter gives', (rounding) => {
  const operation = { down: 'floordiv(m, n)', up: 'ceildiv(m, n)', inward: 'm / n' }[rounding];
  inNewQuery(() => {
    const quotient = divide(rounding, freshVariable(), freshVariable());
    expect(new Model().holds(quotientDefinition(quotient))).toBe(true);
    for (const [m, n] of WINDOW.flatMap((a) => WINDOW.filter((b) => b !== 0n).map((b) => [a, b]))) {
      const value = evaluate(read(operation), { values: new Map(Object.entries({ m, n })), domains: [] });
      const values = new Map([[quotient.args[0], m]]);
      expect(new Model().value(divide(rounding, quotient.args[0], number(n)), values)).toBe(value);
      expect(new Model().value(quotient, values.set(quotient.args[1], n))).toBe(value);
    }
  });
});

test.each(['down', 'up', 'inward'])('a quotient that is rounded %s moves with its operands', (rounding) => {
  inNewQuery(() => {
    const quotient = (dividend, divisor) => symbol(`round.${rounding}`, 'Int', [dividend, divisor]);
    const pair = () => [freshVariable(), freshVariable()];
    expect(new Model().holds(quotientOrder(quotient, pair(), pair()))).toBe(true);
  });
});
