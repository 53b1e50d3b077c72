// The build saves the syntax trees of the bundled files, as parsing them would take most of a short run.
// A tree is found by the hash of its text, so an edited file is simply parsed again.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { bundled } from '../support/paths.js';
import type { Dialect, Items } from './ast.js';
import { parseFile, type ParsedFile } from './parser.js';
import { Source } from './source.js';

const FOLDER = bundled('dist', 'generated', 'syntax');

function entryFor(dialect: Dialect, source: Source): string {
  return path.join(FOLDER, `${createHash('sha256').update(source.text).digest('hex')}.${dialect}.json`);
}

export function parseWithCache<D extends Dialect>(dialect: D, source: Source): ParsedFile<Items[D]> {
  try {
    return JSON.parse(fs.readFileSync(entryFor(dialect, source), 'utf8')) as ParsedFile<Items[D]>;
  } catch {
    return parseFile(dialect, source);
  }
}

export function writeSyntaxCache(files: Readonly<Record<Dialect, readonly string[]>>): void {
  fs.rmSync(FOLDER, { recursive: true, force: true });
  fs.mkdirSync(FOLDER, { recursive: true });
  for (const dialect of ['idx', 'rules'] as const) {
    for (const source of files[dialect].map(Source.read)) {
      const parsed = parseFile(dialect, source);
      if (parsed.diagnostics.length === 0) fs.writeFileSync(entryFor(dialect, source), JSON.stringify(parsed));
    }
  }
}
