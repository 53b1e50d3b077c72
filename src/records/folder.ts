// Which file holds which record.
import path from 'node:path';
import type { GuardedPropagator } from '../ir/definition.js';
import { digestOf } from '../support/digest.js';

/** Well below what file systems allow. */
const LONGEST_NAME = 120;

function shortened(name: string): string {
  return name.length <= LONGEST_NAME ? name : `${name.slice(0, LONGEST_NAME - 9)}-${digestOf(name).slice(0, 8)}`;
}

/** As in `linear/SUM.vints-vint.bounds`: the source file, the def, its parameter types and the propagator. */
function nameOf({ definition, name }: GuardedPropagator): string {
  const types = definition.parameters.map(({ type }) => type.replace('[]', 's')).join('-');
  const source = path.parse(definition.file).name.replace(/^\./, '_');
  return path.join(shortened(source), shortened([definition.name, types, name].filter(Boolean).join('.')));
}

export class ProofFolder {
  /** The propagators that asked for each name, which some file systems read without regard to case. */
  private readonly claimants = new Map<string, string[]>();

  /** Proofs by rules alone have files of their own, so that neither kind of run undoes the other's work. */
  constructor(
    private readonly folder: string,
    private readonly smt: boolean,
  ) {}

  fileOf(propagator: GuardedPropagator): string {
    const name = nameOf(propagator);
    const identity = `${path.resolve(propagator.definition.file)} ${name}`;
    const claimants = this.claimants.get(name.toLowerCase()) ?? [];
    if (!claimants.includes(identity)) claimants.push(identity);
    this.claimants.set(name.toLowerCase(), claimants);
    const rank = claimants.indexOf(identity) + 1;
    return path.join(this.folder, `${name}${rank > 1 ? `~${rank}` : ''}${this.smt ? '' : '.no-smt'}.json`);
  }
}
