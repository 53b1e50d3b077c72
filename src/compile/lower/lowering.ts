import { instantiate } from '../../ir/binders.js';
import { param, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import * as e from '../code/expressions.js';
import { Writer, type Library } from '../code/writer.js';
import type { Expression, Field } from '../lowered.js';
import type { Optimisation } from '../optimisations.js';
import type { Plan } from '../plan.js';
import { Cache } from './cache.js';
import type { LiveRows } from './live-rows.js';
import { lowerScalar } from './scalars.js';
import { lowerSet } from './sets.js';

export interface Surroundings {
  readonly library: Library;
  readonly fields: readonly Field[];
  readonly uses: (optimisation: Optimisation) => boolean;
  /** The rules of `algebra`, for the terms that lowering makes itself. */
  readonly simplify: (term: Term) => Term;
  readonly live?: LiveRows;
}

const SHAREABLE: readonly Term['op'][] = [
  'add',
  'sub',
  'mul',
  'div',
  'mod',
  'floordiv',
  'ceildiv',
  'min2',
  'max2',
  'if',
];

/** The state of lowering one body. What `value` and `list` return holds until the next tell. */
export class Lowering {
  readonly code: Writer;
  readonly cache: Cache;
  /** While true, `+` and `*` work on magnitudes and stop at `sup`. */
  capped = false;
  private readonly repeated = new Set<Term>();
  private indices = 0;
  private spareBuffer?: Expression;

  constructor(
    readonly surroundings: Surroundings,
    readonly plan: Plan,
  ) {
    this.code = new Writer(surroundings.library);
    this.cache = new Cache(this.code, { enabled: surroundings.uses('share'), distinct: plan.distinct });
  }

  /** An integer, a boolean, a variable or an array. */
  value(term: Term): Expression {
    if (term.op === 'param' || term.op === 'pattern') return this.cache.valueOf(term) ?? this.field(term);
    return this.repeated.has(term) ? this.cache.share(term, () => lowerScalar(this, term)) : lowerScalar(this, term);
  }

  /** The same, in a local that later uses of the term share. */
  kept(term: Term): Expression {
    this.repeated.add(term);
    return this.code.keep('entry', this.value(term));
  }

  /** The same for a term that the rules have not seen. */
  simplified(term: Term): Expression {
    return this.value(this.surroundings.simplify(term));
  }

  list(set: Term): Expression {
    return lowerSet(this, set);
  }

  /** For a routine to work in. Nothing in it outlasts the call. */
  get spare(): Expression {
    return (this.spareBuffer ??= this.code.buffer('spare'));
  }

  field(parameter: Term): Expression {
    const { name, type } = this.surroundings.fields.find((field) => field.parameter.name === parameter.name)!;
    return { kind: 'field', name, type };
  }

  /** As it was posted. */
  lengthOf(array: Term): Expression {
    const { live } = this.surroundings;
    return live?.holds(array) ? live.postedLength : e.length(this.field(array));
  }

  freshIndex(): Term {
    return param(`#index${++this.indices}`, 'int');
  }

  /** The bodies of binders, for one index. */
  open(binders: readonly Term[], index: Term): Term[] {
    const bodies = binders.map((binder) => instantiate(binder.args[1], index));
    this.noteRepeats(bodies);
    return bodies;
  }

  /** Finds the arithmetic that is worth a local, since these terms use it twice. */
  noteRepeats(terms: readonly Term[]): void {
    const seen = new Set<Term>();
    for (const use of [...terms, ...subterms(...terms).flatMap((term) => term.args)]) {
      if (seen.has(use) && use.type === 'int' && use.size > 3 && SHAREABLE.includes(use.op)) this.repeated.add(use);
      seen.add(use);
    }
  }
}
