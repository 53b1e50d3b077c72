import { describe, expect, it } from 'vitest';
import { CometArray, CometSet, Machine } from './machine.js';
import { readComet } from './reader.js';
import { NotAttested } from './tokens.js';

function read(body, parameters = '') {
  return readComet([`import cotfd; function int f(${parameters}) { ${body} }`], new Machine()).f;
}

describe('the Comet reader', () => {
  it('runs loops, arrays, aggregates and calls', () => {
    const text = `
      function int total(int[] a, set{int} s) {
        int found[1..2] = 0; // the sum, and the turns
        forall(i in a.getRange()) {
          if (a[i] < 0) break;
          else if (!s.contains(a[i])) found[1] = found[1] + twice(a[i]);
          found[2]++;
        }
        while (found[1] % 10 != 0) { found[1] = found[1] - 1; }
        return found[1] * 100 + found[2] * 10 + (max(v in s) (v > 5 ? 0 : v));
      }
      function int twice(int k) { return 2 * abs(-k); }`;
    const { total } = readComet([text], new Machine());
    expect(total(new CometArray(3, [9, 4, 3, -1, 50]), new CometSet([7, 4]))).toBe(2034);
  });

  it.each([
    ['a C-style for', 'for (int i = 0; i < 3; i++) { } return 0;'],
    ['+=', 'int k = 0; k += 1; return k;'],
    ['min of two integers', 'return min(1, 2);'],
    ['^, which is a power', 'return 1 ^ 2;'],
    ['continue', 'while (true) { continue; } return 0;'],
    ['a long', 'long k = 0; return 0;'],
    ['a literal beyond 32 bits', 'return 2147483648;'],
    ['new', 'int[] b = new int[0..3]; return 0;'],
    ['a local without a value', 'int k; return 0;'],
    ['a word of the language as a name', 'int range = 0; return 0;'],
    ['a name that hides another', 'int x = 0; return x;'],
    ['a name that is out of scope', '{ int k = 0; } return k;'],
    ['an assignment to a parameter', 'a = a; return 0;'],
    ['an integer as a condition', 'if (1) return 1; return 0;'],
    ['a boolean as an integer', 'return 1 + true;'],
    ['a variable as an integer', 'return x + 1;'],
    ['getValue', 'return x.getValue();'],
    ['bindValue', 'x.bindValue(1); return 0;'],
    ['addBind', 'x.addBind(this); return 0;'],
    ['a union of sets', 'return (s union s).getSize();'],
    ['card', 'return card(s);'],
    ['a bare aggregate', 'return min(v in s) (v);'],
    ['length', 'return a.length;'],
    ['System.getMAXINT', 'return System.getMAXINT();'],
    ['a call with too few arguments', 'return f(x);'],
  ])('refuses %s', (_, body) => {
    expect(() => read(body, 'var<CP>{int} x, int[] a, set{int} s')).toThrow(NotAttested);
  });

  const constraint = (members) => `class C extends UserConstraint<CP> { ${members} }`;
  it.each([
    ['another library', 'import cpsolver;'],
    ['a class without the base', 'class C { }'],
    ['a constructor that does not chain', constraint('C() { }')],
    ['a visibility keyword', constraint('private int k; C() : UserConstraint<CP>() { }')],
    ['a parameter named like a field', constraint('int k; C(int k) : UserConstraint<CP>() { }')],
    ['a hook with another signature', constraint('C() : UserConstraint<CP>() { } Outcome<CP> post() { }')],
    ['a semicolon after a class', `${constraint('C() : UserConstraint<CP>() { }')};`],
    ['overloading', 'function void g(int k) { } function void g(bool b) { }'],
  ])('refuses %s', (_, text) => {
    expect(() => readComet([text], new Machine())).toThrow(NotAttested);
  });

  it.each([
    ['overflow', 'return 65536 * 32768;'],
    ['a negative dividend', 'return -7 / 2;'],
    ['a negative divisor', 'return 7 % -2;'],
    ['an index counted from 0', 'return a[0];'],
    ['an aggregate over nothing', 'return (min(v in s) (v));'],
    ['an empty local array', 'int b[0..-1] = 0; return 0;'],
    ['a range that changes', 'int n = 3; forall(i in 0..n) { n = 1; } return n;'],
  ])('stops at %s', (_, body) => {
    const run = read(body, 'int[] a, set{int} s');
    expect(() => run(new CometArray(1, [5]), new CometSet([]))).toThrow(/not known what Comet does/);
  });
});
