import { describe, expect, test } from 'vitest';
import { allSteps } from '../../src/rewrite/derivation.js';
import { record } from '../../src/rewrite/record.js';
import { replay } from '../../src/rewrite/replay.js';
import { rewrite } from '../../src/rewrite/rewrite.js';
import { make } from '../../src/ir/term.js';
import { result, systemOf, term } from './support.js';

const RULES = `
  rule twice(int a): -(-a) => a;
  rule natural(int a): 0 <= abs(a) => true;
  rule plain(int a): abs(a) => a when 0 <= a;`;

const names = (steps) => steps.map((step) => step.rule.name);

describe('side conditions', () => {
  test('must reach true by the same rules', () => {
    expect(result(RULES, 'abs(abs(x))')).toBe('abs(x)');
    expect(result(RULES, 'abs(x)')).toBe('abs(x)');
  });

  test('go on in a second system', () => {
    const conditions = () => systemOf('rule natural(int a): 0 <= a * a => true;');
    expect(result('rule plain(int a): abs(a) => a when 0 <= a;', 'abs(x * x)', { conditions })).toBe('x * x');
  });

  test('cannot rest on the step that they are for', () => {
    expect(result('rule circle(int a, int b): a < b => true when a < b;', 'x < y')).toBe('x < y');
  });

  test('fail when they regress for ever', () => {
    expect(result('rule regress(int a, int b): a < b => true when -a < b;', 'x < y')).toBe('x < y');
  });
});

describe('the trace', () => {
  test('has each step, with those of its condition', () => {
    const { steps } = rewrite(systemOf(RULES), term('abs(abs(-(-x)))'));
    expect(names(steps)).toEqual(['twice', 'plain']);
    expect(names(allSteps(steps))).toEqual(['twice', 'natural', 'plain']);
  });

  test('has a step that was first taken for a condition that failed', () => {
    const system = systemOf(`${RULES} rule never(int a): a / 1 => 0 when -(-a) < 0; rule late(int a): a / 1 => -(-a);`);
    expect(names(rewrite(system, term('x / 1')).steps)).toEqual(['late', 'twice']);
  });

  test('does not depend on what was rewritten before', () => {
    const system = systemOf(RULES);
    const start = term('-(-x) + -(-y) + -(-z)');
    const tight = rewrite(system, start, 2).ending;
    expect(record(rewrite(system, start))).toEqual(record(rewrite(system, start)));
    expect(rewrite(system, start, 2).ending).toEqual(tight);
    expect(tight.kind).toBe('budget');
  });

  test('rewrites a shared subterm once', () => {
    let shared = term('-(-x)');
    for (let level = 0; level < 40; level++) shared = make('sub', shared, shared);
    expect(names(rewrite(systemOf(RULES), shared).steps)).toEqual(['twice']);
  });
});

describe('endings', () => {
  test('a loop names its rules, and no others', () => {
    const system = systemOf(`${RULES}
      rule there(int a, int b): a < b => b > a;
      rule back(int a, int b): a > b => b < a;`);
    const derivation = rewrite(system, term('-(-x) < y'));
    expect(derivation.ending).toEqual({ kind: 'loop', rules: ['back', 'there'] });
    expect(derivation.term).toBe(derivation.start);
  });

  test.each(['a / b => (a - 1) / b', 'a / b => (a - a) / b', 'a / b => -(a / (b - 1))'])('%s runs out', (rule) => {
    const { ending } = rewrite(systemOf(`rule grow(int a, int b): ${rule};`), term('x / y'));
    expect(ending).toEqual({ kind: 'budget', rules: ['grow'] });
  });
});

describe('replay', () => {
  const system = systemOf(RULES);
  const start = term('abs(abs(-(-x))) - -(-y)');
  const lines = record(rewrite(system, start));

  test('follows a record to its result', () => {
    expect(lines.map((line) => line.replace(/(\w) \w+(:|$)/, '$1$2'))).toEqual([
      'twice: -(-x) => x',
      'plain: abs(abs(x)) => abs(x)',
      '  natural',
      'twice: -(-y) => y',
    ]);
    expect(replay(system, start, lines)).toEqual({ term: term('abs(x) - y') });
  });

  test.each([
    ['a result', lines.with(0, lines[0].replace('=> x', '=> y')), 'step 1 is not what twice gives'],
    ['a rule', lines.with(0, lines[0].replace('twice', 'plain')), 'step 1 applies nowhere'],
    ['a condition', lines.toSpliced(2, 1), 'step 2 does not show the condition of plain'],
    ['the order', lines.toReversed(), 'step 2 applies nowhere'],
    ['the end', [...lines, 'nonsense'], 'step 5 applies nowhere'],
  ])('fails when %s is altered', (_, altered, error) => {
    expect(replay(system, start, altered)).toEqual({ error });
  });

  test('takes no step that is not recorded', () => {
    expect(replay(system, start, lines.slice(0, 1))).toEqual({ term: term('abs(abs(x)) - -(-y)') });
  });

  test('fails when the rule has changed', () => {
    const changed = systemOf(RULES.replace('-(-a) => a', '-(-a) => 0'));
    expect(replay(changed, start, lines)).toEqual({ error: 'step 1 is not what twice gives' });
  });
});
