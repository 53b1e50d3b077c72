import type { Target } from '../target.js';

/** What `--target` can name. */
export const TARGETS: readonly Target[] = [];
