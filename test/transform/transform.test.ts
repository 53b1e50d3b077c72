import { afterAll, describe, expect, test } from 'vitest';
import { proverOptions } from '../../src/api/options.js';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadPaths, loadSource } from '../../src/elaborate/load.js';
import { mentions } from '../../src/ir/traverse.js';
import { openProver } from '../../src/records/open.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { propagate } from '../../src/semantics/propagate.js';
import { Variable } from '../../src/semantics/store.js';
import { bundled } from '../../src/support/paths.js';
import { Random } from '../../src/support/random.js';
import { transformAll } from '../../src/transform/file.js';
import { variableNames } from '../../src/transform/request.js';
import { folderWith, idxprove } from '../support/cli.js';
import { runPage } from '../support/docs.js';

const rulebook = loadRulebook();
const prover = await openProver(rulebook, proverOptions({ jobs: 1, timeout: 300 }));
afterAll(() => prover.close());

const CORPUS = loadPaths([bundled('corpus')]).definitions;
const EQ = 'def EQ(vint X, vint Y) { propagator { X in dom(Y); Y in dom(X); } checker { val(X) = val(Y) } }';

function definitionsIn(source) {
  const { definitions, diagnostics } = loadSource(source, 'test.idx');
  expect(diagnostics).toEqual([]);
  return definitions;
}

function transformed(definitions, request) {
  return transformAll(definitions, { ground: [], ...request }, prover);
}

async function expectProved(text) {
  for (const definition of definitionsIn(text)) {
    for (const propagator of definition.propagators) {
      const { safe, correct, checking } = (await prover.prove(definition, propagator)).verdicts;
      expect([safe.status, correct.status, checking.status], text).toEqual(['proved', 'proved', 'proved']);
    }
  }
}

describe('--ground', () => {
  test('of Y in EQ leaves one instruction, without the redundant check', async () => {
    const text = await transformed(definitionsIn(EQ), { ground: ['Y'] });
    expect(text).toContain('def EQ(vint X, int cY) {\n  propagator {\n    X in {cY};\n  }\n  checker { val(X) = cY }');
    await expectProved(text);
  });

  test.each([
    ['that nothing else makes', 'Y in dom(X);', 'val(X) = val(Y)'],
    ['that makes an index safe', 'Y in rng(w); X in {w[val(Y)]};', 'val(Y) memberOf rng(w) and val(X) = w[val(Y)]'],
  ])('keeps a check %s', async (_, body, checker) => {
    const source = `def T(vint X, vint Y, int[] w) { propagator { ${body} } checker { ${checker} } }`;
    const text = await transformed(definitionsIn(source), { ground: ['Y'] });
    expect(text).toMatch(/once\(not cY memberOf .*\) fail;/);
    await expectProved(text);
  });

  test('makes an array of constants, under a name that is free', async () => {
    const source = `def T(vint[] A, vint M, int cA) {
      propagator { forall(i in rng(A)) { M in min(A[i]) + cA .. sup; A[i] in inf .. max(M) - cA; } }
      checker { and(i in rng(A))(val(A[i]) + cA <= val(M)) }
    }`;
    const text = await transformed(definitionsIn(source), { ground: ['A'] });
    expect(text).toContain('def T(int[] cA_, vint M, int cA)');
    await expectProved(text);
  });
});

describe('--level', () => {
  test("bounds on SUM's domain propagator prunes as its bounds propagator does", async () => {
    const sum = CORPUS.find(({ name }) => name === 'SUM');
    const named = (definition, level) => definition.propagators.find(({ name }) => name === level);
    const [derived] = definitionsIn(await transformed([sum], { level: 'bounds' }));
    const bodies = [
      guardPropagator(derived, named(derived, 'domain'), rulebook).body,
      guardPropagator(sum, named(sum, 'bounds'), rulebook).body,
    ];
    const random = new Random(1);
    const someValues = () => Array.from({ length: random.between(1, 4) }, () => BigInt(random.between(-4, 6)));
    let pruned = 0;
    for (let count = 0; count < 500; count++) {
      const domains = Array.from({ length: random.between(1, 5) }, () => IntSet.of(someValues()));
      const [N, ...X] = domains.map((_, id) => new Variable(id));
      const store = { values: new Map(Object.entries({ X, N })), domains };
      const [ours, theirs] = bodies.map((body) => String(propagate(body, store)));
      expect(ours).toBe(theirs);
      if (ours !== String(domains) && ours !== 'undefined') pruned++;
    }
    expect(pruned).toBeGreaterThan(100);
  });

  test('applies to the named variables alone', async () => {
    const text = await transformed(definitionsIn(EQ), { level: 'value', only: ['Y'] });
    expect(text).toContain('X in {val(Y)};\n    Y in dom(X);');
  });

  test.each([
    ['bounds', ['dom']],
    ['value', ['dom', 'min', 'max']],
  ])('%s gives valid text for the whole corpus, without %s', async (level, accessors) => {
    const definitions = definitionsIn(await transformed(CORPUS, { level }));
    expect(definitions).toHaveLength(CORPUS.length);
    const readsMore = ({ propagators }) => propagators.some(({ body }) => mentions(body, ...accessors));
    expect(definitions.filter(readsMore).map(({ name }) => name)).toEqual([]);
  });
});

test.each(['ELEMENT', 'EXACTLY', 'MAXIMUM', 'AMONG', 'COUNT'])('every variant of %s is proved', async (wanted) => {
  const definition = CORPUS.find(({ name }) => name === wanted);
  const groundings = variableNames(definition).map((name) => ({ ground: [name] }));
  for (const request of [{ level: 'bounds' }, { level: 'value' }, ...groundings]) {
    await expectProved(await transformed([definition], request));
  }
});

test.each([
  [[], 'with --level or --ground'],
  [['--ground', 'Z'], 'no def has a variable or an array of variables called `Z`'],
  [['--level', 'domain'], 'bounds'],
  [['NEQ', '--level', 'value'], 'NEQ'],
])('transform with %j is bad usage', (args, said) => {
  const { status, stdout, stderr } = idxprove(['transform', 'eq.idx', ...args], folderWith({ 'eq.idx': EQ }));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(said);
});

test('the commands of docs/transformations.md print what it shows', () => {
  runPage('docs/transformations.md');
});
