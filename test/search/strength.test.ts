import { describe, expect, test } from 'vitest';
import { QUALITIES, testStrength } from '../../src/search/strength.js';
import { folderWith, idxprove } from '../support/cli.js';
import { runPage } from '../support/docs.js';
import { guarded, plainStore } from './support.js';

const equal = (instructions) => `def F(vint X, vint Y) { propagator { ${instructions} } checker { val(X) = val(Y) } }`;
const BOUNDS = equal('X in min(Y) .. max(Y); Y in min(X) .. max(X);');

describe('testStrength', () => {
  test.each([
    ['X in dom(Y); Y in dom(X);', []],
    ['X in min(Y) .. max(Y); Y in min(X) .. max(X);', ['domain', 'idempotent']],
    ['X in {val(Y)}; Y in {val(X)};', ['domain', 'bounds']],
  ])('%s falls short of %j', (instructions, expected) => {
    const strength = testStrength(guarded(equal(instructions)));
    expect(QUALITIES.filter((quality) => strength[quality].shortfall)).toEqual(expected);
  });

  test('shows a smallest store, and the value without support', () => {
    const propagator = guarded(BOUNDS);
    const { store, result, surplus } = testStrength(propagator).domain.shortfall;
    const { X, Y } = plainStore(propagator, store, result);
    expect(X.length + Y.length).toBe(5);
    expect([X, Y][1 - surplus.variable.id]).not.toContain(Number(surplus.value));
  });
});

describe('idxprove strength', () => {
  test('reports as JSON, and leaves consistency untested without a checker', () => {
    const folder = folderWith({ 'a.idx': BOUNDS, 'b.idx': 'def G(vint X) { propagator { X in {1}; } }' });
    const { status, stdout } = idxprove(['strength', '--json', '.'], folder);
    const outcomes = JSON.parse(stdout).propagators.map(({ tests }) => QUALITIES.map((name) => tests[name].status));
    expect(status).toBe(0);
    expect(outcomes).toEqual([
      ['failed', 'passed', 'failed'],
      ['untested', 'untested', 'passed'],
    ]);
  });

  test('says that it is no proof, and lets no bad file hide the others', () => {
    const { status, stdout, stderr } = idxprove(['strength', '.'], folderWith({ 'a.idx': 'def', 'b.idx': BOUNDS }));
    expect(status).toBe(2);
    expect(stderr).toContain('a.idx:1:');
    expect(stdout).toMatch(/F\.1: not domain consistent[^]*not a proof/);
  });

  test('does what its page shows', () => {
    runPage('docs/strength.md');
  });
});
