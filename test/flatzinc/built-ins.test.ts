// Each built-in against brute force, on domains with holes, with literals, repeated variables and empty arrays.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { overloadsOf, PREDICATES } from '../../src/flatzinc/predicates/index.js';
import { Random } from '../../src/support/random.js';
import { minizinc } from '../support/minizinc.js';
import { needs } from '../support/tools.js';
import { MEANINGS } from './meanings.js';
import { solveText } from './run.js';

const ROUNDS = 100;
const SMALL = [-3, -2, -1, 0, 1, 2, 3, 4];

/** A call with random arguments. Each argument has its text, and its value under an assignment. */
class RandomCall {
  readonly variables: { name: string; type: string; values: number[] }[] = [];
  private readonly length: number;
  private readonly constants: number[];

  constructor(private readonly random: Random) {
    this.length = random.between(0, 3);
    // Sums with weights of 1 and -1 have constraints of their own.
    this.constants = random.pick([SMALL, [-1, 1, -1, 1, 0]]);
  }

  argument(type: string, sameLength: boolean) {
    const { random } = this;
    if (type.endsWith('[]')) {
      const length = sameLength ? this.length : random.between(0, 3);
      const entries = Array.from({ length }, () => this.argument(type.slice(0, -2), false));
      const text = `[${entries.map((entry) => entry.text).join(', ')}]`;
      return { text, value: (assignment) => entries.map((entry) => entry.value(assignment)) };
    }
    if (type === 'set of int') {
      const members = SMALL.filter(() => random.chance(0.4));
      return { text: `{${members.join(', ')}}`, value: () => members };
    }
    if (type.startsWith('var') && random.chance(0.85)) {
      const { name } = this.variable(type.slice('var '.length));
      return { text: name, value: (assignment) => assignment[name] };
    }
    const constant = random.pick(type.endsWith('bool') ? [0, 1] : this.constants);
    return { text: literal(type, constant), value: () => constant };
  }

  private variable(type: string) {
    const earlier = this.variables.filter((variable) => variable.type === type);
    if (earlier.length > 0 && this.random.chance(0.15)) return this.random.pick(earlier);
    const values = type === 'bool' ? [0, 1] : [...SMALL, -8, 9].filter(() => this.random.chance(0.6));
    this.variables.push({ name: `v${this.variables.length}`, type, values });
    return this.variables.at(-1)!;
  }
}

function literal(type: string, value: number): string {
  return String(type.endsWith('bool') ? value === 1 : value);
}

function compareWithBruteForce(name: string, parameters: readonly string[], seed: number): number {
  const random = new Random(seed);
  const call = new RandomCall(random);
  const args = parameters.map((type) => call.argument(type, name.includes('_lin_')));
  const { variables } = call;
  const text = [
    ...variables.map(({ type, values, name }) => `var ${type === 'bool' ? type : `{${values}}`}: ${name}::output_var;`),
    `constraint ${name}(${args.map((arg) => arg.text).join(', ')})${random.chance(0.5) ? ' :: domain' : ''};`,
    'solve satisfy;',
  ].join('\n');

  const assignments = variables.reduce(
    (partial, each) => partial.flatMap((earlier) => each.values.map((value) => ({ ...earlier, [each.name]: value }))),
    [{}],
  );
  const expected = assignments
    .filter((assignment) => MEANINGS[name](...args.map((arg) => arg.value(assignment))))
    .map((values) => variables.map((each) => `${each.name} = ${literal(each.type, values[each.name])};`).join(' '));
  const { solutions, status } = solveText(text, { all: true });
  expect(solutions.sort(), text).toEqual(expected.sort());
  expect(status, text).toBe(expected.length > 0 ? '==========' : '=====UNSATISFIABLE=====');
  return expected.length;
}

describe('against brute force', () => {
  const builtIns = PREDICATES.filter(({ name }) => !name.startsWith('idxprove_'));
  test.each(builtIns.map(({ name, parameters }) => [name, parameters] as const))('%s %j', (name, parameters) => {
    const counts = Array.from({ length: ROUNDS }, (_, seed) => compareWithBruteForce(name, parameters, seed));
    expect(counts.filter((count) => count > 0).length).toBeGreaterThan(ROUNDS / 10);
  });
});

const SIGNS = [-1, 1].flatMap((a) => [-1, 1].flatMap((b) => [-1, 1].map((c) => [a, b, c])));

test.each(SIGNS)('%i x + %i y + %i z = 0', (...a) => {
  const declarations = ['x', 'y', 'z'].map((name) => `var 1..4: ${name} :: output_var;`).join('');
  const text = `${declarations} constraint int_lin_eq([${a}], [x, y, z], 0); solve satisfy;`;
  const sums = solveText(text, { all: true }).solutions.map((solution) =>
    solution.match(/\d/g)!.reduce((sum, value, position) => sum + a[position] * Number(value), 0),
  );
  expect(sums).toEqual(new Set(a).size === 1 ? [] : Array(6).fill(0));
});

test.each([1, -1])('the position in an array of four dimensions, times %i, keeps just its values', (sign) => {
  const indices = ['a', 'b', 'c', 'd'].map((name) => `var {0, 2}: ${name};`).join('');
  const weights = [1, 3, -1, 9, -27].map((weight) => sign * weight);
  const text = `${indices} var -99..99: p :: output_var;
    constraint int_lin_eq([${weights}], [a, b, p, c, d], ${-40 * sign}) :: domain;
    solve :: int_search([p], input_order, indomain_median) satisfy;`;
  const sums = [1, 3, 9, -27].reduce((partial, weight) => partial.flatMap((sum) => [sum, sum + 2 * weight]), [40]);
  const { solutions, statistics } = solveText(text, { all: true });
  expect(solutions.sort()).toEqual(sums.map((sum) => `p = ${sum};`).sort());
  expect(statistics.failures).toBe(0);
});

describe('long arrays', () => {
  const random = new Random(1);
  const found = (items: string) => {
    const text = `var -1..999: x :: output_var; var -9999..99999: y :: output_var; ${items} solve satisfy;`;
    return solveText(text, { all: true }).solutions.sort();
  };

  test.each([[[-1, 0, 2]], [[-20000, -9999, 5, 70000, 3e9]]])('of the values %j are looked up in', (values) => {
    const entries = Array.from({ length: 200 }, () => random.pick(values));
    const pairs = entries.map((entry, position) => [position + 1, entry]);
    const expected = pairs.filter(([, y]) => y >= -9999 && y <= 99999).map(([x, y]) => `x = ${x}; y = ${y};`);
    expect(found(`constraint array_int_element(x, [${entries}], y);`)).toEqual(expected.sort());
  });

  test('serve as tables of any width, whose rows may repeat', () => {
    const row = () => [random.between(0, 9), random.pick([1, 2, 80000]), random.between(0, 1)];
    const rows = Array.from({ length: 120 }, row);
    const pairs = new Set(rows.flat().map((_, at, flat) => (at % 2 === 0 ? `${flat[at]},${flat[at + 1]}` : '')));
    const kept = rows.filter(([x, y, z]) => z === 1 && pairs.has(`${y},${x}`));
    const items = `array [1..360] of int: t = [${rows}];
      constraint idxprove_table([x, y, 1], t); constraint idxprove_table([y, x], t);`;
    expect(kept.length).toBeGreaterThan(3);
    expect(found(items)).toEqual([...new Set(kept.map(([x, y]) => `x = ${x}; y = ${y};`))].sort());
  });
});

test("every integer and boolean built-in of MiniZinc's library is there", (context) => {
  needs('MiniZinc', context);
  const library = JSON.parse(minizinc(['--config-dirs'])).mznStdlibDir;
  const text = fs.readFileSync(path.join(library, 'std', 'flatzinc_builtins.mzn'), 'utf8');
  const declared = [...text.matchAll(/^predicate (\w+)\(([^)]*)\)/gm)]
    // FlatZinc has no way to write a two-dimensional array.
    .filter(([declaration]) => !/float|var set|of set|\[int, ?int\]/.test(declaration))
    .map(([, name, parameters]) => ({ name, count: parameters.split(',').length }));
  expect(declared.length).toBeGreaterThan(45);
  const isThere = ({ name, count }) => overloadsOf(name).some(({ parameters }) => parameters.length === count);
  expect(declared.filter((builtIn) => !isThere(builtIn))).toEqual([]);
});

describe('on wide domains and large constants', () => {
  const MAX = 2 ** 31 - 2;
  const values = (constraints: string[]) => {
    const items = constraints.map((constraint) => `constraint ${constraint};`).join('\n');
    const text = `var int: x :: output_var; var int: y :: output_var; var int: z;\n${items}\nsolve satisfy;`;
    const { solutions, status } = solveText(text, { all: true });
    expect(status).not.toBe('');
    const pairs = solutions.map((solution) => solution.match(/-?\d+/g)!.map(Number));
    return pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  };

  test.each([
    [['int_times(x, y, z)', 'int_eq(z, 35)', 'int_lt(1, x)'], [[5, 7], [7, 5], [35, 1]]],
    [['int_times(x, x, y)', 'int_le(46340, x)'], [[46340, 46340 ** 2]]],
    [['int_times(x, z, y)', 'int_eq(x, -1000000)', 'int_eq(z, 2000)'], [[-1000000, -2000000000]]],
    [['int_times(x, z, y)', 'int_eq(x, 100000)', 'int_eq(z, 100000)'], []],
    [['int_div(x, z, y)', `int_eq(x, ${-MAX})`, 'int_eq(z, 1000000000)'], [[-MAX, -2]]],
    [['int_mod(x, z, y)', `int_eq(x, ${-MAX})`, 'int_eq(z, 1000000000)'], [[-MAX, -147483646]]],
    [['int_pow(x, y, 64)', 'set_in(y, 2..40)', 'int_le(0, x)'], [[2, 6], [4, 3], [8, 2]]],
    [['int_pow(2, x, y)', 'set_in(x, 30..33)'], [[30, 2 ** 30]]],
    [['int_pow(-1, x, y)', `int_le(${MAX - 1}, x)`], [[MAX - 1, -1], [MAX, 1]]],
    [['int_pow(x, 1000001, y)', 'set_in(x, -2..2)'], [[-1, -1], [0, 0], [1, 1]]],
    [['int_lin_eq([3000000000000000, -6000000000000000], [x, y], 3000000000000000)', 'int_eq(y, 4)'], [[9, 4]]],
    [['int_lin_eq([100000000001, 7], [x, y], 200000000016)', 'set_in(x, -5..5)'], [[2, 2]]],
    [['int_lin_eq([2, 4], [x, y], 7)'], []],
    [['int_le(x, 9000000000)', 'int_ne(-9000000000, x)', `int_eq(x, ${MAX})`, 'int_eq(x, y)'], [[MAX, MAX]]],
    [['int_lt(9000000000, x)'], []],
    [[`set_in(x, ${MAX}..9000000000)`, 'int_abs(y, x)'], [[MAX, -MAX], [MAX, MAX]]],
  ])('%j', (constraints, expected) => expect(values(constraints)).toEqual(expected));
});
