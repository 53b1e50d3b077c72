// The saved proof of one propagator, as it stands in its file. docs/saved-proofs.md describes each field.
import type { Parameter } from '../ir/definition.js';
import type { Property } from '../prove/verdict.js';
import { digestOf } from '../support/digest.js';
import { reasonOf } from '../support/errors.js';
import { toJson } from '../support/json.js';
import { MEGABYTE, readText } from '../support/text.js';
import type { SavedCandidate } from './stores.js';

export const FORMAT = 1;
const MAX_FILE_SIZE = 256 * MEGABYTE;

/** What a record was made from. It is reused only while all of this stays the same. */
export interface Basis {
  readonly definition: string;
  readonly rules: string;
  readonly prover: string;
  readonly z3: string;
  readonly smt: boolean;
}

/** The guarded propagator, in the notation of `terms.ts`. */
export interface Subject {
  readonly parameters: readonly Parameter[];
  readonly requires: string;
  readonly checker?: string;
  readonly body: string;
}

export type SavedVerdict =
  | { readonly status: 'proved'; readonly by: 'rules' | 'smt' }
  | { readonly status: 'refuted'; readonly counterexample: SavedCandidate }
  /** `site` is a position in the propagator's sites, and stands for `{site}` in the reason. */
  | { readonly status: 'unknown'; readonly reason: string; readonly site?: number }
  | { readonly status: 'skipped' };

export interface SavedRewriting {
  readonly family: string;
  readonly start: string;
  readonly steps: readonly string[];
}

export interface SavedObligation {
  readonly property: Property;
  readonly claim: string;
  /** The last one simplifies the denial of the claim. */
  readonly rewritings: readonly SavedRewriting[];
  readonly residue: string;
  readonly smt?: { readonly strategy: string; readonly script: readonly string[] };
}

export interface ProofRecord {
  readonly constraint: string;
  readonly propagator: string;
  readonly verdicts: Readonly<Record<Property, SavedVerdict>>;
  readonly warnings: readonly string[];
  /** The subject again, for people to read. */
  readonly guarded: readonly string[];
  readonly obligations: readonly SavedObligation[];
  readonly subject: Subject;
  readonly basis: Basis;
}

/** The record cannot be what was saved, or does not show what it says. */
export class BadRecord extends Error {}

/** The record may be sound, but a later release wrote it. */
export class NewerRecord extends BadRecord {}

/** Taken over the values, so that line ends and layout do not count. */
function checksumOf(record: object): string {
  return digestOf(JSON.stringify(record));
}

export function recordText(record: ProofRecord): string {
  return `${toJson({ format: FORMAT, ...record, checksum: checksumOf(record) })}\n`;
}

function readJson(file: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(readText(file, MAX_FILE_SIZE))) as Record<string, unknown>;
  } catch (error) {
    throw new BadRecord(error instanceof SyntaxError ? 'it is not valid JSON' : reasonOf(error));
  }
}

/** Throws a `BadRecord`. */
export function readRecord(file: string): ProofRecord {
  const { format, checksum, ...record } = readJson(file);
  if (typeof format === 'number' && format > FORMAT) throw new NewerRecord(`it has the newer format ${format}`);
  if (format !== FORMAT) throw new BadRecord('it is not a saved proof');
  if (checksum !== checksumOf(record)) throw new BadRecord('it was changed after it was saved');
  return record as unknown as ProofRecord;
}
