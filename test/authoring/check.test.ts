import { describe, expect, test } from 'vitest';
import { folderWith, idxprove } from '../support/cli.js';

const TRUE_RULE = 'rule abs_twice(int a): abs(abs(a)) => abs(a);\n';
const FALSE_RULE = 'rule first_of_range(int l, int u): min(i in l .. u)(i) => l;\n';
const IDLE_RULE = 'rule idle(int a): abs(a) => 7 when a < 0 and 0 < a;\n';
const SAME = 'def SAME(vint X, vint Y) { propagator { X in dom(Y); } checker { val(X) = val(Y) } }';

function run(args, rules) {
  return idxprove(args, folderWith({ 'mine.rules': rules, 'same.idx': SAME }));
}

function check(rules) {
  const { status, stdout } = run(['rules', 'check', 'mine.rules', '--json'], rules);
  return { status, ...JSON.parse(stdout) };
}

describe('rules check', () => {
  test('gives each rule its place, family and status, and a refuted one decides the exit status', () => {
    const { status, rules } = check(`${TRUE_RULE}${IDLE_RULE}
      rule rises(int a, int b): increasing(a - b) => increasing(a) and increasing(b);
      rule hasty(vint X, vint Y): entailed(val(X) <= val(Y)) => min(X) <= min(Y);`);
    expect(status).toBe(1);
    expect(rules).toMatchObject([
      { name: 'abs_twice', file: 'mine.rules', line: 1, family: 'simplification', status: 'proved', findings: [] },
      { name: 'idle', line: 2, status: 'unknown' },
      { name: 'rises', line: 4, family: 'monotonicity', status: 'refuted' },
      { name: 'hasty', line: 5, family: 'entailment', status: 'refuted' },
    ]);
  });

  test('shows a false rule with values written in, and what each side gives', () => {
    const { stdout } = run(['rules', 'check', 'mine.rules'], FALSE_RULE);
    expect(stdout).toContain(
      'mine.rules:1: first_of_range is refuted\n  min(i in 1 .. 0)(i) => 1\n  left side:  sup\n  right side: 1\n',
    );
  });

  test('does not count a rule whose condition never holds as proved', () => {
    expect(check(IDLE_RULE)).toMatchObject({
      status: 3,
      rules: [{ status: 'unknown', findings: [{ kind: 'never-applies' }] }],
    });
  });

  test('reports loops, hidden rules, idle variables and repeated names beside the status', () => {
    const { status, rules } = check(`
      rule there(set s): -min(s) => max(-s);
      rule back(set s): max(-s) => -min(s);
      rule broad(int a): abs(abs(a)) => abs(a);
      rule narrow(int a, int b): abs(abs(a * b)) => abs(a * b);
      rule spare(set s, int unused): s union univ => univ;
      rule or_false(set s): s minus univ => emptyset;`);
    const loop = { kind: 'loop', rules: ['back', 'there'], message: 'these rules loop: back, there' };
    expect(status).toBe(0);
    expect(rules.map(({ findings }) => findings)).toMatchObject([
      [loop],
      [loop],
      [],
      [{ kind: 'hidden', rules: ['broad'] }],
      [{ kind: 'unbound', message: expect.stringContaining('`unused`') }],
      [{ kind: 'repeated-name', message: expect.stringContaining('booleans.rules') }],
    ]);
  });

  test('names both rules of a loop that only infinite values enter', () => {
    const { rules } = check(`
      rule there(int a, int b): a - b => a + -b;
      rule back(int a, int b): a + -b => a - b;`);
    expect(rules.map(({ findings }) => findings)).toMatchObject(Array(2).fill([{ rules: ['back', 'there'] }]));
  });

  test('points at each fault of a malformed file, and checks the other rules', () => {
    const faulty = [
      'rule cut(int a): abs(a) => ;',
      'rule loose(int a, int b): abs(a) => b;',
      'rule mixed(int a): abs(a) => true;',
      'rule typo(int count): abs(count) => cuont;',
    ];
    const { status, stdout, stderr } = run(['rules', 'check', 'mine.rules'], `${faulty.join('\n')}\n${TRUE_RULE}`);
    expect(status).toBe(2);
    expect(stderr.match(/^mine\.rules:\d+:\d+/gm)).toEqual(
      ['1:28', '2:37', '3:30', '4:37'].map((place) => `mine.rules:${place}`),
    );
    expect(stderr).toContain('`b` does not occur on the left side');
    expect(stderr).toContain('did you mean `count`');
    expect(stderr).toMatch(/=> cuont;\n.* \^/);
    expect(stdout).toContain('1 rule: 1 proved');
  });

  test.each(['missing.rules', 'empty'])('of %s is bad input', (path) => {
    const { status, stderr } = idxprove(['rules', 'check', path], folderWith({ 'empty/notes.txt': '' }));
    expect(status).toBe(2);
    expect(stderr).toContain(path);
  });
});

describe('--rules', () => {
  test.each([
    ['a false rule', FALSE_RULE, 1, 'min(i in 1 .. 0)(i) => 1'],
    ['a rule that is not proved', IDLE_RULE, 3, 'its condition never holds'],
    ['a malformed rule', 'rule cut(int a): abs(a) => ;', 2, 'mine.rules:2:28'],
    ['a rule for guards', 'rule own(int a): least(-a) => -most(a);', 3, 'where guards go is part of the language'],
  ])('stops at %s, before any verdict', (_, rule, expected, reason) => {
    const { status, stdout, stderr } = run(['same.idx', '--rules', 'mine.rules', '--json'], TRUE_RULE + rule);
    expect(status).toBe(expected);
    expect(stderr).toContain(reason);
    expect(JSON.parse(stdout).propagators).toEqual([]);
  });

  test('puts the rules of a user before the bundled ones', () => {
    const rule = 'rule own_dom(vint X): shrinking(dom(X)) => true;';
    const { status, stdout } = run(['explain', 'same.idx', '--rules', 'mine.rules'], rule);
    expect(status).toBe(0);
    expect(stdout).toContain('own_dom (mine.rules:1)');
  });

  test('with a looping pair names it, and proves nothing by it', () => {
    const pair = `rule there(int x, int a): x memberOf {a} => {x} subseteq {a} when finite(x);
      rule back(int x, int a): {x} subseteq {a} => x memberOf {a} when finite(x);`;
    const { status, stderr } = run(['same.idx', '--rules', 'mine.rules', '--no-smt'], pair);
    expect(status).toBe(3);
    expect(stderr).toContain('these rules loop: back, there');
  });
});
