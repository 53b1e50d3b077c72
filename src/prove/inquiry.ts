// Decides the properties of one propagator, in rounds of rising cost that alternate between proving and refuting.
import { siteOfOpenArgument } from '../derive/open-arguments.js';
import { withoutNeeds } from '../ir/annotations.js';
import type { GuardedPropagator, Site } from '../ir/definition.js';
import { onSolution } from '../ir/stores.js';
import { FALSE, make, param, TRUE, type Term } from '../ir/term.js';
import type { Rulebook } from '../rulebook/book.js';
import { Refuter, type Effort } from '../search/counterexample.js';
import { findModel } from '../smt/models.js';
import { Allowance, type Z3Pool } from '../smt/pool.js';
import { CHEAP_STRATEGIES, QUICK_STRATEGIES, STRATEGIES } from '../smt/strategies.js';
import { analysesBy } from './analyses.js';
import { Argument, type Outcome } from './argument.js';
import type { Analyses, Obligation } from './obligations.js';
import { promises } from './promises.js';
import { Settler } from './settler.js';
import {
  PROPERTIES,
  quoteSite,
  type Property,
  type ProverOptions,
  type Result,
  type Verdict,
  type Verdicts,
} from './verdict.js';
import { violations } from './violations.js';

/** The array lengths up to which Z3 is asked for a counterexample. */
const MODEL_LENGTHS = [2, 5];

const OPEN_ARGUMENT =
  'parts of a constraint argument may run before the `val` that it is given exists; put `once(ground(...))` around it';

function unknown(property: Property, { open, reason }: Outcome & { shown: false }): Verdict {
  const place = open.site ? `${quoteSite(open.site)}: ` : '';
  const premise = open.property === 'safe' && property !== 'safe' ? 'safe is not proved: ' : '';
  return { status: 'unknown', reason: `${premise}${place}not shown that ${open.claim}; ${reason}`, site: open.site };
}

export class Inquiry {
  private readonly verdicts = new Map<Property, Verdict>();
  private readonly used = new Set<Obligation>();
  private readonly allowance: Allowance;
  private readonly analyses: Analyses;
  private readonly settler: Settler;
  private readonly argument: Argument;
  private readonly refuter: Refuter;
  private readonly openArgument: Site | undefined;

  constructor(
    private readonly propagator: GuardedPropagator,
    rulebook: Rulebook,
    private readonly pool: Z3Pool,
    private readonly options: ProverOptions,
  ) {
    this.allowance = new Allowance(options.timeoutSeconds);
    this.analyses = analysesBy((family, start) => rulebook.rewrite(family, start).term);
    this.settler = new Settler(rulebook, pool, this.allowance);
    this.argument = new Argument(propagator, this.analyses, (obligation, means) =>
      this.settler.settle(obligation, means),
    );
    this.refuter = new Refuter(propagator);
    const asWritten = propagator.definition.propagators.find(({ name }) => name === propagator.name);
    this.openArgument = asWritten && siteOfOpenArgument(asWritten);
    if (!propagator.definition.checker) {
      for (const property of PROPERTIES.slice(2)) this.verdicts.set(property, { status: 'skipped' });
    }
  }

  async run(): Promise<Result> {
    this.search('quick');
    await this.argue(0);
    if (this.options.smt) await this.argue(QUICK_STRATEGIES);
    this.search('thorough');
    if (this.options.smt) {
      await this.argue(CHEAP_STRATEGIES);
      await this.searchFarAway();
      await this.argue(STRATEGIES.length);
    }
    const warnings = await this.warnings();
    return {
      propagator: this.propagator,
      verdicts: Object.fromEntries(PROPERTIES.map((property) => [property, this.verdicts.get(property)])) as Verdicts,
      warnings,
      attempts: this.settler.attempts(this.used),
      interrupted: this.settler.interrupted || this.allowance.isSpent,
    };
  }

  private get open(): Property[] {
    return PROPERTIES.filter((property) => (this.verdicts.get(property)?.status ?? 'unknown') === 'unknown');
  }

  private search(effort: Effort): void {
    if (this.open.length === 0 || (effort === 'thorough' && this.allowance.isSpent)) return;
    const found = this.allowance.charge(() => this.refuter.search(this.open, effort));
    for (const [property, counterexample] of found) this.verdicts.set(property, { status: 'refuted', counterexample });
  }

  private async argue(strategies: number): Promise<void> {
    for (const property of this.open) {
      // Nothing waits for `monotonic`, and where the quick strategies fail on it the slow ones do too.
      this.settler.strategies = property === 'monotonic' ? Math.min(strategies, QUICK_STRATEGIES) : strategies;
      if (this.verdicts.get('safe')?.status === 'refuted') {
        this.verdicts.set(property, { status: 'unknown', reason: 'safe is refuted' });
        continue;
      }
      if (this.openArgument) {
        const reason = `${quoteSite(this.openArgument)}: ${OPEN_ARGUMENT}`;
        this.verdicts.set(property, { status: 'unknown', reason, site: this.openArgument });
        continue;
      }
      const outcome = await this.argument.prove(property);
      this.verdicts.set(property, outcome.shown ? { status: 'proved', by: outcome.by } : unknown(property, outcome));
      if (outcome.shown) outcome.from.forEach((obligation) => this.used.add(obligation));
    }
  }

  /** Small stores have small values. Z3 finds the large ones that a fault may need. */
  private async searchFarAway(): Promise<void> {
    const { parameters } = this.propagator.definition;
    const lengths = parameters.some(({ type }) => type.endsWith('[]')) ? MODEL_LENGTHS : MODEL_LENGTHS.slice(-1);
    for (const longest of lengths) {
      // Two stores at once make the longer search for `monotonic` slower than all the rest, and nothing waits for it.
      for (const property of this.open.filter((open) => open !== 'monotonic' || longest === lengths[0])) {
        for (const formulas of violations(this.propagator, property, this.analyses)) {
          if (!this.open.includes(property)) break;
          const hint = await findModel(this.pool, { parameters, formulas, longest }, this.allowance);
          if (hint && this.allowance.charge(() => this.refuter.confirm(property, hint))) this.search('quick');
        }
      }
    }
  }

  /** Whether nothing satisfies the `requires` together with the formula. */
  private async isVacuous(formula: Term): Promise<boolean> {
    // A statement about the solution draws in all that `requires` says of it.
    const anySolution = make('finite', make('sol', param('any variable', 'vint')));
    const hypotheses = [formula, ...promises(this.propagator.definition.requires, [anySolution], true)];
    const claim = 'nothing satisfies the def';
    this.settler.strategies = this.options.smt ? QUICK_STRATEGIES : 0;
    return (await this.settler.settle({ property: 'safe', claim, hypotheses, goal: FALSE, rewritings: [] }, 'any'))
      .shown;
  }

  private async warnings(): Promise<string[]> {
    const { refuter } = this;
    const { checker } = this.propagator.definition;
    const hasExample = (): boolean => (checker ? refuter.sawSolution : refuter.sawStore);
    if (!hasExample()) refuter.search([], 'thorough');
    if (hasExample()) return [];
    if (!refuter.sawStore && (await this.isVacuous(TRUE))) {
      return ['nothing satisfies its `requires`, so every property holds vacuously'];
    }
    if (checker && (await this.isVacuous(onSolution(withoutNeeds(checker))))) {
      return ['nothing satisfies its checker, so any pruning is correct'];
    }
    if (await this.hasFarExample()) return [];
    const part = refuter.sawStore ? 'checker' : '`requires`';
    return [`nothing was found that satisfies its ${part}; if nothing does, the proofs are vacuous`];
  }

  private async hasFarExample(): Promise<boolean> {
    const { parameters, requires, checker = TRUE } = this.propagator.definition;
    const formulas = [requires, checker].map((formula) => onSolution(withoutNeeds(formula)));
    const search = { parameters, formulas, longest: MODEL_LENGTHS.at(-1)! };
    return this.options.smt && (await findModel(this.pool, search, this.allowance)) !== undefined;
  }
}
