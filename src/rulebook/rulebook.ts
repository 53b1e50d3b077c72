// Reads the rules from their files at run time, so that changing a rule needs no build.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { loadRuleFile } from '../elaborate/rules.js';
import { fileDiagnostic, SourceError, type Diagnostic } from '../syntax/diagnostics.js';
import { bundled } from '../support/paths.js';
import { MEGABYTE, readText } from '../support/text.js';
import { findFiles } from '../support/walk.js';
import { Rulebook, type FamilyRule } from './book.js';
import { FAMILIES, type Family } from './families.js';
import { inFamily } from './reading.js';

export { Rulebook, type FamilyRule } from './book.js';

const MAX_FILE_SIZE = 16 * MEGABYTE;

function readRules(files: readonly string[], problems: readonly Diagnostic[] = []): FamilyRule[] {
  const loaded = files.map(loadRuleFile);
  const diagnostics = [...problems, ...loaded.flatMap((file) => file.diagnostics)];
  if (diagnostics.length > 0) throw new SourceError(diagnostics);
  return loaded.flatMap((file) => file.rules).map(inFamily);
}

function bundledFiles(family: Family): string[] {
  const folder = bundled('rules', family);
  return fs.existsSync(folder) ? findFiles([folder], '.rules').files : [];
}

/**
 * The bundled rules, after those in the given files and folders. Checking that those are sound is the caller's
 * job. A malformed file is a `SourceError`.
 */
export function loadRulebook(extraPaths: readonly string[] = []): Rulebook {
  const { files, problems } = findFiles(extraPaths, '.rules');
  const extra = readRules(
    files,
    problems.map((problem) => fileDiagnostic(problem.path, problem.message)),
  );
  return new Rulebook({
    rulesOf: (family) => [...extra, ...readRules(bundledFiles(family))].filter((rule) => rule.family === family),
    fingerprint() {
      const hash = createHash('sha256');
      for (const rule of extra) hash.update(`${rule.family}\0`);
      for (const file of files) hash.update(`${readText(file, MAX_FILE_SIZE)}\0`);
      for (const file of FAMILIES.flatMap(bundledFiles)) {
        hash.update(`${path.basename(path.dirname(file))}\0${readText(file, MAX_FILE_SIZE)}\0`);
      }
      return hash.digest('hex');
    },
  });
}
