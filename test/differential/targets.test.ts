// Generated code against the reference interpreter. docs/adding-a-target.md lists the settings.
import { afterAll, describe, expect, it } from 'vitest';
import { OPERATORS } from '../../src/ir/operators.js';
import { subterms } from '../../src/ir/traverse.js';
import { Prover } from '../../src/prove/prover.js';
import { Refuter } from '../../src/search/counterexample.js';
import { needs } from '../support/tools.js';
import { cometRunner } from './comet/runner.js';
import { disagreements, isLarge } from './compare.js';
import { gecodeRunner } from './gecode/runner.js';
import { lowerSubjects, remembering, Workshop } from './harness.js';
import { isWide } from './instances.js';
import { scampiRunner } from './scampi/runner.js';
import { loadSubjects, rulebook } from './subjects.js';
import { trialsFor } from './trials.js';
import { typeScriptRunner } from './ts/runner.js';

const {
  DIFF_TARGETS = 'gecode,ts,scampi,comet',
  DIFF_OPTIMISE = 'on,off,subsets',
  DIFF_FILES,
  DIFF_ONLY,
  DIFF_COUNT = '60',
  DIFF_SEED = '',
  DIFF_KEEP,
} = process.env;

const RUNNERS = [gecodeRunner, typeScriptRunner, scampiRunner, cometRunner];
const runners = RUNNERS.filter(({ target }) => DIFF_TARGETS.split(',').includes(target.name));
const subjects = loadSubjects(new RegExp(DIFF_ONLY ?? '.'), DIFF_FILES?.split(','));
const isWhole = !DIFF_ONLY && !DIFF_FILES;
const workshop = new Workshop(DIFF_KEEP);
const prover = new Prover(rulebook, { smt: true, timeoutSeconds: 60, jobs: 1 });
const oracle = remembering(prover);

afterAll(async () => {
  workshop.close();
  await prover.close();
});

const trialsWithin = (limits) => subjects.flatMap((subject) => trialsFor(subject, +DIFF_COUNT, limits, DIFF_SEED));
const share = (items, test) => items.filter(test).length / items.length;

function cubeExceeds({ subject, store }, limit) {
  return subject.definition.name === 'CUBE' && store.domains[store.values.get('X').id].max ** 3n > limit;
}

describe.each(runners.map((runner) => [runner.target.name, runner]))('%s', (name, runner) => {
  it.for(DIFF_OPTIMISE.split(','))('agrees with the interpreter, optimisations %s', async (configuration, context) => {
    if (runner.tool) needs(runner.tool, context);
    const units = await lowerSubjects(subjects, runner.target, configuration, oracle);
    const driver = await workshop.build(runner, units, subjects, configuration);
    const trials = trialsWithin(runner.limits);
    const outcomes = await driver(trials);
    expect(trials.length).toBeGreaterThan(0);
    expect(disagreements(trials, outcomes).join('\n')).toBe('');

    const overflows = outcomes.filter((_, position) => cubeExceeds(trials[position], 2n * runner.target.sup));
    if (isWhole) expect(new Set(overflows.map(({ error }) => error))).toEqual(new Set(['overflow']));

    // Any large trial may be refused for overflow, but a target that refused them all would go untested there.
    const large = outcomes.filter((_, position) => isLarge(trials[position]));
    const accepted = large.filter(({ error }) => !error);
    if (isWhole) expect(accepted.length / large.length).toBeGreaterThan(0.5);
    const counts = `${trials.length} trials of ${subjects.length} propagators`;
    console.info(`${name} ${configuration}: ${counts}; ${large.length - accepted.length} refused for overflow`);
  });
});

if (isWhole) {
  describe('the trials', () => {
    const fixtures = subjects.filter(({ label }) => label.startsWith('fixtures/'));

    it('use every operator that can reach a target', () => {
      const used = new Set(subterms(...fixtures.map(({ guarded }) => guarded.body)).map(({ op }) => op));
      const isInlined = ({ operands }) => operands.includes('cstr');
      const wanted = Object.entries(OPERATORS).filter(([, operator]) => !operator.internal && !isInlined(operator));
      expect(wanted.map(([op]) => op).filter((op) => !used.has(op))).toEqual([]);
    });

    it('use fixtures to which no counterexample is known', () => {
      const isWrong = ({ guarded }) => new Refuter(guarded).search(['safe', 'correct', 'checking'], 'quick').size > 0;
      expect(fixtures.filter(isWrong).map(({ label }) => label)).toEqual([]);
    });

    it('reach every propagator, and every `requires` from both sides', () => {
      const trials = trialsWithin(gecodeRunner.limits);
      const isReached = (subject, broken) =>
        trials.some((trial) => trial.subject === subject && trial.breaksRequires === broken);
      const missed = subjects.filter(
        (subject) =>
          !isReached(subject, false) || (subject.definition.requires.op !== 'true' && !isReached(subject, true)),
      );
      expect(missed.map(({ label }) => label)).toEqual([]);
    });

    const positions = ({ values }) => [...values.values()].flat().filter((value) => value?.id !== undefined);
    it.each(
      Object.entries({
        holes: ({ store }) => store.domains.some(({ ranges }) => ranges.length > 1),
        'negative values': ({ store }) => store.domains.some(({ min }) => min < 0),
        'empty arrays': ({ store }) => [...store.values.values()].some((value) => value.length === 0),
        'repeated variables': ({ store }) => positions(store).length > store.domains.length,
        'values near the limits': ({ store }) => store.domains.some(({ max }) => max > 2 ** 31 - 8),
        'wide domains': ({ store }) => store.domains.some(isWide),
        'several solutions': ({ solutions }) => solutions > 1,
        'no solution': ({ solutions }) => solutions === 0,
      }),
    )('often have %s', (_, test) => {
      expect(share(trialsWithin(gecodeRunner.limits), test)).toBeGreaterThan(0.02);
    });
  });
}
