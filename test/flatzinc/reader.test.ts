import { describe, expect, test } from 'vitest';
import { FlatZincError } from '../../src/flatzinc/fault.js';
import { LIMITS } from '../../src/flatzinc/limits.js';
import { Random } from '../../src/support/random.js';
import { solveText } from './run.js';

const SAMPLE = `% Every kind of item.
predicate unused(array [int] of var int: xs, var 1..3: y, set of int: s);
int: limit = 0x0A;
bool: yes = true;
float: ratio = -1.5e3;
set of int: odd = {5, 1, 3};
array [1..2] of int: weights = [0o2, -1];
array [1..2] of set of int: groups = [1..2, {}];
var 1..5: x :: output_var :: mzn_path("a \\"quoted\\" % path");
var {2, 4, 9}: _y :: var_is_introduced :: is_defined_var;
var bool: b :: output_var;
var 2..9: alias :: output_var = x;
var int: fixed :: output_var = -7;
array [1..4] of var int: grid :: output_array([0..1, 1..2]) = [x, _y, 3, limit];
array [1..2] of var bool: flags :: output_array([1..2]) = [b, yes];
array [1..0] of var int: none :: output_array([1..0]) = [];
constraint set_in(x, odd);
constraint int_lin_le(weights, [x, _y], 2) :: defines_var(_y) :: bounds;
constraint int_lt_reif(grid[2], 5, b);
solve :: seq_search([int_search([_y, 3], input_order, indomain_max, complete), warm_start([x], [3])]) maximize _y;
`;

/** Each fault as its message, after the text that it points at. */
function faultsOf(text: string): string[] {
  try {
    solveText(text);
    return [];
  } catch (error) {
    if (!(error instanceof FlatZincError)) throw error;
    return error.faults.map(({ offset, message }) => `${/[^\s(:;]*/.exec(text.slice(offset))![0]} | ${message}`);
  }
}

test('reads every kind of item and literal', () => {
  expect(solveText(SAMPLE).output).toBe(`x = 3;
b = false;
alias = 3;
fixed = -7;
grid = array2d(0..1, 1..2, [3, 9, 3, 10]);
flags = array1d(1..2, [false, true]);
none = array1d(1..0, []);
----------
==========
`);
});

test('reads the arrays of MiniZinc 1, which have no value', () => {
  const text = 'array [1..2] of var 1..3: xs :: output_array([1..2]); constraint int_lt(xs[2], xs[1]); solve satisfy;';
  expect(solveText(text, { all: true }).solutions).toHaveLength(3);
});

test.each([
  'var 3..2: x;',
  'var {}: x;',
  'var 1..3: x = 4;',
  'var 1..3: x; var 5..6: y = x;',
  'var 1..3: x; array [1..2] of var 1..3: a = [x, 0];',
  'var bool: b; var 2..3: i; constraint bool2int(b, i);',
])('%s has no solution', (items) => {
  expect(solveText(`${items} solve satisfy;`).output).toBe('=====UNSATISFIABLE=====\n');
});

describe('a fault is named where it stands', () => {
  test.each([
    ['', ' | the file ends without a solve item'],
    ['var 1..3: x solve satisfy;', 'solve | expected `;`, but found `solve`'],
    ['var 1..3: x; constraint int_le(x, y); solve satisfy;', 'y) | `y` is not declared'],
    ['var 1..3: x; var bool: x; solve satisfy;', 'x | `x` is declared twice'],
    ['int: n; solve satisfy;', 'n | the parameter `n` has no value'],
    ['array [1..2] of int: a = [1]; solve satisfy;', 'a | `a` needs an array of 2 entries'],
    ['array [0..1] of int: a = [1, 2];', '0..1] | expected an index set from 1, but found `0`'],
    ['array [1..1] of int: a = [1]; int: b = a[2];', '2] | `a` has no entry 2'],
    ['var bool: b = 1; solve satisfy;', 'b | `b` is declared as var bool, but gets a value of type int'],
    ['var 1..3: x :: name("open); solve satisfy;', '"open) | this string does not end on its line'],
    ['var 1..3: é;', 'é | the character U+00E9 may stand only in a comment or a string'],
    ['include "globals.mzn";', 'include | expected a declaration, a constraint or the solve item, but found `include`'],
    ['solve satisfy; solve satisfy;', 'solve | expected nothing after the solve item, but found `solve`'],
    ['solve minimize 1.5;', '1.5 | the objective must be an integer, but its type is float'],
    ['int: n = 9007199254740992;', '9007199254740992 | the integer `9007199254740992` is beyond the limit'],
    ['var 0..2147483647: x; solve satisfy;', 'x | the domain of `x` goes beyond the limit of ±2147483646'],
    ['array [1..2] of var 0..1: a :: output_array([1..3]);', 'output_array | the ranges of `output_array` must cover'],
    ['set of int: s :: output_var = 1..3;', 'output_var | the set parameter `s` cannot be output'],
    ['constraint int_le(1); solve satisfy;', 'int_le | `int_le` takes 2 arguments, but gets 1'],
    ['constraint int_le(1, true); solve satisfy;', 'int_le | argument 2 of `int_le` must be var int, but is bool'],
    ['constraint int_lin_le([1], [], 0); solve satisfy;', 'int_lin_le | `int_lin_le` cannot be posted: its two arrays'],
    ['constraint idxprove_lex_lt([1], []); solve satisfy;', "do not meet its 'requires'"],
    ['var int: x; var int: y; constraint int_lin_le([99999999999, 7], [x, y], 0); solve satisfy;', 'may overflow'],
  ])('%s', (text, expected) => expect(faultsOf(text)).toEqual([expect.stringContaining(expected)]));

  test('float and set variables and unknown predicates, all in one run', () => {
    const text = `var 0.0..1.0: ratio; var set of 1..3: chosen; var float: half = 0.5; var 1..3: x;
      constraint float_le(ratio, 0.5); constraint set_in(x, chosen); constraint mine(x); constraint mine(x);
      solve satisfy;`;
    expect(faultsOf(text)).toEqual([
      'ratio | `ratio` is a float variable, which is not supported',
      'chosen | `chosen` is a set variable, which is not supported',
      'half | `half` is a float variable, which is not supported',
      'float_le | the float predicate `float_le` is not supported',
      'set_in | argument 2 of `set_in` must be set of int, but is var set of int',
      'mine | unknown predicate `mine`',
    ]);
  });
});

describe('limits', () => {
  const nested = (depth) => `var 1..2: x :: output_var; solve :: ${'seq_search(['.repeat(depth)}
    int_search([x], input_order, indomain_max, complete)${'])'.repeat(depth)} satisfy;`;

  test('nesting', () => {
    expect(solveText(nested(LIMITS.nesting / 2 - 1)).solutions).toEqual(['x = 2;']);
    expect(faultsOf(nested(100_000))[0]).toContain('nested beyond the limit of 1000 levels');
  });

  test('variables', () => {
    expect(faultsOf('array [1..4000000000] of var bool: b;')[0]).toContain('beyond the limit of 5000000 variables');
  });

  test('faults in one run', () => {
    const items = Array.from({ length: 100 }, (_, n) => `var float: f${n}; constraint p${n}();`);
    expect(faultsOf(`${items.join('')} solve satisfy;`)).toHaveLength(LIMITS.faults);
  });

  test('a long array, comment and string need no deep stack', () => {
    const count = 200_000;
    const text = `%${'-'.repeat(count)}\narray [1..${count}] of var 0..1: a :: note("${'\\n'.repeat(count)}");
      constraint array_int_maximum(0, a); solve :: int_search(a, input_order, indomain_min) satisfy;`;
    expect(solveText(text).output).toBe('----------\n');
  });
});

test('any damage to a file gives a result or a fault', () => {
  const tokens = SAMPLE.match(/\w+|::|\.\.|[^]/g)!;
  const strangers = ['-', '0', '-1', '2147483646', '4503599627370496', '1e9', '\0', '😀', '[]', '{}', 'int_pow', 'bool'];
  strangers.push(':: output_var', ':: output_array([1..2])');
  const outcomes = { solved: 0, refused: 0 };
  for (let seed = 0; seed < 4000; seed++) {
    const random = new Random(seed);
    const damaged = [...tokens];
    for (let edits = random.between(1, 3); edits > 0; edits--) {
      const inserted = random.chance(0.3) ? [] : [random.pick(random.chance(0.7) ? tokens : strangers)];
      damaged.splice(random.between(0, damaged.length - 1), random.between(0, 2), ...inserted);
    }
    const text = damaged.slice(0, random.chance(0.05) ? random.between(0, damaged.length) : undefined).join('');
    let polls = 0;
    const signal = { get aborted() { return ++polls > 20; } } as AbortSignal;
    try {
      expect(solveText(text, {}, signal).output, text).not.toMatch(/object|undefined|NaN/);
      outcomes.solved++;
    } catch (error) {
      expect(error, `seed ${seed}: ${text}`).toBeInstanceOf(FlatZincError);
      for (const { offset } of error.faults) expect(offset).toBeLessThanOrEqual(text.length);
      outcomes.refused++;
    }
  }
  expect(Math.min(outcomes.solved, outcomes.refused)).toBeGreaterThan(100);
});
