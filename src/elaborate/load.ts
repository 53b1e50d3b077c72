import type { Definition } from '../ir/definition.js';
import { findFiles } from '../support/walk.js';
import { fileDiagnostic, withoutRepeats, type Diagnostic } from '../syntax/diagnostics.js';
import { Source } from '../syntax/source.js';
import { elaborateDef } from './definitions.js';
import { ModuleLoader } from './modules.js';
import { elaborateEach, readSource, tidyDiagnostics } from './problems.js';

export interface Loaded {
  /** The file's own defs, but for those that have an error or call one that has. */
  readonly definitions: Definition[];
  readonly diagnostics: Diagnostic[];
  /** The files that it includes, directly or not. */
  readonly includes: string[];
}

function load(source: Source): Loaded {
  const loader = new ModuleLoader();
  const module = loader.open(source);
  const definitions: Definition[] = [];
  const inDefs = elaborateEach(module.entries, (entry, budget) => {
    const { definition, diagnostics } = elaborateDef(entry, budget);
    if (definition) definitions.push(definition);
    return diagnostics;
  });
  const inFiles = module.reach().flatMap((layer) => layer.flatMap(({ diagnostics }) => diagnostics));
  return { definitions, diagnostics: tidyDiagnostics(source.file, [...inFiles, ...inDefs]), includes: loader.files };
}

/** Loads `.idx` text. `file` names it in diagnostics, and its includes are relative to that. */
export function loadSource(text: string, file: string): Loaded {
  return load(new Source(file, text));
}

export function loadFile(file: string): Loaded {
  const source = readSource(file);
  return source instanceof Source ? load(source) : { definitions: [], diagnostics: [source], includes: [] };
}

export interface LoadedPaths extends Loaded {
  /** The files that were named or found. */
  readonly files: string[];
}

/** Loads these files, and the `.idx` files in these folders, each on its own. Finding no def at all is an error. */
export function loadPaths(paths: readonly string[]): LoadedPaths {
  const { files, problems } = findFiles(paths, '.idx');
  const loaded = files.map(loadFile);
  const definitions = loaded.flatMap((file) => file.definitions);
  const diagnostics = withoutRepeats([
    ...problems.map(({ path, message, hint }) => fileDiagnostic(path, message, hint)),
    ...loaded.flatMap((file) => file.diagnostics),
  ]);
  if (definitions.length + diagnostics.length === 0) {
    diagnostics.push(...files.map((file) => fileDiagnostic(file, `there is no def in ${file}`)));
  }
  return { definitions, diagnostics, files, includes: loaded.flatMap((file) => file.includes) };
}
