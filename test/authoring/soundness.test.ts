import { afterAll, describe, expect, test } from 'vitest';
import { findingsOf } from '../../src/authoring/findings.js';
import { obligationOf } from '../../src/authoring/obligations/families.js';
import { proveQuickly } from '../../src/authoring/proof.js';
import { examine } from '../../src/authoring/soundness.js';
import { loadRuleFile, loadRuleSource } from '../../src/elaborate/rules.js';
import { inFamily } from '../../src/rulebook/reading.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { Allowance, Z3Pool } from '../../src/smt/pool.js';
import { bundled } from '../../src/support/paths.js';

const SECONDS = 300;
const pool = new Z3Pool(1);
afterAll(() => pool.close());

function fixture(name) {
  const { rules, diagnostics } = loadRuleFile(bundled('test', 'authoring', 'fixtures', name));
  expect(diagnostics).toEqual([]);
  return rules.map(inFamily);
}

async function soundnessOf(text, file = 'mine.rules') {
  const { rules, diagnostics } = loadRuleSource(text, file);
  expect(diagnostics).toEqual([]);
  return (await examine(inFamily(rules[0]), pool, SECONDS)).soundness;
}

test.each(fixture('sound.rules'))('$name is proved', async (rule) => {
  expect((await examine(rule, pool, SECONDS)).soundness).toEqual({ status: 'proved' });
});

describe.each(fixture('unsound.rules'))('$name', (rule) => {
  test('is refuted', async () => {
    expect((await examine(rule, pool, SECONDS)).soundness.status).toBe('refuted');
  });

  // The interpreter comes first in `examine`, and would hide a slip in the obligation.
  test('is not proved by Z3 alone', async () => {
    const attempts = obligationOf(rule).demands.map((demand) => proveQuickly(demand, pool, new Allowance(SECONDS)));
    expect((await Promise.all(attempts)).map(({ valid }) => valid)).toContain(false);
  });
});

// With `1 / k > 0 => k = 1 or k = 0` and `1 / k <= 0 => k != 1`, both sound, the condition would hold at k = 0.
test.each(['acceptance', 'transformation', 'optimisation'])(
  'in %s, a condition says nothing of an operand that is not evaluated',
  async (family) => {
    const statusOf = async (condition) => {
      const text = `rule r(bool c, int a): c and a = a => true when ${condition};`;
      return (await soundnessOf(text, `${family}/mine.rules`)).status;
    };
    expect(await statusOf('c or (a > 0 and a <= 0)')).toBe('unknown');
    expect(await statusOf('c')).toBe('proved');
  },
);

test('the false rules are of all three families', () => {
  const families = new Set(fixture('unsound.rules').map(({ family }) => family));
  expect([...families]).toEqual(['simplification', 'monotonicity', 'entailment']);
});

test.each([
  ['rule r(int a): a => a + 0;', 'its left side is a bare variable'],
  ['rule r(int a): constant(a) => true;', 'is built in'],
  ['rule r(int a): increasing(-a) => not increasing(a);', 'may only be asked for'],
  ['rule r(int a): abs(a) => a when increasing(a);', 'has no meaning in a rule of simplification'],
  ['rule r(bool b): monotonic(entailed(b)) => true;', 'a judgement below its head'],
])('%s cannot be checked', async (text, reason) => {
  expect(await soundnessOf(text)).toEqual({ status: 'unknown', reason: expect.stringContaining(reason) });
});

test('no bundled rule is hidden, loops, has an idle variable or repeats a name', () => {
  const rulebook = loadRulebook();
  const findings = rulebook.rules.flatMap((rule) =>
    findingsOf(rule, rulebook, undefined).map(({ message }) => `${rule.name}: ${message}`),
  );
  expect(findings).toEqual([]);
});
