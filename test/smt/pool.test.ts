import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Allowance, Z3Pool } from '../../src/smt/pool.js';
import { folderWith } from '../support/cli.js';

const FAULTY_WORKER = `
  import { parentPort } from 'node:worker_threads';
  parentPort.on('message', ({ script }) => {
    if (script === 'exit') process.exit(7);
    if (script === 'throw') throw new Error('out of memory');
    while (script === 'hang');
    parentPort.postMessage({ status: 'unsat' });
  });
  parentPort.postMessage('ready');`;

function checker(worker) {
  const pool = new Z3Pool(1, worker && path.join(folderWith({ 'worker.mjs': worker }), 'worker.mjs'));
  onTestFinished(() => pool.close());
  return (script, seconds = 600) => pool.check({ script, parameters: {} }, new Allowance(seconds));
}

test('Z3 answers, and a script that it cannot read is an error and no answer', async () => {
  const check = checker();
  expect(await check('(declare-fun a () Int) (assert (< a 0))')).toEqual({ status: 'sat' });
  expect(await check('(assert false) (assert (< missing 0))')).toMatchObject({ status: 'error' });
  expect(await check('(declare-fun a () Int) (assert (< a a))')).toEqual({ status: 'unsat' });
});

test('a worker that dies or hangs costs one answer, and the rest go on', async () => {
  const check = checker(FAULTY_WORKER);
  const answers = await Promise.all([check('exit'), check(''), check('throw'), check('hang', 0.2), check('')]);
  expect(answers.map(({ status }) => status)).toEqual(['error', 'unsat', 'error', 'timeout', 'unsat']);
  expect(answers[2].reason).toContain('out of memory');
});

test('a worker that cannot start is an error', async () => {
  expect(await checker('throw new Error("no WASM")')('')).toMatchObject({ status: 'error' });
});
