// Checks a record without searching. The obligations are built afresh from the propagator, so the record only
// supplies the way to settle each: the rewrite steps, and the strategy whose script Z3 finds unsatisfiable.
import type { GuardedPropagator } from '../ir/definition.js';
import { FALSE, type Term } from '../ir/term.js';
import { analysesBy } from '../prove/analyses.js';
import { Argument, type Means, type Outcome } from '../prove/argument.js';
import type { Obligation } from '../prove/obligations.js';
import { denial, residualClaim } from '../prove/settler.js';
import { PROPERTIES, type Property } from '../prove/verdict.js';
import type { Rulebook } from '../rulebook/book.js';
import type { Family } from '../rulebook/families.js';
import { checkRecorded } from '../rulebook/recorded.js';
import type { Request } from '../smt/messages.js';
import { scriptFor } from '../smt/script.js';
import { STRATEGIES } from '../smt/strategies.js';
import { printTerm } from '../syntax/printer.js';
import { BadRecord, type ProofRecord, type SavedObligation } from './format.js';
import { guardedText, propagatorOf } from './subject.js';
import { restoreVerdict } from './verdicts.js';

/** Resolves if the script is unsatisfiable, and rejects otherwise. */
export type Refute = (request: Request) => Promise<void>;

class Replay {
  private readonly propagator: GuardedPropagator;
  private readonly rewritten = new Map<string, Term>();
  private readonly refuted = new Set<string>();

  constructor(
    private readonly record: ProofRecord,
    private readonly rulebook: Rulebook,
    private readonly refute: Refute,
  ) {
    this.propagator = propagatorOf(record);
  }

  async run(): Promise<void> {
    if (guardedText(this.propagator).join('\n') !== this.record.guarded.join('\n')) {
      throw new BadRecord('the propagator that it shows is not its subject');
    }
    for (const property of PROPERTIES) await this.checkVerdict(property);
  }

  private async checkVerdict(property: Property): Promise<void> {
    const saved = this.record.verdicts[property];
    const isSkipped = !this.propagator.definition.checker && property !== 'safe' && property !== 'monotonic';
    if (isSkipped !== (saved.status === 'skipped')) throw new BadRecord(`${property} cannot be ${saved.status}`);
    const verdict = restoreVerdict(saved, property, this.propagator);
    if (verdict.status !== 'proved') return;

    const outcome = await this.argument(verdict.by === 'smt').prove(property);
    if (!outcome.shown) throw new BadRecord(`${property} is not proved: it is not shown that ${outcome.open.claim}`);
  }

  private argument(withZ3: boolean): Argument {
    const analyses = analysesBy((family, start) => this.rewrite(family, start));
    const settle = (obligation: Obligation, means: Means): Promise<Outcome> =>
      this.settle(obligation, withZ3 ? means : 'rules');
    return new Argument(this.propagator, analyses, settle);
  }

  /** A term that the record says nothing of stays as it is. */
  private rewrite(family: Family, start: Term): Term {
    const key = `${family} ${start.id}`;
    let result = this.rewritten.get(key);
    if (result) return result;
    const text = printTerm(start);
    const all = this.record.obligations.flatMap(({ rewritings }) => rewritings);
    for (const { steps } of all.filter((saved) => saved.family === family && saved.start === text)) {
      const replayed = checkRecorded(this.rulebook, family, start, steps);
      if ('error' in replayed) throw new BadRecord(`in a rewriting by ${family} rules, ${replayed.error}`);
      result = replayed.term;
    }
    this.rewritten.set(key, result ?? start);
    return result ?? start;
  }

  private async settle(obligation: Obligation, means: Means): Promise<Outcome> {
    const open = { shown: false, open: obligation, reason: 'the record does not settle it' } as const;
    const start = denial(obligation);
    const text = printTerm(start);
    const matching = this.record.obligations.filter(({ rewritings }) => rewritings.at(-1)?.start === text);
    if (matching.length === 0) return open;

    const residue = this.rewrite('simplification', start);
    if (matching.some((saved) => saved.residue !== printTerm(residue))) {
      throw new BadRecord(`the steps do not leave the stated residue of the claim that ${obligation.claim}`);
    }
    if (residue === FALSE) return { shown: true, by: 'rules', from: [obligation] };
    if (means === 'rules') return open;
    for (const saved of matching) await this.askZ3(saved, residue);
    return { shown: true, by: 'smt', from: [obligation] };
  }

  private async askZ3({ smt, claim }: SavedObligation, residue: Term): Promise<void> {
    const strategy = STRATEGIES.find(({ name }) => name === smt?.strategy);
    const script = strategy && scriptFor(residualClaim(residue), strategy).text;
    if (!script || script !== smt?.script.join('\n')) {
      throw new BadRecord(`the script is not the one for the claim that ${claim}`);
    }
    if (!this.refuted.has(script)) await this.refute({ script, parameters: strategy.parameters });
    this.refuted.add(script);
  }
}

/** Rejects, with a `BadRecord` where it can say why, unless each `proved` and `refuted` of the record stands. */
export async function replayRecord(record: ProofRecord, rulebook: Rulebook, refute: Refute): Promise<void> {
  await new Replay(record, rulebook, refute).run();
}
