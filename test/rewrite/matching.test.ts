import { describe, expect, test } from 'vitest';
import { make, param } from '../../src/ir/term.js';
import { chain } from '../../src/rewrite/chains.js';
import { firstMatch } from '../../src/rewrite/match.js';
import { firstAndRest } from '../../src/rulebook/mechanisms/forms.js';
import { result, systemOf } from './support.js';

describe('pattern variables', () => {
  test('match only their type', () => {
    const rule = 'rule same(int a, bool b): (if b then a else a) => a;';
    expect(result(rule, 'if p then x else x')).toBe('x');
    expect(result(rule, 'if p then s else s')).toBe('if p then s else s');
  });

  test('stand for one term throughout', () => {
    const rule = 'rule cancel(int a): a - a => 0;';
    expect(result(rule, '(x + y) - (y + x)')).toBe('0');
    expect(result(rule, 'x - y')).toBe('x - y');
  });
});

describe('binders', () => {
  test('a variable without the index does not match a term that has it', () => {
    const rule = 'rule constant(set s, int c): sum(i in s)(c) => c * card(s);';
    expect(result(rule, 'sum(i in s)(w[i])')).toBe('sum(i in s)(w[i])');
    expect(result(rule, 'max(j in t)(sum(i in s)(w[j]))')).toBe('max(i in t)(card(s) * w[i])');
  });

  test('applying a variable to a term captures nothing', () => {
    const rule = 'rule one(int k, int e(int)): sum(i in {k})(e(i)) => e(k);';
    const written = 'max(j in s)(sum(i in {j})(min(j in t)(i - j)))';
    expect(result(rule, written)).toBe('max(i in s)(min(j in t)(i - j))');
  });

  test('a term that moves under a binder keeps its own indices', () => {
    const rule = 'rule inward(set s, int c, int e(int)): c - sum(i in s)(e(i)) => min(i in s)(c - e(i));';
    expect(result(rule, 'max(j in t)(w[j] - sum(i in s)(i / j))')).toBe('max(i in t)(min(j in s)(w[i] - j / i))');
  });

  test('a variable may take two indices, in either order', () => {
    const rule = `rule swap(set s, set t, int e(int, int)):
      sum(i in s)(max(j in t)(e(i, j))) => min(j in t)(min(i in s)(e(i, j)));`;
    expect(result(rule, 'sum(i in s)(max(j in t)(i - j))')).toBe('min(i in t)(min(j in s)(j - i))');
    expect(result(rule, 'sum(i in s)(max(j in 0 .. i)(j))')).toBe('sum(i in s)(max(j in 0 .. i)(j))');
  });

  test('a left side may apply a variable that another part defines', () => {
    const rule = 'rule join(set s, int k, int e(int)): e(k) + sum(i in s minus {k})(e(i)) => sum(i in s)(e(i));';
    expect(result(rule, 'w[x] + y + sum(i in s minus {x})(w[i])')).toBe('y + sum(i in s)(w[i])');
    expect(result(rule, 'w[y] + sum(i in s minus {x})(w[i])')).toBe('w[y] + sum(i in s minus {x})(w[i])');
  });
});

describe('commutativity and associativity', () => {
  const opposite = 'rule opposite(bool b): b and not b => false;';

  test('a pattern matches inside a longer chain, however it is bracketed', () => {
    expect(result(opposite, '(not p and q) and (r and p)')).toBe('false and q and r');
  });

  test('a known variable takes several operands', () => {
    expect(result(opposite, 'p and r and not (q and p) and q')).toBe('false and r');
  });

  test('below the root, any one variable takes the remaining operands', () => {
    const rule = 'rule out(set s, int e(int), int c): max(i in s)(e(i) + c) => c + max(i in s)(e(i));';
    expect(result(rule, 'max(i in s)(i + x + w[i])')).toBe('x + max(i in s)(i + w[i])');
  });

  test('below the root, no operand is left over', () => {
    expect(result('rule two(int a): abs(a * a) => a * a;', 'abs(x * x * y)')).toBe('abs(x * x * y)');
  });

  test('a condition that fails leads to the next way of matching', () => {
    const rules = 'rule pick(int a, int b): a = b => a < b when finite(a); rule known(int a): finite(-a) => true;';
    expect(result(rules, 'x = -y')).toBe('-y < x');
  });

  test('the number of matches grows polynomially with the chain', () => {
    const [{ left }] = systemOf('rule three(int a, int b, int c): abs(a + b + c) => 0;').options.rules;
    const operands = Array.from({ length: 40 }, (_, position) => param(`x${position}`, 'int'));
    let matches = 0;
    firstMatch(left, make('abs', chain('add', operands)), { unordered: true }, () => void matches++);
    expect(matches).toBeLessThanOrEqual(4 * 40 ** 2);
    expect(matches).toBeGreaterThan(0);
  });
});

describe('in order', () => {
  const ordered = { unordered: false, split: firstAndRest };

  test('operands neither commute nor associate', () => {
    const rule = 'rule first(bool b): true and b => b;';
    expect(result(rule, 'true and q and p', ordered)).toBe('q and p');
    expect(result(rule, 'q and true and p', ordered)).toBe('q and true and p');
  });

  test('the first rule that matches wins', () => {
    expect(result('rule one(int a): -a => 1; rule two(int a): -a => 2;', '-x', ordered)).toBe('1');
  });

  test('a block matches as its first instruction and the rest', () => {
    const rule = 'rule drop(instr y): do { fail; y; } => do { fail; };';
    expect(result(rule, 'do { fail; X in s; X in t; }', ordered)).toBe('fail;');
  });

  test('a listed set matches as a union', () => {
    const rule = 'rule low(set s, set t): min(s union t) => min(min(s), min(t));';
    expect(result(rule, 'min({x, y, z})', ordered)).toBe('min(min({x}), min(min({y}), min({z})))');
  });
});
