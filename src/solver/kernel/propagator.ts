/** When to wake: the variable is fixed, that bound moves, either bound moves, any value goes. */
export type WakeEvent = 'fixed' | 'min' | 'max' | 'bounds' | 'domain';

/** The same, as the bits of a set of events. */
export const enum Event {
  Fixed = 1,
  Min = 2,
  Max = 4,
  Bounds = 8,
  Domain = 16,
}

export function eventBit(event: WakeEvent): Event {
  if (event === 'fixed') return Event.Fixed;
  if (event === 'domain') return Event.Domain;
  if (event === 'bounds') return Event.Bounds;
  return event === 'min' ? Event.Min : Event.Max;
}

/** `fixpoint` promises that another run would change nothing. `subsumed` says that no run ever will. */
export type Outcome = 'failed' | 'fixpoint' | 'subsumed';

export interface Runnable {
  /** Its own changes do not wake it. */
  propagate(): Outcome;
}
