import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readRecord, recordText } from '../../src/records/format.js';
import { findFiles } from '../../src/support/walk.js';
import { NEEDS_Z3, RIGHT, WRONG } from '../cli/samples.js';
import { folderWith, idxprove } from '../support/cli.js';
import { needs } from '../support/tools.js';

const CALLEE = 'def LOW(vint X) { propagator { X in inf .. 0; } checker { val(X) <= 0 } }\n';
const CALLER = `include "callee.idx";
def BOTH(vint X, vint Y) { propagator { post(LOW(X)); post(LOW(Y)); } checker { val(X) <= 0 and val(Y) <= 0 } }\n`;
const WRONG_META = `def NEVER(cstr C, set s, bool flag, vint[] X) {
  propagator { forall(i in rng(X)) once(flag and card(s) > 1 and satisfiable(C(X[i]))) fail; }
  checker { true }
}\n`;

function project(files) {
  const folder = folderWith(files);
  return {
    run: (line) => idxprove(line.split(' '), folder),
    write: (name, text) => fs.writeFileSync(path.resolve(folder, name), text),
    records: () => findFiles([path.join(folder, 'saved')], '.json').files,
    folder,
  };
}

/** A file that is written again is another file. */
const identities = (files) => files.map((file) => fs.statSync(file).ino + ' ' + fs.statSync(file).mtimeMs);

describe('--proofs', () => {
  test('reuses each kind of verdict, and gives the report that proving gives', () => {
    const { run, write, records } = project({ 'a.idx': RIGHT + WRONG + NEEDS_Z3 + WRONG_META });
    const first = run('a.idx --no-smt --json --proofs saved');
    const saved = identities(records());
    expect(first.stdout).toMatch(/"proved"[^]*"refuted"[^]*"unknown"/);
    expect(saved).toHaveLength(4);

    write('a.idx', `// Every line moves.\n\n${WRONG_META}${NEEDS_Z3}${WRONG}${RIGHT}`);
    expect(run('a.idx --no-smt --json --proofs saved')).toEqual(run('a.idx --no-smt --json'));
    expect(identities(records())).toEqual(saved);
  });

  test('keeps proofs by Z3 from a run with --no-smt', () => {
    const { run } = project({ 'a.idx': NEEDS_Z3 });
    const statuses = ['', ' --no-smt', ''].map((flag) => run(`a.idx --proofs saved${flag}`));
    expect(statuses).toMatchObject([0, 3, 0].map((status) => ({ status, stderr: '' })));
  });

  test.each([
    ['its checker, which the caller does not read', CALLEE.replace('val(X) <= 0', 'val(X) < 1'), 0],
    ['its propagator', CALLEE.replace('inf .. 0', 'inf .. -1'), 1],
  ])('proves a caller again after an edit to the callee: %s', (_, edited, status) => {
    const { run, write } = project({ 'callee.idx': CALLEE, 'caller.idx': CALLER });
    run('caller.idx --proofs saved');
    write('callee.idx', edited);
    const outdated = expect.stringMatching(/BOTH.* is outdated \(the def or one that it calls has changed\)/);
    expect(run('caller.idx --proofs saved')).toMatchObject({ status, stderr: outdated });
    expect(run('caller.idx --proofs saved')).toMatchObject({ status, stderr: '' });
  });

  test.each([
    ['cut short', (text) => text.slice(0, 200), 'damaged'],
    ['given another verdict', (text) => text.replaceAll('"refuted"', '"proved"'), 'damaged'],
    ['not a record', () => 'null', 'damaged'],
    ['of a later format', (text) => text.replace('"format": 1', '"format": 2'), 'newer format'],
  ])('proves again, with a notice, if the record is %s', (_, damage, notice) => {
    const { run, write, records } = project({ 'a.idx': WRONG });
    run('a.idx --proofs saved');
    const [file] = records();
    const text = fs.readFileSync(file, 'utf8');
    write(file, damage(text));
    expect(run('a.idx --proofs saved')).toMatchObject({ status: 1, stderr: expect.stringContaining(notice) });
    expect(fs.readFileSync(file, 'utf8')).toBe(text);
  });

  test.each(['rules', 'prover', 'z3'])('proves again if the record was made with other %s', (part) => {
    const { run, write, records } = project({ 'a.idx': RIGHT });
    run('a.idx --proofs saved');
    const record = readRecord(records()[0]);
    write(records()[0], recordText({ ...record, basis: { ...record.basis, [part]: 'other' } }));
    expect(run('replay saved').status).toBe(0);
    expect(run('a.idx --proofs saved').stderr).toMatch(new RegExp(`outdated .*${part}`, 'i'));
  });

  test('keeps defs of one name in files of one name apart', () => {
    const { run, records } = project({ 'one/a.idx': RIGHT, 'two/a.idx': WRONG.replace('WRONG', 'RIGHT') });
    run('one two --proofs saved');
    expect(run('one two --proofs saved')).toMatchObject({ status: 1, stderr: '' });
    expect(records()).toHaveLength(2);
  });

  test('saves nothing of a run that the clock cut short', () => {
    const { run, records } = project({ 'a.idx': NEEDS_Z3 });
    expect(run('a.idx --proofs saved --timeout 0.000001').status).toBe(3);
    expect(records()).toEqual([]);
  });
});

describe('replay', () => {
  const FIRST_STEP = /("steps":\[")(\w+)([^"]*)/;
  const ALTERATIONS = {
    'a step': (text) => text.replace(FIRST_STEP, '$1or_false$3'),
    'the result of a step': (text) => text.replace(FIRST_STEP, '$1$2$3 + 1'),
    'a missing step': (text) => text.replace(/"steps":\["[^"]*",/, '"steps":['),
    'a script': (text) => text.replace('"(check-sat)"', '"(assert false)","(check-sat)"'),
    'a missing script': (text) => text.replace(/,"smt":\{"strategy".*?"\(check-sat\)"\]\}/g, ''),
    'the propagator': (text) => text.replace('(range inf 0)', '(range inf -1)').replace('inf .. 0;', 'inf .. -1;'),
    'the text that it shows': (text) => text.replace('checker { val(X) <= ', 'checker { val(X) >= '),
    'who decided': (text) => text.replaceAll('"by":"smt"', '"by":"rules"'),
    'refuted to proved': (text) => text.replace('"correct":{"status":"refuted"', '"correct":{"status":"proved"'),
    'proved to refuted': (text) => text.replace('"safe":{"status":"proved"', '"safe":{"status":"refuted"'),
    'a counterexample': (text) => text.replaceAll('"k":"0"', '"k":"9"'),
  };

  test('finds each alteration by itself, even under a checksum that fits', () => {
    const { run, write, records, folder } = project({ 'a.idx': WRONG + NEEDS_Z3 + WRONG_META });
    run('a.idx --proofs saved');
    expect(run('replay saved')).toMatchObject({ status: 0, stdout: expect.stringContaining('3 valid') });

    fs.mkdirSync(path.join(folder, 'altered'));
    for (const [name, alter] of Object.entries(ALTERATIONS)) {
      const text = records()
        .map((file) => JSON.stringify(readRecord(file)))
        .find((original) => alter(original) !== original);
      expect(text, name).toBeDefined();
      write(`altered/${name}.json`, recordText(JSON.parse(alter(text))));
    }
    const { status, stdout } = run('replay altered --json');
    expect(JSON.parse(stdout).records.filter((record) => record.status !== 'invalid')).toEqual([]);
    expect(stdout).not.toContain('changed after it was saved');
    expect(status).toBe(1);
  });

  test('finds any other edit by the checksum, but does not mind line ends', () => {
    const { run, write, records } = project({ 'a.idx': RIGHT });
    run('a.idx --proofs saved');
    const text = fs.readFileSync(records()[0], 'utf8');
    write(records()[0], `\ufeff${text.replaceAll('\n', '\r\n')}`);
    expect(run('replay saved').status).toBe(0);
    write(records()[0], text.replace('"proved"', '"unknown"'));
    expect(run('replay saved').status).toBe(1);
  });

  test('needs the extra rules that a proof used', () => {
    const rules = 'rule squares(int a, int b): a * a + b * b < 2 * a * b => false;';
    const { run, write, records } = project({ 'a.idx': RIGHT, 'mine.rules': rules });
    run('a.idx --proofs saved --rules mine.rules');
    expect(run('replay saved --rules mine.rules').status).toBe(0);
    const text = JSON.stringify(readRecord(records()[0]));
    write(records()[0], recordText(JSON.parse(text.replace(FIRST_STEP, '$1gone$3'))));
    expect(run('replay saved')).toMatchObject({ status: 3, stdout: expect.stringContaining('rules have changed') });
  });

  test('of a missing or empty folder is bad input', () => {
    const { run } = project({ 'empty/notes.txt': '' });
    expect([run('replay absent').status, run('replay empty').status]).toEqual([2, 2]);
  });

  test('gets a second opinion from cvc5', (context) => {
    needs('cvc5', context);
    const { run } = project({ 'a.idx': NEEDS_Z3 });
    run('a.idx --proofs saved');
    const { status, stdout } = run('replay saved --cvc5 --json');
    const { scripts, cvc5 } = JSON.parse(stdout);
    expect([status, cvc5.sat, cvc5.unsat + cvc5.undecided]).toEqual([0, 0, scripts]);
    expect(scripts).toBeGreaterThan(0);
  });

  test.each([
    ['sat', 1, 'cvc5 finds one of its scripts satisfiable'],
    ['unknown', 0, '0 unsatisfiable, 0 satisfiable'],
    [undefined, 2, 'no `cvc5` on the PATH'],
  ])('where cvc5 answers %s, exits with %i', (answer, status, message) => {
    const { run, folder } = project({ 'a.idx': NEEDS_Z3 });
    run('a.idx --proofs saved');
    if (answer) fs.writeFileSync(path.join(folder, 'cvc5'), `#!/bin/sh\necho ${answer}\n`, { mode: 0o755 });
    const replay = idxprove(['replay', 'saved', '--cvc5'], folder, { PATH: folder });
    expect([replay.status, replay.stdout + replay.stderr]).toEqual([status, expect.stringContaining(message)]);
  });
});
