import { describe, expect, test } from 'vitest';
import { solveText } from './run.js';

function firstValues(declarations: string, annotation: string, flags = {}): string {
  const { solutions } = solveText(`${declarations} solve :: ${annotation} satisfy;`, flags);
  return solutions.map((solution) => solution.match(/(?<== )\w+/g)!.join(' ')).join(', ');
}

describe('search annotations', () => {
  test.each([
    ['indomain', '1, 2, 3, 7, 9'],
    ['indomain_min', '1, 2, 3, 7, 9'],
    ['indomain_max', '9, 7, 3, 2, 1'],
    ['indomain_median', '3, 2, 7, 1, 9'],
    ['indomain_middle', '3, 7, 2, 1, 9'],
    ['indomain_split', '1, 2, 3, 7, 9'],
    ['indomain_reverse_split', '9, 7, 3, 2, 1'],
    ['indomain_interval', '1, 2, 3, 7, 9'],
    ['outdomain_min', '9, 7, 3, 2, 1'],
    ['outdomain_max', '1, 2, 3, 7, 9'],
    ['outdomain_median', '9, 1, 7, 2, 3'],
  ])('%s', (choice, order) => {
    const annotation = `int_search([x], input_order, ${choice}, complete)`;
    expect(firstValues('var {1, 2, 3, 7, 9}: x :: output_var;', annotation, { all: true })).toBe(order);
  });

  // Whichever variable goes first takes the 3.
  const PAIR = 'var {1, 3}: x :: output_var; var 0..3: y :: output_var; constraint int_ne(x, y);';
  test.each([
    ['input_order', '[y, x]', '1 3'],
    ['first_fail', '[y, x]', '3 2'],
    ['anti_first_fail', '[x, y]', '1 3'],
    ['smallest', '[x, y]', '1 3'],
    ['max_regret', '[y, x]', '3 2'],
    ['most_constrained', '[y, x]', '3 2'],
    ['dom_w_deg', '[y, x]', '3 2'],
  ])('%s', (select, variables, values) => {
    expect(firstValues(PAIR, `int_search(${variables}, ${select}, indomain_max, complete)`)).toBe(values);
  });

  const IN_TURN = `seq_search([int_search([y], input_order, indomain_max, complete),
    seq_search([int_search([x], input_order, indomain_max, complete)])])`;

  test('seq_search goes in order, and -f ignores it', () => {
    expect(firstValues(PAIR, IN_TURN)).toBe('1 3');
    expect(firstValues(PAIR, IN_TURN, { free: true })).toBe('1 0');
  });

  test('the seed decides a random order', () => {
    const annotation = 'int_search([x], input_order, indomain_random)';
    const draw = (seed) => firstValues('var 1..9999: x :: output_var;', annotation, { seed });
    expect(draw(1)).toBe(draw(1));
    expect(draw(1)).not.toBe(draw(2));
  });

  test('what is not known gets a warning', () => {
    const text = 'var 1..2: x; solve :: restart_luby(9) :: int_search([x], impact, indomain_split_random) satisfy;';
    expect(solveText(text).warnings).toEqual([
      'the search ignores the annotation `restart_luby`',
      'the search uses `dom_w_deg` in place of `impact`',
      'the search uses `indomain_split` in place of `indomain_split_random`',
    ]);
  });
});

test('solutions that differ only in hidden variables are printed once, and only if those have values', () => {
  const text = `var 1..4: x :: output_var; var 1..3: a; var 1..3: b; var 1..3: c;
    constraint idxprove_alldifferent([a, b, c, x]); solve satisfy;`;
  expect(solveText(text, { all: true }).output).toBe('x = 4;\n----------\n==========\n');
});

test.each(['7', 'true', '9000000000'])('with the constant objective %s, the first solution is optimal', (objective) => {
  const { output } = solveText(`var 1..3: x :: output_var; solve maximize ${objective};`);
  expect(output).toBe('x = 1;\n----------\n==========\n');
});

test('an objective without a bound ends at the limit of the integers, with a warning', () => {
  const { solutions, warnings } = solveText('var int: x :: output_var; solve maximize x;');
  expect(solutions).toEqual(['x = 2147483646;']);
  expect(warnings).toEqual([expect.stringContaining('may be unbounded')]);
});
