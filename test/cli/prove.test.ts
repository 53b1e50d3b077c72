import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, idxprove, MAIN } from '../support/cli.js';
import { MISSPELT, NEEDS_Z3, RIGHT, UNCHECKED, WRONG } from './samples.js';

const FILES = {
  'right.idx': RIGHT,
  'wrong.idx': WRONG,
  'unchecked.idx': UNCHECKED,
  'misspelt.idx': MISSPELT,
  'z3.idx': NEEDS_Z3,
  'empty.idx': '',
  'empty.rules': '// to come',
  'none/notes.txt': '',
  '007': RIGHT,
  '-dash.idx': RIGHT,
  'sound.rules': 'rule mine(set s): s minus s => emptyset;',
  'unsound.rules': 'rule mine(int a): a * 2 => a;',
};

const run = (line: string, files = {}) => idxprove(line.split(' ').filter(Boolean), folderWith({ ...FILES, ...files }));

function inShell(script: string) {
  return spawnSync('bash', ['-c', script], { cwd: folderWith(FILES), encoding: 'utf8', env: { ...process.env, MAIN } });
}

describe('the exit status', () => {
  test.each([
    ['right.idx', 0],
    ['prove 007 --jobs 1 --jobs 2 -- -dash.idx', 0],
    ['--json --no-smt prove -- -dash.idx', 0],
    ['--json rules check sound.rules', 0],
    ['--rules sound.rules right.idx', 0],
    ['unchecked.idx', 3],
    ['unchecked.idx --require safe,monotonic', 0],
    ['--no-smt z3.idx', 3],
    ['--no-smt unchecked.idx wrong.idx', 1],
  ])('of `idxprove %s` is %i', (line, status) => {
    expect(run(line)).toMatchObject({ status, stderr: '' });
  });

  test.each([
    ['', 'name the .idx files'],
    ['absent.idx', 'cannot read absent.idx'],
    ['none', 'no .idx file in none'],
    ['empty.idx', 'no def in empty.idx'],
    ['right', 'did you mean `right.idx`?'],
    ['right.idx --jsno', 'no flag `--jsno`: did you mean `--json`?'],
    ['right.idx --target ts', 'belongs to `idxprove compile`'],
    ['complie right.idx --target ts', 'did you mean `compile`?'],
    ['version', 'did you mean `--version`?'],
    ['compile right.idx', '`--target` and `--out` must be given\nSee idxprove compile --help.'],
    ['explain', 'write `idxprove explain <file> [name]`'],
    ['explain right.idx RIGHT more', '`more` is one argument too many'],
    ['rules', 'name a subcommand: check'],
    ['rules chek', 'did you mean `check`?'],
    ['right.idx --timeout', '`--timeout` needs a value'],
    ['right.idx --require', '`--require` needs a value'],
    ['right.idx --timeout soon', 'timeout must be'],
    ['right.idx --jobs 0', 'jobs must be'],
    ['right.idx --require corect', '`correct`'],
    ['rules check empty.rules', 'no rule in empty.rules'],
    ['right.idx --rules absent.rules', 'cannot read absent.rules'],
  ])('of `idxprove %s` is 2', (line, words) => {
    const { status, stdout, stderr } = run(line);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(words);
    expect(stderr).not.toMatch(/^\s+at |a bug/m);
  });
});

test('the report has a row each, then counterexamples, then totals, and a bad file hides nothing', () => {
  const { status, stdout, stderr } = run('misspelt.idx right.idx wrong.idx z3.idx');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^misspelt.idx:2:28: error: /);
  const [table, counterexample] = stdout.split('\n\n');
  expect(table.split('\n').slice(0, 2)).toEqual([
    'propagator  safe    correct  checking  monotonic  by     source',
    'RIGHT.1     proved  proved   proved    proved     rules  right.idx:2',
  ]);
  expect(table).toMatch(/^WRONG.1 +proved +refuted +refuted +proved /m);
  expect(table).toMatch(/^NEEDS_Z3.1 +(proved +){4}Z3 /m);
  expect(counterexample).toMatch(/store +X in \{0\}; k = 0;\n +solution +X = 0; k = 0;\n/);
  expect(counterexample).toMatch(/at +wrong.idx:3: X in inf .. k - 1;\n +removes +0 from X$/);
  expect(stdout).toMatch(/\n3 propagators: 2 proved, 1 refuted, 0 not proved \(safe, correct, checking\); 1 error\n$/);
});

test('--json has all six properties, stores by name, and the errors', () => {
  const report = JSON.parse(run('--json wrong.idx unchecked.idx misspelt.idx').stdout);
  expect(report).toMatchObject({ format: 1, status: 2, errors: [{ file: 'misspelt.idx', line: 2, column: 28 }] });
  const [wrong, unchecked] = report.propagators;
  expect(wrong).toMatchObject({ file: 'wrong.idx', line: 2, constraint: 'WRONG', parameters: ['vint', 'int'] });
  expect(wrong.properties.correct.counterexample).toMatchObject({
    store: { X: [0], k: 0 },
    solution: { X: 0, k: 0 },
    line: 3,
    removed: { variable: 'X', value: 0 },
  });
  const [proved, skipped] = [{ status: 'proved', by: 'rules' }, { status: 'skipped' }];
  expect(unchecked.properties).toEqual({
    safe: proved,
    monotonic: proved,
    singletonCorrect: skipped,
    singletonComplete: skipped,
    correct: skipped,
    checking: skipped,
  });
});

test('--json of `compile` has its exit status, and what it wrote', () => {
  const { status, stdout } = run('compile unchecked.idx --allow-unproved --target comet --out gen --json');
  expect(JSON.parse(stdout)).toMatchObject({ status, written: ['gen/unchecked.co'], warnings: [expect.any(String)] });
  expect(status).toBe(0);
});

test('--json keeps every digit', () => {
  const huge = '123456789012345678901234567891';
  const text = `def HUGE(vint X) { propagator { X in univ minus {${huge}}; } checker { true } }`;
  expect(run('--json huge.idx', { 'huge.idx': text }).stdout).toContain(`"store": {"X": [${huge}]}`);
});

test('a checker that nothing satisfies gets a warning', () => {
  const text = 'def NEVER(vint X) { propagator { fail; } checker { val(X) < val(X) } }';
  expect(run('never.idx', { 'never.idx': text }).stderr).toMatch(/^warning: never.idx:1: NEVER.1: .*checker/);
});

test('an unsound rule stops the run before any verdict', () => {
  const { status, stdout } = run('--json --rules unsound.rules right.idx');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ propagators: [], errors: [{ file: 'unsound.rules', line: 1 }] });
});

test('a folder for proofs that cannot be written is a clear error', () => {
  const { status, stderr } = run('right.idx --proofs wrong.idx/proofs');
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: cannot write wrong.idx\/proofs/m);
});

test('two runs can share a folder of proofs', () => {
  const prove = 'node "$MAIN" right.idx wrong.idx --proofs shared';
  const { stdout, stderr } = inShell(
    `${prove} >a & ${prove} >b; wait; ${prove} >c; cmp a b && cmp a c && ls -RA shared`,
  );
  expect(stderr).toBe('');
  expect(stdout).toMatch(/right/i);
  expect(stdout).not.toMatch(/\.tmp/);
});

test('if a Z3 worker dies, its obligation is unknown and the rest go on', () => {
  const crash = `require('node:worker_threads').parentPort?.on('message', ({ script }) => {
    if (script.includes('doomed')) process.exit(9);
  });`;
  const doomed = NEEDS_Z3.replace(/\ba\b/g, 'doomed');
  const folder = folderWith({ 'crash.cjs': crash, 'a.idx': doomed, 'b.idx': NEEDS_Z3 });
  const { status, stdout } = idxprove(['.', '--json', '--jobs', '1'], folder, {
    NODE_OPTIONS: '--require ./crash.cjs',
  });
  expect(status).toBe(3);
  expect(JSON.parse(stdout).propagators.map(({ properties }) => properties.correct)).toEqual([
    { status: 'unknown', reason: expect.stringContaining('worker') },
    { status: 'proved', by: 'smt' },
  ]);
});

describe('output', () => {
  /** Runs the command line with streams that say they are terminals. */
  function onTerminal(env: Record<string, string>) {
    const folder = folderWith({ ...FILES, 'tty.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;' });
    return idxprove(['right.idx'], folder, {
      NODE_OPTIONS: '--require ./tty.cjs',
      TERM: 'xterm',
      NO_COLOR: '',
      ...env,
    });
  }

  test('has colour and progress on a terminal', () => {
    const { stdout, stderr } = onTerminal({});
    expect(stdout).toContain('\x1b[32mproved');
    expect(stderr).toContain('0 of 1');
  });

  test('has no colour under NO_COLOR or in a pipe', () => {
    const piped = run('right.idx').stdout;
    expect(piped).not.toContain('\x1b');
    expect(onTerminal({ NO_COLOR: '1' }).stdout).toBe(piped);
  });

  test('to a closed pipe ends quietly', () => {
    expect(inShell('node "$MAIN" right.idx | true').stderr).toBe('');
  });

  test.runIf(fs.existsSync('/dev/full'))('to a full disk is a clear error', () => {
    expect(inShell('node "$MAIN" right.idx > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'error: cannot write the output: the disk is full\n',
    });
  });
});
