// Parses the bundled rules and corpus once, at build time, so that a run need not.
import { existsSync } from 'node:fs';
import { bundled } from '../dist/support/paths.js';
import { findFiles } from '../dist/support/walk.js';
import { writeSyntaxCache } from '../dist/syntax/cache.js';

function bundledFiles(folder, extension) {
  return existsSync(bundled(folder)) ? findFiles([bundled(folder)], extension).files : [];
}

writeSyntaxCache({ idx: bundledFiles('corpus', '.idx'), rules: bundledFiles('rules', '.rules') });
