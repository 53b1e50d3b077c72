import type { Term } from '../ir/term.js';
import { replay, type Replayed } from '../rewrite/replay.js';
import type { Rulebook } from './book.js';
import type { Family } from './families.js';

export { record } from '../rewrite/record.js';

/** Follows the lines that `record` gave for a derivation from `start`. */
export function checkRecorded(rulebook: Rulebook, family: Family, start: Term, recorded: readonly string[]): Replayed {
  return replay(rulebook.system(family), start, recorded);
}
