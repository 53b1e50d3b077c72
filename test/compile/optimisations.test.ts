import { afterAll, describe, expect, test } from 'vitest';
import { statementsIn } from '../../src/compile/code/visit.js';
import { admit } from '../../src/compile/gate.js';
import { OPTIMISATIONS } from '../../src/compile/optimisations.js';
import { gecodeTarget } from '../../src/compile/targets/gecode/target.js';
import { lowerUnit } from '../../src/compile/unit.js';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadSource } from '../../src/elaborate/load.js';
import { Prover } from '../../src/prove/prover.js';
import { PROPERTIES } from '../../src/prove/verdict.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { RIGHT } from '../cli/samples.js';
import { folderWith, idxprove } from '../support/cli.js';
import { lowerUnproved, type Options } from '../support/lower.js';
import { PARAMETERS, SHAPES } from './shapes.js';

const rulebook = loadRulebook();
const prover = new Prover(rulebook, { smt: true, timeoutSeconds: 60, jobs: 1 });
const SILENT = { holds: async () => false };
afterAll(() => prover.close());

function defined(body: string) {
  const { definitions, diagnostics } = loadSource(`def MINE(${PARAMETERS}) { ${body} }`, 'mine.idx');
  expect(diagnostics).toEqual([]);
  return definitions;
}

const lowered = (body: string, options: Options = {}) =>
  lowerUnproved(defined(body), gecodeTarget, { prover, ...options });

describe.each(OPTIMISATIONS)('%s', (name) => {
  const { shows, applies, refuses, without = [], restsOnProof } = SHAPES[name];
  const isApplied = async (body: string, options: Options = {}) => {
    const [program] = (await lowered(body, { disabled: without, ...options })).programs;
    return shows(program, program.distinct ?? program.general);
  };

  test.each(Object.entries(applies))('applies to %s, unless it is switched off', async (_, body) => {
    expect(await isApplied(body)).toBe(true);
    expect(await isApplied(body, { disabled: [...without, name] })).toBe(false);
    if (restsOnProof) expect(await isApplied(body, { prover: SILENT })).toBe(false);
  });

  test.each(Object.entries(refuses))('does not apply to %s', async (_, body) => {
    expect(await isApplied(body)).toBe(false);
  });
});

test('one pass needs its proof, and repeated variables keep the loop', async () => {
  const { shows, applies } = SHAPES['one-pass'];
  const body = applies['a second pass that is proved idle'];
  const [proved] = (await lowered(body)).programs;
  const [unproved] = (await lowered(body, { prover: SILENT })).programs;
  expect(shows(proved, proved.general)).toBe(false);
  expect(shows(unproved, unproved.distinct ?? unproved.general)).toBe(false);
});

test.each(['subsume', 'all-but-one', 'reorder'] as const)('%s leaves an unproved propagator alone', async (name) => {
  const { shows, applies } = SHAPES[name];
  const [definition] = defined(Object.values(applies)[0]);
  const propagator = guardPropagator(definition, definition.propagators[0], rulebook);
  const verdicts = Object.fromEntries(PROPERTIES.map((property) => [property, { status: 'unknown' }]));
  const admitted = admit([{ propagator, verdicts }], { allowUnproved: true })!;
  const [program] = (await lowerUnit('mine.idx', admitted, { target: gecodeTarget, rulebook, oracle: prover }))
    .programs;
  expect(shows(program, program.distinct ?? program.general)).toBe(false);
});

test.each([
  ['N in min(M) .. sup;', 'min'],
  ['N in inf .. max(M);', 'max'],
  ['N in min(M) .. max(M);', 'bounds'],
  ['once(min(M) = max(M)) N in {val(M)};', 'fixed'],
  ['M in 0 .. k;', undefined],
])('%s wakes on the event %s', async (instruction, event) => {
  const [{ fields }] = (await lowered(`propagator { ${instruction} }`)).programs;
  expect(fields.find(({ parameter }) => parameter.name === 'M')!.event).toBe(event);
});

test.each([
  ['abs(k) + 1', true],
  ['k', false],
])('a turn that would divide by %s first tests whether it can prune: %s', async (divisor, isTested) => {
  const room = 'max(N) - sum(j in rng(X) minus {i})(min(X[j]))';
  const body = `propagator { forall(i in rng(X)) X[i] in inf .. floordiv(${room}, ${divisor}); }`;
  const [program] = (await lowered(body)).programs;
  const loop = statementsIn(program.distinct!).findLast(({ kind }) => kind === 'for');
  expect(loop.body.some(({ value }) => value?.kind === 'call')).toBe(!isTested);
});

test("Gecode's buffers last from run to run, unless that is switched off", async () => {
  const text = async (disabled: Options['disabled']) =>
    gecodeTarget.emit([await lowered('propagator { N in s union dom(M); }', { disabled })], {})[0].text;
  expect(await text([])).toContain('static thread_local Scratch');
  expect(await text(['scratch'])).not.toContain('thread_local');
});

test('the command line refuses an unknown name, and suggests a near one', () => {
  const flags = ['--target', 'gecode', '--out', 'out', '--disable', 'drop,slak'];
  const { status, stderr } = idxprove(['compile', 'mine.idx', ...flags], folderWith({ 'mine.idx': RIGHT }));
  expect(status).toBe(2);
  expect(stderr).toMatch(/no optimisation `slak`.*slack/);
});
