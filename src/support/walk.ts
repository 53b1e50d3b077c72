import fs from 'node:fs';
import path from 'node:path';
import { errorCode, reasonOf } from './errors.js';
import { nearestName } from './spelling.js';

export interface Found {
  /** Each file once, in the order of the paths and by name within a folder. */
  readonly files: string[];
  /** The folders that were searched. */
  readonly folders: string[];
  readonly problems: { readonly path: string; readonly message: string; readonly hint?: string }[];
}

function isSkipped(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}

/** Names the file beside a missing one that was probably meant: the name is misspelt, or lacks its extension. */
export function adviceOnMissing(file: string, extension: string): string | undefined {
  let stems: string[];
  try {
    const names = fs.readdirSync(path.dirname(file)).filter((name) => name.endsWith(extension));
    stems = names.filter((name) => name !== path.basename(file)).map((name) => path.parse(name).name);
  } catch {
    return undefined;
  }
  const { name } = path.parse(file);
  const meant = stems.includes(name) ? name : nearestName(name, stems);
  return meant && `did you mean \`${meant}${extension}\`?`;
}

/**
 * The given files, and those with the extension in the given folders and below. Follows symbolic links, but enters
 * no folder twice, and skips `node_modules` and hidden entries.
 */
export function findFiles(paths: readonly string[], extension: string): Found {
  const found: Found = { files: [], folders: [], problems: [] };
  const holdsFiles = new Map<string, boolean>();

  /** Whether the entry is, or holds, a file of the kind sought. */
  const visit = (entry: string, wanted: boolean): boolean => {
    let isFolder = false;
    try {
      const stats = fs.statSync(entry);
      isFolder = stats.isDirectory();
      if (!isFolder && !wanted) return false;
      const identity = stats.isFIFO() ? entry : fs.realpathSync.native(entry);
      if (!holdsFiles.has(identity)) {
        holdsFiles.set(identity, !isFolder);
        if (isFolder) holdsFiles.set(identity, visitFolder(entry));
        else found.files.push(entry);
      }
      return holdsFiles.get(identity) === true;
    } catch (error) {
      // A dangling link matters only if it was meant to be read.
      if (!wanted && !isFolder) return false;
      const hint = errorCode(error) === 'ENOENT' ? adviceOnMissing(entry, extension) : undefined;
      found.problems.push({ path: entry, message: `cannot read ${entry}: ${reasonOf(error)}`, hint });
      return true;
    }
  };

  const visitFolder = (folder: string): boolean => {
    const names = fs.readdirSync(folder).filter((name) => !isSkipped(name));
    found.folders.push(folder);
    const outcomes = names.sort().map((name) => visit(path.join(folder, name), name.toLowerCase().endsWith(extension)));
    return outcomes.includes(true);
  };

  for (const given of paths) {
    if (!visit(given, true)) found.problems.push({ path: given, message: `there is no ${extension} file in ${given}` });
  }
  return found;
}
