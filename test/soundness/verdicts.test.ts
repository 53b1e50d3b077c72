// These tests run the built code, as the mutation benchmark does.
import { expect, test } from 'vitest';
import { randomDefinition } from '../../bench/mutants/generate.js';
import { contradictionsIn, judgeAll } from '../../bench/mutants/judge.js';
import { corpusSources, loaded, sampleMutants } from '../../bench/mutants/mutate.js';
import { Random } from '../../dist/support/random.js';

// A propagator that runs out of time is merely unknown, which contradicts nothing.
const OPTIONS = { oracleSteps: 150_000, timeout: 8, jobs: 1 };

const count = (judgements, outcome) => judgements.filter((judgement) => judgement[outcome]).length;

test('no verdict on a random propagator or its mutants is contradicted by the interpreter', async () => {
  const random = new Random(2);
  const sources = Array.from({ length: 12 }, () => randomDefinition(random));
  const subjects = [...sources.map((source) => loaded({ source, position: 0 })), ...sampleMutants(sources, 24, random)];
  const judgements = await judgeAll(subjects, OPTIONS);
  expect(contradictionsIn(judgements)).toEqual([]);
  expect(count(judgements, 'proved')).toBeGreaterThan(5);
  expect(count(judgements, 'refuted')).toBeGreaterThan(5);
});

test('mutants of the corpus get no contradicted verdict, and 95% of the faulty ones are refuted', async () => {
  const judgements = await judgeAll(sampleMutants(corpusSources(), 40, new Random(3)), OPTIONS);
  expect(contradictionsIn(judgements)).toEqual([]);
  expect(count(judgements, 'faulty')).toBeGreaterThan(20);
  expect(count(judgements, 'refuted')).toBeGreaterThanOrEqual(0.95 * count(judgements, 'faulty'));
});
