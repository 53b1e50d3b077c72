import { afterEach, describe, expect, it, vi } from 'vitest';
import { CometPrinter } from '../../../src/compile/targets/comet/printer.js';
import { METHODS } from '../../../src/compile/targets/comet/runtime.js';
import { cometTarget } from '../../../src/compile/targets/comet/target.js';
import { folderWith, idxprove } from '../../support/cli.js';
import { disagreements } from '../compare.js';
import { lowerSubjects } from '../harness.js';
import { loadSubjects } from '../subjects.js';
import { trialsFor } from '../trials.js';
import { cometRunner } from './runner.js';

const subjects = loadSubjects(/ (SUM|ELEMENT|NEQ|QUOTIENTS|SET_ARITHMETIC)\(/);
const trials = subjects.flatMap((subject) => trialsFor(subject, 30, cometRunner.limits, ''));
const units = await lowerSubjects(subjects, cometTarget, 'on');

/** Stops at the first trial that goes wrong, since a fault may make each of them run until its fuel is spent. */
async function problems() {
  const driver = await cometRunner.build(units, subjects, folderWith());
  for (const trial of trials) {
    const found = disagreements([trial], await driver([trial]));
    if (found.length > 0) return found;
  }
  return [];
}

/** Makes one of the printer's methods misprint. */
function misprint(method, right, wrong) {
  const original = CometPrinter.prototype[method];
  vi.spyOn(CometPrinter.prototype, method).mockImplementation(function (...args) {
    const printed = original.apply(this, args);
    return Array.isArray(printed) ? printed.map((line) => line.replace(right, wrong)) : printed?.replace(right, wrong);
  });
}

describe('the differential tests of Comet', () => {
  const helpers = { ...METHODS };
  afterEach(() => {
    vi.restoreAllMocks();
    Object.assign(METHODS, helpers);
  });

  it('pass with the printer as it is', async () => {
    expect(await problems()).toEqual([]);
  });

  it.each([
    ['a loop stops one short', 'forLoop', ' - 1)', ' - 2)'],
    ['arrays are taken to start at 0', 'primitive', /\w+\.getLow\(\) \+ /, ''],
    ['a bound is read from the wrong end', 'primitive', 'getMax', 'getMin'],
    ['the wrong bound is pruned', 'effect', 'updateMin', 'updateMax'],
    ['a fixpoint is taken for entailment', 'effect', 'return Suspend', 'return Success'],
    ['a failure is not reported', 'effect', /^return Failure/, 'return Suspend'],
    ['a remainder is printed as a quotient', 'functionFor', 'idxMod', 'idxDiv'],
  ])('fail if %s', async (_, method, right, wrong) => {
    misprint(method, right, wrong);
    expect(await problems()).not.toEqual([]);
  });

  it('fail if a list loses its entries when it grows', async () => {
    METHODS.idxPush = METHODS.idxPush.replace('idxGet(idxList, idxAt)', '0');
    expect(await problems()).not.toEqual([]);
  });
});

describe('the warning that Comet has not run the output', () => {
  const NAMES = ['updateMin', 'updateMax', 'removeValue', 'addMin', 'addMax', 'addDomain', 'Success'];

  it.each([
    ['each file', () => cometTarget.emit(units, {})[0].text.split('import cotfd')[0]],
    ['--help', () => idxprove(['compile', '--help']).stdout.replace(/\s+/g, ' ')],
  ])('stands in %s, with the unconfirmed names', (_, text) => {
    expect(text()).toContain('has not been run on Comet');
    expect(text()).toContain(NAMES.join(', '));
  });
});
