import { describe, expect, test } from 'vitest';
import { loadPaths, loadSource } from '../../src/elaborate/load.js';
import { parseTerm } from '../../src/elaborate/rules.js';
import { plain, withoutNeeds } from '../../src/ir/annotations.js';
import { OPERATORS, type Op } from '../../src/ir/operators.js';
import { bindsIn, bound, make, num, param, pattern, type Term } from '../../src/ir/term.js';
import { subterms } from '../../src/ir/traverse.js';
import type { Type } from '../../src/ir/types.js';
import { bundled } from '../../src/support/paths.js';
import { Random } from '../../src/support/random.js';
import { printDefinition, printTerm } from '../../src/syntax/printer.js';

// The names are those that the printer would like for indices, or that are words of the grammar.
const VARIABLES = { i: 'int', when: 'int', rule: 'bool', sum: 'set', X: 'vint', c: 'cstr', do: 'instr' } as const;
const ARRAYS = { j: 'int[]', once: 'bool[]', sets: 'set[]', Y: 'vint[]', cs: 'cstr[]' } as const;
const DECLARED = Object.entries({ ...VARIABLES, ...ARRAYS });
const DECLARATIONS = `${DECLARED.map(([name, type]) => `${type} ${name}`).join(', ')}, int e(int, int)`;
const LEAVES: Op[] = ['num', 'param', 'bound', 'pattern'];
const PRINTED_OPS = (Object.keys(OPERATORS) as Op[]).filter((op) => !LEAVES.includes(op));

function randomLeaf(random: Random, type: Type, binders: number): Term {
  if (type === 'int' && random.chance(0.3)) return num(random.between(-2, 2));
  if (type === 'int' && binders > 0 && random.chance(0.6)) return bound(random.between(0, binders - 1));
  return pattern(random.pick(DECLARED.filter(([, declared]) => declared === type))[0], type);
}

function operandTypes(random: Random, op: Op, type: Type): Type[] | undefined {
  const { operands, result, variadic } = OPERATORS[op];
  if (op === 'if' && !['int', 'bool', 'set'].includes(type)) return undefined;
  if (result === 'element') return type === 'instr' ? undefined : [`${type}[]` as Type, 'int'];
  if (result !== type && result !== 'last') return undefined;
  const repeated = variadic ? [...operands, ...operands.slice(-1)] : operands;
  return repeated.map((operand) => {
    if (operand === 'array') return random.pick(Object.values(ARRAYS));
    if (operand !== 'any') return operand;
    return result === 'last' ? type : random.pick(['int', 'bool', 'set', 'vint'] as const);
  });
}

function randomTerm(random: Random, type: Type, depth: number, binders = 0): Term {
  if (depth === 0 || type.endsWith('[]')) return randomLeaf(random, type, binders);
  if (type === 'int' && random.chance(0.05)) return pattern('e', type, [randomLeaf(random, type, binders), num(1)]);
  for (;;) {
    const op = random.pick(PRINTED_OPS);
    const types = operandTypes(random, op, type);
    if (!types) continue;
    const args = types.map((operand, position) => {
      // Only a parameter or an entry of one is ever applied.
      const nested = op === 'apply' && position === 0 ? 0 : random.between(0, depth - 1);
      return randomTerm(random, operand, nested, binders + Number(bindsIn(op, position)));
    });
    return make(op, ...args);
  }
}

test('random terms over every operator parse back to themselves', () => {
  const random = new Random(1);
  const seen = new Set<Op>();
  for (let round = 0; round < 1500; round++) {
    const term = randomTerm(random, random.pick(['int', 'bool', 'set', 'instr'] as const), 5);
    const text = printTerm(term);
    expect(parseTerm(text, DECLARATIONS, 'pattern') === term, text).toBe(true);
    for (const { op } of subterms(term)) seen.add(op);
  }
  expect(PRINTED_OPS.filter((op) => !seen.has(op))).toEqual([]);
});

describe('parentheses stand only where they are needed', () => {
  test.each([
    ['(a - b) - (a - b)', 'a - b - (a - b)'],
    ['(a * b) + (-a) mod (2)', 'a * b + -a mod 2'],
    ['(p implies q) implies (p implies q)', '(p implies q) implies p implies q'],
    ['(not (a = b)) or ((not p) = q)', 'not a = b or (not p) = q'],
    ['((a + 1) .. b) inter (s union s) minus (s inter s)', 'a + 1 .. b inter (s union s) minus s inter s'],
    ['(a .. b) + {1}', '(a .. b) + {1}'],
    ['1 + (if p then a else (if q then b else 0))', '1 + (if p then a else if q then b else 0)'],
    ['-(3) - (-3) - (- - a)', '-(3) - -3 - -(-a)'],
  ])('%s', (text, printed) => {
    expect(printTerm(parseTerm(text, 'int a, int b, bool p, bool q, set s', 'param'))).toBe(printed);
  });
});

test('an index bound outside the term gets a name that no parameter has', () => {
  const term = make('sum', make('setOf', bound(0)), make('add', make('add', bound(0), bound(1)), param('i', 'int')));
  expect(printTerm(term)).toBe('sum(k in {j})(k + j + i)');
});

test('each corpus def without judgements is printed as a file that loads to the same terms', () => {
  const { definitions } = loadPaths([bundled('corpus')]);
  const printable = definitions.filter(({ propagators }) =>
    subterms(...propagators.map(({ body }) => body)).every(({ op }) => !OPERATORS[op].judgement),
  );
  expect(printable.length).toBeGreaterThan(50);
  const essence = ({ parameters, requires, checker, propagators }: (typeof definitions)[number]) => ({
    parameters,
    formulas: [requires, checker].map((formula) => formula && withoutNeeds(formula).id),
    bodies: propagators.map(({ name, body }) => [name, plain(body).id]),
  });
  for (const definition of printable) {
    const loaded = loadSource(printDefinition(definition), 'printed.idx');
    expect(loaded.diagnostics).toEqual([]);
    expect(essence(loaded.definitions[0]), definition.name).toEqual(essence(definition));
    expect(loaded.definitions[0].comment).toBe(definition.comment);
  }
});
