import { describe, expect, test } from 'vitest';
import { isMetaConstraint } from '../../src/ir/definition.js';
import { Drafter } from '../../src/search/draft.js';
import { Palette } from '../../src/search/palette.js';
import { nudged, seeds } from '../../src/search/probes.js';
import { Budget } from '../../src/semantics/errors.js';
import { evaluate, meetsRequires } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { SampleConstraint, Variable } from '../../src/semantics/store.js';
import { Random } from '../../src/support/random.js';
import { DEFINITIONS, DIAGNOSTICS } from './definitions.js';
import { MEANINGS } from './meanings.js';

function plainValue(value, domains) {
  if (Array.isArray(value)) return value.map((entry) => plainValue(entry, domains));
  if (value instanceof Variable) return Number(domains[value.id].min);
  if (value instanceof IntSet) return [...value.values()].map(Number);
  if (!(value instanceof SampleConstraint)) return Number(value);
  const own = value.own ? plainValue(value.own, domains) : 0;
  return (first = 0, second = 0) => value.allowed.has(BigInt(own + first - second));
}

/** Random assignments, solutions, and assignments next to solutions. */
function* assignmentsFor(definition) {
  const random = new Random(1);
  for (let round = 0; round < 120; round++) {
    const drafter = new Drafter(definition, random, new Palette(random, [], { maturity: 0, longShare: 0 }), false);
    for (const seed of seeds(definition, drafter, new Budget())) yield* [seed, nudged(seed, random)];
  }
}

describe('the corpus', () => {
  test('loads, with a comment on each def that gives its usual name', () => {
    expect(DIAGNOSTICS).toEqual([]);
    const unnamed = DEFINITIONS.filter(({ comment }) => !/\.\s(MiniZinc|Catalogue): /.test(comment));
    expect(unnamed.map(({ name }) => name)).toEqual([]);
  });

  test('has 100 propagators of 60 constraints, with 14 meta-constraints', () => {
    expect(DEFINITIONS.flatMap(({ propagators }) => propagators).length).toBeGreaterThanOrEqual(100);
    expect(new Set(DEFINITIONS.map(({ name }) => name)).size).toBeGreaterThanOrEqual(60);
    expect(DEFINITIONS.filter(isMetaConstraint).length).toBeGreaterThanOrEqual(14);
  });

  test.each(DEFINITIONS)('the checker of $name means what its comment says', (definition) => {
    const answers = new Set();
    for (const store of assignmentsFor(definition)) {
      if (!meetsRequires(definition.requires, store)) continue;
      const args = [...store.values.values()].map((value) => plainValue(value, store.domains));
      const answer = evaluate(definition.checker, store);
      expect(answer, JSON.stringify(args)).toBe(MEANINGS[definition.name](...args));
      answers.add(answer);
    }
    expect(answers.size).toBe(2);
  });
});
