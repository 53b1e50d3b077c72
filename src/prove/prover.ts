import { guardPropagator } from '../derive/guards.js';
import type { Definition, GuardedPropagator, Propagator } from '../ir/definition.js';
import type { Term } from '../ir/term.js';
import type { Rulebook } from '../rulebook/book.js';
import { Allowance, Z3Pool } from '../smt/pool.js';
import { QUICK_STRATEGIES } from '../smt/strategies.js';
import { Turns } from '../support/turns.js';
import { Inquiry } from './inquiry.js';
import { Settler } from './settler.js';
import type { ProverOptions, Result } from './verdict.js';

export class Prover {
  private readonly pool: Z3Pool;
  private readonly turns: Turns;

  constructor(
    readonly rulebook: Rulebook,
    readonly options: ProverOptions,
  ) {
    this.pool = new Z3Pool(options.jobs);
    // One more than there are workers, so that this thread has something to do while they check.
    this.turns = new Turns(options.jobs + 1);
  }

  /** May be called for many propagators at once: they take turns. */
  prove(definition: Definition, propagator: Propagator): Promise<Result> {
    return this.turns.take(async () => {
      // Lets signals and answers from Z3 through between propagators.
      await new Promise((resolve) => setImmediate(resolve));
      return this.decide(guardPropagator(definition, propagator, this.rulebook));
    });
  }

  protected decide(propagator: GuardedPropagator): Promise<Result> {
    return new Inquiry(propagator, this.rulebook, this.pool, this.options).run();
  }

  /** Whether the goal is proved, with little effort, to follow from the hypotheses alone. */
  async holds(hypotheses: readonly Term[], goal: Term): Promise<boolean> {
    const settler = new Settler(this.rulebook, this.pool, new Allowance(this.options.timeoutSeconds));
    settler.strategies = this.options.smt ? QUICK_STRATEGIES : 0;
    const obligation = { property: 'safe', claim: 'it holds', hypotheses, goal, rewritings: [] } as const;
    return (await settler.settle(obligation, 'any')).shown;
  }

  close(): void {
    this.pool.close();
  }
}
