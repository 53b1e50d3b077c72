// The oracle has to see faults, or the tests that rest on it could not fail.
import { expect, test } from 'vitest';
import { loaded, mutationsOf } from '../../bench/mutants/mutate.js';
import { confirms, failingProperties } from '../../bench/mutants/oracle.js';
import { guardPropagator } from '../../dist/derive/guards.js';
import { loadRulebook } from '../../dist/rulebook/rulebook.js';
import { Refuter } from '../../dist/search/counterexample.js';
import { Random } from '../../dist/support/random.js';

const rulebook = loadRulebook();
const sourceWith = (bound) =>
  `def F(vint X, vint Y) { propagator { X in ${bound} .. sup; } checker { val(X) >= val(Y) } }`;

function atLeast(bound) {
  const { definition, propagator } = loaded({ source: sourceWith(bound), position: 0 });
  return guardPropagator(definition, propagator, rulebook);
}

test.each([
  ['min(Y)', []],
  ['max(Y)', ['correct', 'monotonic']],
  ['min(Y) - 1', ['checking', 'singletonComplete']],
  ['min(Y) + 1', ['checking', 'correct', 'singletonCorrect']],
  ['min(Y) + 0 mod max(Y)', ['safe']],
])('with the bound %s it sees %j fail, and confirms counterexamples for that propagator only', (bound, expected) => {
  expect([...failingProperties(atLeast(bound), new Random(1), 50_000)].sort()).toEqual(expected);
  const found = new Refuter(atLeast(bound)).search(expected, 'quick');
  for (const property of expected) {
    expect(confirms(atLeast(bound), property, found.get(property))).toBe(true);
    expect(confirms(atLeast('min(Y)'), property, found.get(property))).toBe(false);
  }
});

test('a mutation changes one token of a propagator, and leaves the checker alone', () => {
  const instruction = ({ source }) => /{ (\w in .*); } checker { val\(X\) >= /.exec(source)[1];
  expect(mutationsOf(sourceWith('min(Y)')).map(instruction)).toEqual([
    'Y in min(Y) .. sup',
    'X in max(Y) .. sup',
    'X in val(Y) .. sup',
    'X in sum(Y) .. sup',
    'X in min(X) .. sup',
    'X in min(Y) .. inf',
  ]);
});
