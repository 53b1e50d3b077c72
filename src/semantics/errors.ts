/** Evaluation met something that the language leaves undefined. */
export class Undefined {
  /** The position in `Propagator.sites` of the instruction that was running. */
  site: number | undefined;

  // Not an Error: searches throw thousands of these, and a stack trace is costly.
  constructor(readonly reason: string) {}
}

/** Evaluation would take more steps than it was given. That says nothing about the propagator. */
export class OutOfSteps {}

/** Counts work, so that a limit falls at the same point in every run. */
export class Budget {
  constructor(public left: number = 5_000_000) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new OutOfSteps();
  }
}
