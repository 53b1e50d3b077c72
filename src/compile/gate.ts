// The one way to a back end: nothing is lowered unless `admit` has seen its verdicts.
import type { Property, Result } from '../prove/verdict.js';

/** What has to be proved of a propagator before it is compiled. */
export const GATE_PROPERTIES: readonly Property[] = ['safe', 'correct', 'checking'];

declare const admitted: unique symbol;

/** The result of proving a guarded propagator that may be compiled. */
export interface Admitted extends Result {
  readonly [admitted]: true;
}

/** The properties of the gate that are neither proved nor refuted. */
export function unproved({ verdicts }: Result): Property[] {
  return GATE_PROPERTIES.filter((property) => ['unknown', 'skipped'].includes(verdicts[property].status));
}

/** All or none. `allowUnproved` lets through what is not proved, but nothing lets through what is refuted. */
export function admit(results: readonly Result[], allowUnproved: boolean): readonly Admitted[] | undefined {
  const passes = ({ verdicts }: Result, property: Property): boolean =>
    verdicts[property].status === 'proved' || (allowUnproved && verdicts[property].status !== 'refuted');
  const allPass = results.every((result) => GATE_PROPERTIES.every((property) => passes(result, property)));
  return allPass ? (results as readonly Admitted[]) : undefined;
}
