// Each case runs in a process with little memory, and with a cap on its processor time that only a blow-up reaches.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/syntax/limits.js';
import { folderWith, MAIN } from '../support/cli.js';

function capped(files: Record<string, string | Buffer>, ...args: string[]) {
  const command = 'ulimit -t 60; exec "$@"';
  const argv = [
    '-c',
    command,
    'bash',
    process.execPath,
    '--max-old-space-size=400',
    MAIN,
    '--no-smt',
    '--json',
    ...args,
  ];
  const run = spawnSync('bash', argv, { cwd: folderWith(files), encoding: 'utf8', maxBuffer: 1 << 28 });
  expect(run.stderr).not.toMatch(/a bug|call stack|heap/);
  expect(run.stdout).not.toMatch(/call stack/);
  return { status: run.status, report: JSON.parse(run.stdout) };
}

const numbered = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');
const def = (body: string, name = 'T') => `def ${name}(vint X, int k) { propagator { ${body} } checker { true } }\n`;
const tell = (expression: string) => def(`X in {${expression}};`);
const calling = (count: number, body: (callee: string) => string) =>
  numbered(count, (n) => def(body(`D${n + 1}`), `D${n}`)) + def('', `D${count}`);

const LARGE_DEF = def(`int unused := k${' + k'.repeat(100)};`.repeat(200));

const DEEP = 'nested deeper than the limit of 500';
const LARGE = 'larger than the limit of 100,000 nodes';

// What is refused, the text, and part of the message.
const REFUSED: [string, string, string][] = [
  ['a large file', ' '.repeat(LIMITS.fileBytes + 1), 'limit of 4 MB'],
  ['many tokens', ';'.repeat(LIMITS.fileBytes), 'limit of 500,000 tokens'],
  ['a long def', def('fail;'.repeat(30_000)), 'limit of 50,000 tokens'],
  ['a long number', tell('9'.repeat(1_000_000)), 'limit of 1,000 digits'],
  ['many instructions', def('fail;'.repeat(2001)), 'limit of 2,000 instructions'],
  ['parentheses', tell(`${'('.repeat(5000)}1${')'.repeat(5000)}`), DEEP],
  ['prefix operators', tell(`${'- '.repeat(15_000)}1`), DEEP],
  ['a chain to the left', tell(`k${' + k'.repeat(5000)}`), DEEP],
  ['a chain to the right', def(`once(true${' implies true'.repeat(5000)}) fail;`), DEEP],
  ['blocks', def(`${'{'.repeat(5000)}${'}'.repeat(5000)}`), DEEP],
  ['conditions', def(`${'once(true) '.repeat(4000)}fail;`), DEEP],
  ['a chain of names', def('int k := k + 1;'.repeat(2000)), DEEP],
  ['names that double', def('int k := k + k;'.repeat(100)), LARGE],
  ['arguments that double', def('cstr C(int k) := EQ(X, k);' + 'cstr C(int k) := C(k + k);'.repeat(100)), LARGE],
  ['calls that double', calling(60, (callee) => `post(${callee}(X, k));`.repeat(2)), 'limit of 2,000 instructions'],
  ['a chain of calls', calling(3000, (callee) => `post(${callee}(X, k));`), DEEP],
  ['many calls of a large def', LARGE_DEF + numbered(200, (n) => def(`post(T(X, ${n}));`, `D${n}`)), '2,000,000 nodes'],
  ['many errors', numbered(10_000, (n) => def(`post(MISSING${n}(X));`, `D${n}`)), 'beyond 50 errors'],
];

describe('past a limit comes a clear refusal', () => {
  test.each(REFUSED)('%s', (_, text, words) => {
    const { status, report } = capped({ 'a.idx': text }, 'a.idx');
    expect(status).toBe(2);
    expect(report.errors).toContainEqual(expect.objectContaining({ message: expect.stringContaining(words) }));
  });
});

test.each([
  ['a large file', ' '.repeat(LIMITS.fileBytes + 1), 'limit of 4 MB'],
  ['a long chain', `rule deep(int a): a${' + a'.repeat(5000)} => a;`, DEEP],
])('so it does in rules, for %s', (_, text, words) => {
  expect(capped({ 'a.idx': tell('k'), 'a.rules': text }, 'a.idx', '--rules', 'a.rules')).toMatchObject({
    status: 2,
    report: { errors: [{ message: expect.stringContaining(words) }] },
  });
});

test('and for includes', () => {
  const chain = Array.from({ length: 2 * LIMITS.includeDepth }, (_, n) => [`${n}.idx`, `include "${n + 1}.idx";`]);
  const { report } = capped(Object.fromEntries(chain), '0.idx');
  expect(report.errors).toMatchObject([{ message: expect.stringContaining('limit of 100 files') }]);
});

test('just within the limits, each propagator gets its row', () => {
  const levels = LIMITS.depth - 20;
  const text = [
    def(`X in inf .. max(X)${' + k - k'.repeat(levels / 2)};`, 'CHAIN'),
    def(`X in {${'abs('.repeat(levels)}val(X)${')'.repeat(levels)}};`, 'NESTED'),
    def(`${'forall(i in {k}) '.repeat(levels / 2)}X in univ;`, 'LOOPS'),
    def(`int m := min(X); ${'int m := m + m;'.repeat(15)} X in m .. sup;`, 'WIDE'),
    def(
      numbered(LIMITS.instructions - 1, (n) => `X in min(X) - ${n} .. sup;`),
      'LONG',
    ),
    def('X in univ;', 'SMALL'),
  ];
  const { report } = capped({ 'a.idx': text.join('') }, 'a.idx');
  expect(report.errors).toEqual([]);
  expect(report.propagators).toHaveLength(text.length);
  expect(JSON.stringify(report)).not.toContain('a bug');
  expect(report.propagators.at(-1).properties.correct.status).toBe('proved');
});
