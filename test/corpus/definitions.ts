import { readdirSync } from 'node:fs';
import { loadFile } from '../../src/elaborate/load.js';
import { bundled } from '../../src/support/paths.js';

// The FlatZinc built-ins are compared with Gecode's, in their own tests.
const files = readdirSync(bundled('corpus')).filter((name) => name.endsWith('.idx') && name !== 'flatzinc.idx');
const loaded = files.map((name) => loadFile(bundled('corpus', name)));

export const DIAGNOSTICS = loaded.flatMap(({ diagnostics }) => diagnostics);
export const DEFINITIONS = loaded.flatMap(({ definitions }) => definitions);
