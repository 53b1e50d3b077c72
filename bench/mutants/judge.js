// Holds the prover's verdicts against the oracle.
import { availableParallelism } from 'node:os';
import { Prover } from '../../dist/prove/prover.js';
import { loadRulebook } from '../../dist/rulebook/rulebook.js';
import { Random } from '../../dist/support/random.js';
import { confirms, failingProperties } from './oracle.js';

const REQUIRED = ['safe', 'correct', 'checking'];

/**
 * Proves one propagator. `contradictions` lists each `proved` that the interpreter breaks, and each counterexample
 * that it does not confirm. `faulty` says that the oracle or a confirmed counterexample breaks a required property.
 */
async function judge(prover, subject, oracleSteps) {
  const { definition, propagator } = subject;
  const { propagator: guarded, verdicts } = await prover.prove(definition, propagator);
  const failing = failingProperties(guarded, new Random(guarded.body.hash), oracleSteps);
  const contradictions = [];
  for (const [property, { status, counterexample }] of Object.entries(verdicts)) {
    if (status === 'proved' && failing.has(property)) contradictions.push(`${property} is proved, but fails`);
    if (status === 'refuted' && !confirms(guarded, property, counterexample)) {
      contradictions.push(`the counterexample to ${property} is none`);
    }
  }
  const refuted = REQUIRED.some((property) => verdicts[property].status === 'refuted');
  return {
    subject,
    contradictions,
    refuted,
    proved: REQUIRED.every((property) => verdicts[property].status === 'proved'),
    faulty: refuted || REQUIRED.some((property) => failing.has(property)),
  };
}

/** Judges loaded propagators, such as `sampleMutants` gives, on one prover. `timeout` is in seconds for each. */
export async function judgeAll(subjects, { oracleSteps, timeout, jobs = Math.min(availableParallelism(), 4) }) {
  const prover = new Prover(loadRulebook(), { smt: true, timeoutSeconds: timeout, jobs });
  try {
    return await Promise.all(subjects.map((subject) => judge(prover, subject, oracleSteps)));
  } finally {
    prover.close();
  }
}

/** Each contradiction, with the source that shows it. */
export function contradictionsIn(judgements) {
  return judgements.flatMap(({ subject, contradictions }) =>
    contradictions.map((what) => `${what}:\n${subject.source}`),
  );
}
