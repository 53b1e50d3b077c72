// The numbers here are part of the runtime interface: generated code holds them as literals.

/** What a propagator waits for on a variable. */
export const enum Event {
  Fixed = 1,
  Min = 2,
  Max = 4,
  Bounds = 8,
  Domain = 16,
}

/** How a run of a propagator ended. */
export const enum Outcome {
  Failed = 0,
  /** Another run would change nothing. */
  Fixpoint = 1,
  /** Another run may change more. */
  Again = 2,
  /** No run will change anything, however the domains narrow. */
  Entailed = 3,
}

/** Cheaper propagators run first. */
export const enum Cost {
  Constant = 0,
  Linear = 1,
  Quadratic = 2,
  Higher = 3,
}

export interface Propagator {
  /** Its own changes do not wake it. */
  propagate(): Outcome;
}
