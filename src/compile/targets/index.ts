import type { Target } from '../target.js';
import { cometTarget } from './comet/target.js';
import { gecodeTarget } from './gecode/target.js';
import { miniZincTarget } from './minizinc/target.js';
import { scampiTarget } from './scampi/target.js';
import { typeScriptTarget } from './ts/target.js';

/** What `--target` can name. */
export const TARGETS: readonly Target[] = [gecodeTarget, cometTarget, scampiTarget, typeScriptTarget, miniZincTarget];
