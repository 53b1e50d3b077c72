import { looseIndices, mapLoose } from '../../ir/binders.js';
import { bound, pattern, type Term } from '../../ir/term.js';
import { mapBottomUp } from '../../ir/traverse.js';
import { companion } from './patterns.js';

/**
 * Names for parts of a rule, such as its judgements. A name is a function of the indices around the part and counts
 * as defined, so definedness can be worked out before the meanings are written in.
 */
export class StandIns {
  private readonly names = new Map<Term, Term>();
  private readonly meanings = new Map<string, { indices: number[]; meaning: Term }>();

  /** `meaningWith` gets an arbitrary value of the part's type, for whatever the meaning leaves open. */
  for(part: Term, meaningWith: (arbitrary: Term) => Term): Term {
    if (!this.names.has(part)) {
      const indices = looseIndices(part);
      const name = pattern(`.${this.names.size}`, part.type, indices.map(bound));
      this.names.set(part, name);
      this.meanings.set(name.name, { indices, meaning: meaningWith(companion(name, 'any', part.type)) });
    }
    return this.names.get(part)!;
  }

  writeIn(root: Term): Term {
    return mapBottomUp(root, (term) => {
      const entry = term.op === 'pattern' ? this.meanings.get(term.name) : undefined;
      return entry ? this.writeIn(mapLoose(entry.meaning, (index) => term.args[entry.indices.indexOf(index)])) : term;
    });
  }
}
