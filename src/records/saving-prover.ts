// A prover that reuses the saved proofs which still apply, and saves the others.
import fs from 'node:fs';
import type { GuardedPropagator } from '../ir/definition.js';
import { Prover } from '../prove/prover.js';
import { PROPERTIES, type ProverOptions, type Result, type Verdicts } from '../prove/verdict.js';
import type { Rulebook } from '../rulebook/book.js';
import { writeFile } from '../support/write.js';
import { currentTooling, whatChanged, type Tooling } from './basis.js';
import { ProofFolder } from './folder.js';
import { BadRecord, NewerRecord, readRecord, recordText, type Basis, type ProofRecord } from './format.js';
import { recordOf } from './save.js';
import { subjectOf } from './subject.js';
import { restoreVerdict } from './verdicts.js';

function resultOf({ verdicts, warnings }: ProofRecord, propagator: GuardedPropagator): Result {
  const restored = PROPERTIES.map((property) => [property, restoreVerdict(verdicts[property], property, propagator)]);
  return { propagator, verdicts: Object.fromEntries(restored) as Verdicts, warnings, attempts: [], interrupted: false };
}

function whyOutdated(record: ProofRecord, propagator: GuardedPropagator, basis: Basis): string | undefined {
  const isSameSubject = JSON.stringify(record.subject) === JSON.stringify(subjectOf(propagator));
  return whatChanged(record.basis, basis) ?? (isSameSubject ? undefined : 'it is about another propagator');
}

export class SavingProver extends Prover {
  private readonly folder: ProofFolder;
  private readonly tooling: Tooling;

  constructor(rulebook: Rulebook, options: ProverOptions, folder: string) {
    super(rulebook, options);
    this.folder = new ProofFolder(folder, options.smt);
    this.tooling = currentTooling(rulebook);
  }

  protected override async decide(propagator: GuardedPropagator): Promise<Result> {
    const file = this.folder.fileOf(propagator);
    const basis = { definition: propagator.definition.digest, ...this.tooling, smt: this.options.smt };
    const saved = fs.existsSync(file) ? this.reuse(file, propagator, basis) : undefined;
    if (saved) return saved;

    const result = await super.decide(propagator);
    // A run that was cut short might have got further, and the next one should try.
    if (!result.interrupted && !this.options.readOnlyProofs) {
      writeFile(file, recordText(recordOf(result, this.rulebook, basis)));
    }
    return result;
  }

  private reuse(file: string, propagator: GuardedPropagator, basis: Basis): Result | undefined {
    const notice = (state: string, why: string): undefined =>
      void this.options.onNotice?.(`notice: ${file} is ${state} (${why}); proving it again`);
    try {
      const record = readRecord(file);
      const why = whyOutdated(record, propagator, basis);
      return why ? notice('outdated', why) : resultOf(record, propagator);
    } catch (error) {
      if (error instanceof NewerRecord) return notice('of no use', error.message);
      return notice('damaged', error instanceof BadRecord ? error.message : 'a part of it is malformed');
    }
  }
}
