import { substituteAll } from './binding.js';
import { node, symbol, TRUE, type Expr, type Sort } from './expr.js';

/** A formula that holds for all values of its free variables. Each trigger mentions all of them. */
export interface Axiom {
  readonly formula: Expr;
  readonly triggers: readonly (readonly Expr[])[];
}

/** The symbols that an encoding has introduced, and what is known of them. */
export class Theory {
  readonly axioms: Axiom[] = [];
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly hidden = new Map<string, { readonly term: Expr; readonly parts: readonly Expr[] }>();

  assume(formula: Expr, ...triggers: (readonly Expr[])[]): void {
    if (formula !== TRUE) this.axioms.push({ formula, triggers });
  }

  /**
   * A function of the free variables of `definition`, other than `own`. The same definition gets the same
   * function; `describe` is called when it is new.
   */
  name(
    prefix: string,
    sort: Sort,
    definition: readonly Expr[],
    own: readonly Expr[],
    describe?: (term: Expr) => void,
  ): Expr {
    const whole = node('builtin', 'tuple', 'Bool', definition);
    const parameters = whole.free.filter((variable) => !own.includes(variable));
    const canonical = new Map([
      ...parameters.map((variable, at): [Expr, Expr] => [variable, node('variable', `p${at}`, 'Int', [])]),
      ...own.map((variable, at): [Expr, Expr] => [variable, node('variable', `i${at}`, 'Int', [])]),
    ]);
    const key = `${prefix} ${parameters.length} ${definition.map((part) => substituteAll(part, canonical).id)}`;
    const known = this.names.get(key);
    if (known) return symbol(known, sort, parameters);

    const count = (this.counts.get(prefix) ?? 0) + 1;
    this.counts.set(prefix, count);
    this.names.set(key, `${prefix}!${count}`);
    const term = symbol(`${prefix}!${count}`, sort, parameters);
    this.standsFor(term, definition);
    describe?.(term);
    return term;
  }

  /** Notes what lies behind a function of variables, so that triggers can be found there too. */
  standsFor(term: Expr, parts: readonly Expr[]): void {
    this.hidden.set(term.head, { term, parts });
  }

  behind(application: Expr): Expr[] {
    const entry = this.hidden.get(application.head);
    if (!entry) return [];
    const values = new Map(entry.term.args.map((variable, at) => [variable, application.args[at]]));
    return entry.parts.map((part) => substituteAll(part, values));
  }
}

/** Whether the symbol was made by `Theory.name`, and so is no part of the store. */
export function isIntroduced(application: Expr): boolean {
  return /![0-9]+$/.test(application.head);
}
