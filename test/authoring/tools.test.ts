// `rules list`, `rules try`, `rules coverage` and `explain`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { folderWith, idxprove } from '../support/cli.js';
import { runPage } from '../support/docs.js';

const EQ = 'def EQ(vint X, vint Y) { propagator { X in dom(Y); Y in dom(X); } checker { val(X) = val(Y) } }';

function listed(...args) {
  return JSON.parse(idxprove(['rules', 'list', '--json', ...args]).stdout).rules;
}

describe('rules list', () => {
  test.each([
    ['monotonicity', 200],
    ['entailment', 130],
    ['simplification', 240],
  ])('has %s rules to the number of about %i', (family, about) => {
    const rules = listed('--family', family);
    expect(new Set(rules.map((rule) => rule.family))).toEqual(new Set([family]));
    expect(Math.abs(rules.length / about - 1)).toBeLessThan(0.2);
  });

  test('filters by the operators on the left side', () => {
    const names = listed('--family', 'entailment', '--operator', 'mod').map(({ name }) => name);
    expect(names).toEqual(['lower_mod', 'upper_mod']);
  });

  test('suggests a near operator', () => {
    const { status, stderr } = idxprove(['rules', 'list', '--operator', 'memberof']);
    expect(status).toBe(2);
    expect(stderr).toContain('`memberOf`');
  });
});

describe('rules try', () => {
  test.each([
    [['2 + x + 3'], 'result: 5 + x'],
    [['false or b', '--vars', 'bool b'], 'result: b'],
    [['entailed(val(X) <= val(Y))'], 'result: max(X) <= min(Y)'],
    [['increasing(min(X) - max(Y))'], '1. increasing_sub (rules/monotonicity/integers.rules:'],
    [['--', '-(-x)'], 'result: x'],
    [['not true', '--rule', 'not_true'], 'not_true fired'],
    [['abs(x)', '--rule', 'abs_of_natural'], 'there it needs `0 <= x`, which cannot be shown'],
    [['abs(x)', '--rule', 'union_self'], 'no subterm has `union` at its head'],
    [['x memberOf s', '--rule', 'member_of_union'], 'it wants `s union t` where there is `s`'],
    [['abs(x)', '--rule', 'lower_abs'], 'it belongs to the entailment rules'],
    [['x memberOf s union t', '--without', 'member_of_union'], 'result: x memberOf s union t'],
  ])('%j says %s', (args, said) => {
    const { status, stdout } = idxprove(['rules', 'try', ...args]);
    expect(status).toBe(0);
    expect(stdout).toContain(said);
  });

  test.each([
    [['abs(x', '--vars', 'int x'], '<term>:1:6'],
    [['abs(x)', '--rule', 'abs_of_naturl'], '`abs_of_natural`'],
    [[], 'give the expression'],
  ])('%j is bad input', (args, said) => {
    const { status, stderr } = idxprove(['rules', 'try', ...args]);
    expect(status).toBe(2);
    expect(stderr).toContain(said);
  });
});

test('rules coverage counts firings, and lists the rules that never fire', () => {
  const folder = folderWith({ 'eq.idx': EQ });
  const { rules } = JSON.parse(idxprove(['rules', 'coverage', 'eq.idx', '--json'], folder).stdout);
  const firings = Object.fromEntries(rules.map((rule) => [rule.name, rule.firings]));
  expect(firings).toMatchObject({ shrinking_dom: 2, lower_mod: 0 });
  expect(idxprove(['rules', 'coverage', 'eq.idx'], folder).stdout).toMatch(/^never +lower_mod +entailment/m);
});

test('explain shows each step of a proof by rules, with the line on which its rule stands', () => {
  const { status, stdout } = idxprove(['explain', 'eq.idx', 'EQ', '--no-smt'], folderWith({ 'eq.idx': EQ }));
  expect(status).toBe(0);
  expect(stdout).toContain('guarded propagator\n  X in dom(Y);\n  Y in dom(X);');
  expect(stdout).toContain('C(P)\n  val(X) memberOf {val(Y)} and val(Y) memberOf {val(X)}');
  expect(stdout).toContain('entailment test\n  ground(X) and ground(Y) and val(X) = val(Y)');
  expect(stdout).toContain('satisfiability test\n  not dom(X) inter dom(Y) = emptyset');

  const steps = [...stdout.matchAll(/\d+\. (\w+) \((rules\/\S+):(\d+)\)/g)];
  expect(steps.map(([, name]) => name)).toEqual(expect.arrayContaining(['shrinking_dom', 'member_of_one']));
  for (const [, name, file, line] of steps) {
    expect(fs.readFileSync(bundled(file), 'utf8').split('\n')[line - 1]).toContain(`rule ${name}(`);
  }
});

test('explain shows what was left to Z3', () => {
  const source = `def T(vint X, vint Y) {
    propagator { Y in {abs(val(X)) * abs(val(X))}; }
    checker { val(Y) = val(X) * val(X) }
  }`;
  const { stdout } = idxprove(['explain', 't.idx'], folderWith({ 't.idx': source }));
  expect(stdout).toMatch(/left to Z3, which found no model of: .*sol\(X\)/);
});

test('a proof is gone once its rule is taken out of rules/, with no build', () => {
  const copy = folderWith({ 'eq.idx': EQ });
  for (const part of ['dist', 'rules', 'corpus', 'package.json']) {
    fs.cpSync(bundled(part), path.join(copy, part), { recursive: true });
  }
  fs.symlinkSync(bundled('node_modules'), path.join(copy, 'node_modules'));
  const prove = () => spawnSync(process.execPath, ['dist/cli/main.js', 'eq.idx', '--no-smt'], { cwd: copy }).status;
  expect(prove()).toBe(0);

  const file = path.join(copy, 'rules/simplification/membership.rules');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/^rule member_of_one\(.*\n/m, ''));
  expect(prove()).toBe(3);
});

test('docs/rules.md leads from an unknown to a new rule and a proof', () => {
  runPage('docs/rules.md');
});
