// The propagators that are tried: the corpus, the fixtures, and the field cases where they are at hand.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { guardPropagator } from '../../src/derive/guards.js';
import { loadFile, loadSource, type Loaded } from '../../src/elaborate/load.js';
import { isMetaConstraint, type Definition, type GuardedPropagator } from '../../src/ir/definition.js';
import { loadRulebook } from '../../src/rulebook/rulebook.js';
import { Refuter } from '../../src/search/counterexample.js';
import { bundled } from '../../src/support/paths.js';
import { findFiles } from '../../src/support/walk.js';

export interface Subject {
  /** How a compiled driver knows it. */
  readonly number: number;
  /** Such as `corpus/linear SUM(vint[], vint).bounds`. */
  readonly label: string;
  readonly definition: Definition;
  readonly guarded: GuardedPropagator;
  readonly postName: string;
  /** False only if a counterexample was found, so that a doubt leads to the stricter test. */
  readonly monotonic: boolean;
}

const FIXTURES = path.join(import.meta.dirname, 'fixtures');
const FIELD_CASES = bundled('../shared/cases/field');
const USUAL_PATHS = [bundled('corpus'), FIXTURES, FIELD_CASES].filter(existsSync);
/** It would end a comment in any target, and its stem is the name of a class that Scampi's output uses. */
const AWKWARD_FILE = 'odd */ \\u000a "??/store.idx';

export const rulebook = loadRulebook();

function load(file: string): Definition[] {
  const isAwkward = file === path.join(FIXTURES, 'names.idx');
  const loaded: Loaded = isAwkward ? loadSource(readFileSync(file, 'utf8'), AWKWARD_FILE) : loadFile(file);
  if (loaded.diagnostics.length > 0) throw new Error(JSON.stringify(loaded.diagnostics));
  return loaded.definitions.filter((definition) => !isMetaConstraint(definition));
}

/** The field cases hold wrong propagators too. A comment in the file says which are right. */
function isRight(file: string, definition: Definition, propagator: string): boolean {
  if (!file.startsWith(FIELD_CASES)) return true;
  const expectation = `^// expect ${definition.name}\\.${propagator}:.* proved[^;\\n]* correct[^;\\n]* checking`;
  return new RegExp(expectation, 'm').test(readFileSync(file, 'utf8'));
}

/** The short name where it is sure to be free in every target, so that both kinds of name are called. */
function postNameOf({ name, propagators }: Definition, propagator: string): string {
  return propagators[0].name === propagator && /^[A-Z_]{4,}$/.test(name) ? name : `${name}_${propagator}`;
}

/** Those in the files and folders whose label matches. */
export function loadSubjects(filter = /./, paths = USUAL_PATHS): Subject[] {
  const { files } = findFiles(paths, '.idx');
  const subjects: Subject[] = [];
  for (const file of files) {
    const place = `${path.basename(path.dirname(file))}/${path.basename(file, '.idx')}`;
    for (const definition of load(file)) {
      const signature = `${definition.name}(${definition.parameters.map(({ type }) => type).join(', ')})`;
      for (const propagator of definition.propagators) {
        const label = `${place} ${signature}.${propagator.name}`;
        if (!filter.test(label) || !isRight(file, definition, propagator.name)) continue;
        const guarded = guardPropagator(definition, propagator, rulebook);
        const monotonic = !new Refuter(guarded).search(['monotonic'], 'quick').has('monotonic');
        const postName = postNameOf(definition, propagator.name);
        subjects.push({ number: subjects.length, label, definition, guarded, postName, monotonic });
      }
    }
  }
  return subjects;
}
