// Propagators that nobody has seen, against the reference interpreter. The DIFF_ settings are those of the
// differential tests, and RANDOM_DEFS says how many to draw.
import { afterAll, expect, it } from 'vitest';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadSource } from '../../src/elaborate/load.js';
import { Prover } from '../../src/prove/prover.js';
import { disagreements } from '../differential/compare.js';
import { gecodeRunner } from '../differential/gecode/runner.js';
import { lowerSubjects, Workshop } from '../differential/harness.js';
import { rulebook, type Subject } from '../differential/subjects.js';
import { randomFor, trialsFor } from '../differential/trials.js';
import { typeScriptRunner } from '../differential/ts/runner.js';
import { needs } from '../support/tools.js';
import { randomDef } from './random-propagators.js';

// The entailment tests of these checkers often stand in the way of `drop`, so one build is without them.
const { DIFF_TARGETS = 'ts', DIFF_OPTIMISE = 'on,off:subsume,subset', DIFF_COUNT = '20', DIFF_SEED = '' } = process.env;
const { DIFF_KEEP, DIFF_ONLY = '.', RANDOM_DEFS = '30' } = process.env;
const DEFS_PER_FILE = 5;

const workshop = new Workshop(DIFF_KEEP);
const prover = new Prover(rulebook, { smt: true, timeoutSeconds: 60, jobs: 1 });
afterAll(async () => {
  workshop.close();
  await prover.close();
});

/** Its label is its text, so that a report shows it. */
function draw(number: number): Subject {
  const postName = `RANDOM${number}`;
  const label = randomDef(postName, randomFor(`${DIFF_SEED} ${postName}`));
  const { definitions, diagnostics } = loadSource(label, `random${Math.floor(number / DEFS_PER_FILE)}.idx`);
  expect(diagnostics, label).toEqual([]);
  const [definition] = definitions;
  const guarded = guardPropagator(definition, definition.propagators[0], rulebook);
  return { number, label, definition, guarded, postName, monotonic: true };
}

const subjects = Array.from({ length: +RANDOM_DEFS }, (_, number) => draw(number)).filter(({ label }) =>
  new RegExp(DIFF_ONLY).test(label),
);
const runners = [gecodeRunner, typeScriptRunner].filter(({ target }) => DIFF_TARGETS.split(',').includes(target.name));

for (const runner of runners) {
  it.for(DIFF_OPTIMISE.split(','))(`${runner.target.name}, optimisations %s`, async (configuration, context) => {
    if (runner.tool) needs(runner.tool, context);
    const units = await lowerSubjects(subjects, runner.target, configuration, prover);
    const dropping = units.flatMap(({ programs }) => programs).filter(({ state }) => state.length > 0);
    console.info(`${dropping.length} of ${subjects.length} propagators drop decided entries`);
    if (configuration === 'off:subsume' && subjects.length >= 30) expect(dropping.length).toBeGreaterThan(0);
    const driver = await workshop.build(runner, units, subjects, configuration);
    const trials = subjects.flatMap((subject) => trialsFor(subject, +DIFF_COUNT, runner.limits, DIFF_SEED));
    expect(trials.length).toBeGreaterThan(10 * subjects.length);
    expect(disagreements(trials, await driver(trials)).join('\n')).toBe('');
  });
}
