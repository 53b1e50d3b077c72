import type { Target } from '../target.js';
import { typeScriptTarget } from './ts/target.js';

/** What `--target` can name. */
export const TARGETS: readonly Target[] = [typeScriptTarget];
