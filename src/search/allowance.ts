import { Budget, OutOfSteps } from '../semantics/errors.js';

/** What a try costs beside its evaluation steps. It also ends a search in which nothing gets evaluated. */
const OVERHEAD = 100;

/** The work left to a search. Work is counted, never timed, so a search ends at the same point in every run. */
export class Allowance {
  constructor(
    private left: number,
    /** Keeps one huge store from using it all. */
    private readonly perTry: number,
  ) {}

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** The task's result, or `undefined` if it takes too many steps. */
  attempt<T>(task: (budget: Budget) => T): T | undefined {
    const budget = new Budget(this.perTry);
    try {
      return task(budget);
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    } finally {
      this.left -= OVERHEAD + this.perTry - Math.max(budget.left, 0);
    }
  }
}
