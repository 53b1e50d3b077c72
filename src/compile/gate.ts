// The one way to a back end: nothing is lowered unless `admit` has seen its verdicts.
import type { Property, Result, Verdict } from '../prove/verdict.js';

/** What has to be proved of a propagator before it is compiled. */
export const GATE_PROPERTIES: readonly Property[] = ['safe', 'correct', 'checking'];

/** A guarded propagator, with what was found out about it. */
export type Judged = Pick<Result, 'propagator' | 'verdicts'>;

declare const admitted: unique symbol;

/** One that may be compiled. */
export interface Admitted extends Judged {
  readonly [admitted]: true;
}

/** The properties of the gate that are neither proved nor refuted. */
export function unproved({ verdicts }: Judged): Property[] {
  return GATE_PROPERTIES.filter((property) => ['unknown', 'skipped'].includes(verdicts[property].status));
}

export interface GateOptions {
  /** Lets through what is not proved. Nothing lets through what is refuted. */
  readonly allowUnproved?: boolean;
  /** Further properties to insist on. */
  readonly also?: readonly Property[];
}

/** All of the results, or none. */
export function admit(results: readonly Judged[], options: GateOptions = {}): readonly Admitted[] | undefined {
  const { allowUnproved = false, also = [] } = options;
  const passes = ({ status }: Verdict): boolean => status === 'proved' || (allowUnproved && status !== 'refuted');
  const allPass = results.every(({ verdicts }) =>
    [...GATE_PROPERTIES, ...also].every((name) => passes(verdicts[name])),
  );
  return allPass ? (results as readonly Admitted[]) : undefined;
}
