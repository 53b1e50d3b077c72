import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/flatzinc/limits.js';
import { folderWith, idxprove, MAIN } from '../support/cli.js';

const THREE = 'var 1..3: x :: output_var;\nsolve satisfy;\n';
const CLIMB = 'var 1..3: x :: output_var;\nsolve :: int_search([x], input_order, indomain_min, complete) maximize x;\n';
const ENDLESS = 'var int: x; var int: y;\nconstraint int_lt(x, y); constraint int_lt(y, x);\nsolve satisfy;\n';

/** Solved at once with all 20 holes, but no search shows that 19 are too few. Its annotation gets a warning. */
const PIGEONS = `var 19..20: holes :: output_var;
array [1..20] of var 1..20: hole;
constraint idxprove_alldifferent(hole);
${Array.from({ length: 20 }, (_, n) => `constraint int_le(hole[${n + 1}], holes);`).join('\n')}
solve :: int_search([holes], input_order, indomain_max, complete) :: unknown minimize holes;
`;

const printed = (...values: number[]) => values.map((value) => `x = ${value};\n----------\n`).join('');

function solve(model: string | Buffer, ...flags: string[]) {
  return idxprove(['solve', ...flags, 'a model.fzn'], folderWith({ 'a model.fzn': model }));
}

function start(model: string, ...flags: string[]) {
  const child = spawn(process.execPath, [MAIN, 'solve', ...flags, 'm.fzn'], { cwd: folderWith({ 'm.fzn': model }) });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

describe('flags', () => {
  test.each([
    [THREE, [], printed(1)],
    [THREE, ['-a'], `${printed(1, 2, 3)}==========\n`],
    [THREE, ['-n', '2'], printed(1, 2)],
    [THREE, ['-a', '-n', '9'], `${printed(1, 2, 3)}==========\n`],
    [THREE, ['-n', '0', '-t', '0', '-p', '2'], `${printed(1, 2, 3)}==========\n`],
    [CLIMB, [], `${printed(3)}==========\n`],
    [CLIMB, ['-a'], `${printed(1, 2, 3)}==========\n`],
    [CLIMB, ['-i', '-f'], `${printed(3)}==========\n`],
    [ENDLESS, ['-t', '300'], '=====UNKNOWN=====\n'],
  ])('%#: %j %j', (model, flags, stdout) => expect(solve(model, ...flags)).toEqual({ status: 0, stdout, stderr: '' }));

  test('-s', () => {
    const { stdout } = solve(CLIMB, '-s');
    expect(stdout).toMatch(/^x = 3;\n-{10}\n={10}\n(%%%mzn-stat: \w+=[\d.]+\n)+%%%mzn-stat-end\n$/);
    for (const line of ['objective=3', 'nSolutions=3', 'variables=1', 'nodes=5']) expect(stdout).toContain(`${line}\n`);
  });

  test('a bad number', () => {
    const { status, stderr } = solve(THREE, '-n', 'many');
    expect([status, stderr]).toEqual([2, expect.stringContaining("-n takes a whole number, not 'many'")]);
  });
});

describe('files as people save them', () => {
  const CLEAN = '% Déjà vu\nvar -2..3: x :: output_var;\nconstraint int_le(x, -2);\nsolve satisfy;\n';
  test.each([
    ['CRLF, a mark and tabs', `\ufeff${CLEAN.replaceAll('\n', '\r\n').replaceAll(' ', '\t')}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['Latin-1 without a final newline', Buffer.from(CLEAN.trimEnd(), 'latin1')],
    ['pasted from a PDF', CLEAN.replaceAll('-', '\u2212').replaceAll(' ', '\u00a0')],
    ['with line numbers', CLEAN.replace(/^(?=.)/gm, (_, offset) => `${offset + 1} `)],
  ])('%s', (_, model) => expect(solve(model)).toEqual({ status: 0, stdout: printed(-2), stderr: '' }));
});

describe('bad input', () => {
  test('a diagnostic shows the line', () => {
    const { status, stdout, stderr } = solve('var 1..3: x;\nconstraint all_unequal([x]);\nsolve satisfy;\n');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain('a model.fzn:2:12: error: unknown predicate `all_unequal`\n  constraint all_unequal(');
  });

  test('a missing file, and one that is too large', () => {
    const folder = folderWith({ 'large.fzn': '' });
    fs.truncateSync(path.join(folder, 'large.fzn'), LIMITS.fileBytes + 1);
    for (const [file, reason] of [['absent.fzn', 'no such file'], ['large.fzn', 'larger than the limit of 256 MB']]) {
      expect(idxprove(['solve', file], folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
    }
  });

  test('a model that does not fit in memory', () => {
    const folder = folderWith({ 'm.fzn': `array [1..${LIMITS.variables}] of var bool: b; solve satisfy;` });
    const { status, stderr } = idxprove(['solve', 'm.fzn'], folder, { NODE_OPTIONS: '--max-old-space-size=64' });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: m.fzn needs more memory.*\n$/)]);
  });
});

describe('an endless search', () => {
  test('ends on Ctrl-C, with what it has found and no status line', async () => {
    const child = start(PIGEONS, '-a', '-s');
    let stdout = '';
    child.stdout.on('data', (chunk) => (stdout += chunk)).once('data', () => child.kill('SIGINT'));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stdout).toMatch(/^holes = 20;\n-{10}\n%%%mzn-stat: /);
  });

  test('ends on SIGTERM, with its best solution or as unknown', async () => {
    const child = start(PIGEONS);
    child.stderr.once('data', () => child.kill('SIGTERM'));
    expect(await text(child.stdout)).toMatch(/^(holes = 20;\n-{10}|=====UNKNOWN=====)\n$/);
  });

  test('ends when its reader does', async () => {
    const child = start('var int: x :: output_var; solve satisfy;', '-a');
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect(stderr).toBe('');
  });
});
