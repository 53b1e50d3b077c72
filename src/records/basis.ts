// What a verdict depends on besides the propagator itself.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Rulebook } from '../rulebook/book.js';
import { digestOf } from '../support/digest.js';
import { bundled } from '../support/paths.js';
import { normaliseText } from '../support/text.js';
import { findFiles } from '../support/walk.js';
import type { Basis } from './format.js';

export type Tooling = Pick<Basis, 'rules' | 'prover' | 'z3'>;

/** The code that has a say in a verdict. The front end has its say through the record's subject and the rules. */
const PROVER = ['ir', 'elaborate', 'semantics', 'rewrite', 'rulebook', 'derive', 'search', 'smt', 'prove', 'records'];

/** Of the code that runs, and not of a version number, so that no change to it can go unnoticed. */
function proverDigest(): string {
  const folders = PROVER.map((folder) => bundled('dist', folder));
  return digestOf(...findFiles(folders, '.js').files.map((file) => normaliseText(fs.readFileSync(file, 'utf8'))));
}

export function currentTooling(rulebook: Rulebook): Tooling {
  const { version } = createRequire(import.meta.url)('z3-solver/package.json') as { version: string };
  return { rules: rulebook.fingerprint, prover: proverDigest(), z3: version };
}

const CHANGES: Readonly<Record<keyof Basis, string>> = {
  definition: 'the def or one that it calls has changed',
  rules: 'the rules have changed',
  prover: 'the prover has changed',
  z3: 'the version of Z3 has changed',
  smt: '--no-smt has changed',
};

/** The first part of `current` that is not as saved, in words. */
export function whatChanged(saved: Basis, current: Partial<Basis>): string | undefined {
  const parts = Object.keys(current) as (keyof Basis)[];
  const changed = parts.find((part) => saved[part] !== current[part]);
  return changed && CHANGES[changed];
}
