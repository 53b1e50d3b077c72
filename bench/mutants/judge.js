// Holds the prover's verdicts against the oracle.
import { Random } from '../../dist/support/random.js';
import { confirms, failingProperties } from './oracle.js';

const REQUIRED = ['safe', 'correct', 'checking'];

/**
 * Proves one propagator. `contradictions` lists each `proved` that the interpreter breaks, and each counterexample
 * that it does not confirm. `faulty` says that the oracle or a confirmed counterexample breaks a required property.
 */
export async function judge(prover, { definition, propagator }, oracleSteps) {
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
    contradictions,
    refuted,
    proved: REQUIRED.every((property) => verdicts[property].status === 'proved'),
    faulty: refuted || REQUIRED.some((property) => failing.has(property)),
  };
}
