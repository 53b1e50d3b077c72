// A domain of 10^9 values is walked only where the propagator's own text iterates over it. Every target prints the
// same loops, so their turns are counted in one.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { OPTIMISATIONS, type Optimisation } from '../../src/compile/optimisations.js';
import { typeScriptTarget } from '../../src/compile/targets/ts/target.js';
import { loadSource } from '../../src/elaborate/load.js';
import { Prover } from '../../src/prove/prover.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { Model } from '../../src/solver/index.js';
import * as runtime from '../../src/solver/runtime.js';
import { lowerUnproved } from '../support/lower.js';

const BILLION = 10 ** 9;
const MOST_TURNS = 5000;

const prover = new Prover(loadRulebook(), { smt: false, timeoutSeconds: 60, jobs: 1 });

/** Posts and propagates, and throws if the generated loops turn too often. */
async function propagate(body: string, disabled: readonly Optimisation[]): Promise<void> {
  const source = `def WIDE(vint A, vint B, vint C, vint[] X, set s) { ${body} }`;
  const { definitions, diagnostics } = loadSource(source, 'wide.idx');
  expect(diagnostics).toEqual([]);
  const [{ text }] = typeScriptTarget.emit(
    [await lowerUnproved(definitions, typeScriptTarget, { disabled, prover })],
    {},
  );
  const counting = text.replace(/^ *(for|while) \(.*\{$/gm, '$& turn();');
  let turns = 0;
  const turn = (): void => {
    if (++turns > MOST_TURNS) throw new Error('a domain was walked');
  };
  const generated: Record<string, (...args: unknown[]) => void> = {};
  const code = ts.transpile(counting, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 });
  new Function('require', 'exports', 'turn', code)(() => runtime, generated, turn);

  const model = new Model();
  const wide = (hole: number) =>
    model.intVar([
      [-9, hole - 1],
      [hole + 1000, BILLION],
    ]);
  generated.WIDE(model, wide(5000), wide(70_000), wide(900_000), [wide(20), wide(3000), wide(400_000)], [1, 2, 7]);
  expect(model.propagate()).toBe(true);
}

const asked = (call: string) => `once(entailed(${call})) C in 0 .. sup; once(not satisfiable(${call})) fail;`;

describe.each([
  ['on', []],
  ['off', OPTIMISATIONS],
])('with the optimisations %s', (_, disabled) => {
  test.each([
    'A in dom(B); B in -dom(C) union dom(A);',
    'A in univ minus (dom(B) inter (0 .. 10000000));',
    'A in dom(B) + dom(C); B in dom(A) - s; C in dom(B) / s union dom(A) mod s union dom(B) * {-1, 0, 1};',
    'A in card(dom(B) minus dom(C)) .. max(dom(B) inter dom(C));',
    'once(dom(A) subseteq dom(B) or dom(A) = dom(C)) fail;',
    'A in sum(i in rng(X))(dom(X[i])); B in inter(i in rng(X))(dom(X[i])); C in union(i in rng(X))(dom(X[i]));',
    'A in {i in rng(X) : i memberOf dom(B)}; forall(i in dom(C) inter rng(X)) X[i] in dom(B);',
    'post(ELEMENT(X, A, B)); post(AMONG(C, X, s));',
    ...['EQ(A, B)', 'ABS(A, B)', 'DIV(A, B, C)', 'MOD(A, B, C)', 'ELEMENT(X, A, B)', 'ALLDIFFERENT(X)'].map(asked),
  ])('%s', (instructions) => propagate(`propagator { ${instructions} }`, disabled));

  test.each([
    'B in 0 .. 9; forall(i in rng(X)) X[i] in 0 .. sup; A in union(v in dom(B))({2 * v});',
    'A in sum(i in rng(X))(min(X[i])) .. sup; once(max(B) < 0) C in 0 .. sum(i in rng(X))(card(dom(X[i]) * 2));',
  ])('what iterates is not evaluated early: %s', (instructions) =>
    propagate(`propagator { ${instructions} }`, disabled),
  );

  test('a checker that iterates is not used to detect entailment', () =>
    propagate('propagator { A in 1 .. sup; } checker { or(v in 1 .. val(A))(v = val(A)) }', disabled));

  test('a text that iterates is seen to', async () => {
    const walking = propagate('propagator { A in {v in dom(A) : v mod 2 = 0}; }', disabled);
    await expect(walking).rejects.toThrow('a domain was walked');
  });
});
