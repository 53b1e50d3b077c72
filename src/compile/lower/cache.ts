// Values that were computed before and can be used again. One that a tell may have spoilt has a flag, and is
// computed again at its next use: never earlier than the text asks for it, so nothing undefined is evaluated.
import type { Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import * as e from '../code/expressions.js';
import type { Writer } from '../code/writer.js';
import type { Expression, Statement } from '../lowered.js';
import { affected, readsOf, type Change, type Read } from '../reads.js';

interface Entry {
  readonly storage: unknown;
  readonly reads: readonly Read[];
  readonly ready?: Expression;
}

/** An entry that needs no test of its flag at this point of the code. */
interface Fresh {
  readonly entry: Entry;
  /** `settled`: unless the pass is going to be repeated. */
  state: 'always' | 'settled' | 'spoilt';
}

interface Written {
  readonly change: Change;
  /** The block that ends with the tell. */
  readonly block: Statement[];
  /** Tells which statement of the scope holds it. */
  readonly after: Statement | undefined;
}

/** The body of a pass or of a loop. A value lives in the innermost scope that binds one of its names. */
interface Scope {
  readonly block: Statement[];
  readonly names: Map<Term, Expression>;
  readonly entries: Map<Term, Entry>;
  readonly changes: Written[];
}

function lastAction(block: readonly Statement[]): Statement | undefined {
  return block.findLast(({ kind }) => kind !== 'declare');
}

export class Cache {
  private readonly scopes: Scope[] = [];
  private readonly fresh = new WeakMap<Statement[], Map<Term, Fresh>>();

  constructor(
    private readonly code: Writer,
    private readonly options: { readonly enabled: boolean; readonly distinct: boolean },
  ) {}

  /** Makes the present block a scope while `write` runs. */
  scope(write: () => void): void {
    this.scopes.push({ block: this.code.block, names: new Map(), entries: new Map(), changes: [] });
    write();
    this.scopes.pop();
  }

  bind(name: Term, value: Expression): void {
    this.scopes[this.scopes.length - 1].names.set(name, value);
  }

  valueOf(name: Term): Expression | undefined {
    return this.scopes.findLast(({ names }) => names.has(name))?.names.get(name);
  }

  /** For what is cheap: used again only where it is certainly fresh. */
  share(term: Term, compute: () => Expression): Expression {
    if (!this.options.enabled) return compute();
    const known = this.lookUp(term);
    if (known) return known.storage as Expression;
    const storage = this.code.keep('shared', compute());
    this.markFresh(term, { storage, reads: readsOf(term) });
    return storage;
  }

  /** For what takes a loop. `terms` are computed together, into what `declare` has put in the given block. */
  memo<T>(terms: readonly Term[], declare: (block: Statement[]) => T, compute: (storage: T) => void): T {
    const { code } = this;
    if (!this.options.enabled) {
      const storage = declare(code.block);
      compute(storage);
      return storage;
    }
    const [key] = terms;
    const known = this.lookUp(key);
    if (known) return known.storage as T;

    const parts = subterms(...terms);
    const scope = this.scopes.findLast(({ names }) => parts.some((part) => names.has(part))) ?? this.scopes[0];
    const isFirstUse = !scope.entries.has(key) && scope === this.scopes[this.scopes.length - 1];
    const entry = scope.entries.get(key) ?? this.add(scope, terms, declare(scope.block));
    const refresh = (): void => {
      compute(entry.storage as T);
      code.assign(entry.ready!, e.TRUE);
    };
    if (isFirstUse) refresh();
    else code.if(e.not(entry.ready!), refresh);
    this.markFresh(key, entry);
    return entry.storage as T;
  }

  /** Call it right after a tell, whose block ends there. */
  changed(change: Change, repeats: boolean): void {
    const { block } = this.code;
    for (const scope of this.scopes) {
      scope.changes.push({ change, block, after: lastAction(scope.block) });
      for (const entry of scope.entries.values()) this.lowerFlag(entry, change, block);
    }
    this.mayChange(change, repeats);
  }

  /** Call it before a loop, for each tell within. */
  mayChange(change: Change, repeats: boolean): void {
    for (const fresh of this.visible()) {
      if (fresh.state !== 'spoilt' && this.sees(fresh.entry, change)) fresh.state = repeats ? 'settled' : 'spoilt';
    }
  }

  /** From here on, no tell that asks for another pass has changed anything. */
  settle(): void {
    for (const fresh of this.visible()) if (fresh.state === 'settled') fresh.state = 'always';
  }

  private add(scope: Scope, terms: readonly Term[], storage: unknown): Entry {
    const entry = { storage, reads: readsOf(...terms), ready: this.code.variable('ready', e.FALSE, scope.block) };
    scope.entries.set(terms[0], entry);
    // A tell that was written earlier in the same loop may run later.
    const present = lastAction(scope.block);
    for (const { change, block, after } of scope.changes) if (after === present) this.lowerFlag(entry, change, block);
    return entry;
  }

  private lowerFlag(entry: Entry, change: Change, block: Statement[]): void {
    if (entry.ready?.kind === 'local' && this.sees(entry, change)) {
      block.push({ kind: 'assign', name: entry.ready.name, value: e.FALSE });
    }
  }

  private sees(entry: Entry, change: Change): boolean {
    return affected(entry.reads, change, this.options.distinct).length > 0;
  }

  private visible(): Fresh[] {
    return this.code.open.flatMap((block) => [...(this.fresh.get(block)?.values() ?? [])]);
  }

  private lookUp(term: Term): Entry | undefined {
    const found = this.code.open.map((block) => this.fresh.get(block)?.get(term));
    return found.find((fresh) => fresh?.state === 'always')?.entry;
  }

  private markFresh(term: Term, entry: Entry): void {
    const { block } = this.code;
    if (!this.fresh.has(block)) this.fresh.set(block, new Map());
    this.fresh.get(block)!.set(term, { entry, state: 'always' });
  }
}
