// Turns existential quantifiers into witness functions, and gives the universal ones their triggers.
import { asShift, atMost, unshift } from './arithmetic.js';
import { FINITE, instance, rebuild, substitute } from './binding.js';
import { and, implies, not, or } from './boolean.js';
import { contains, freshVariable, node, parts, symbol, type Expr } from './expr.js';
import { isIntroduced, type Theory } from './theory.js';
import { extremeCounterexample } from '../lemmas/induction.js';

export interface QuantifierOptions {
  /** Take the least and the greatest witness, which amounts to induction: for constant witnesses, or for all. */
  readonly induction?: 'outermost' | 'everywhere';
  /** Try the marked terms for every quantifier, not only for those that index nothing. */
  readonly marksEverywhere?: boolean;
  /** Mark the witnesses that depend on other variables too, where no array is read at them. */
  readonly marksWitnesses?: boolean;
}

export const MARK = 'try.at';

/** Marks a term as worth trying for a quantified variable. It has no meaning of its own. */
export function marked(term: Expr): Expr {
  return symbol(MARK, 'Bool', [term]);
}

/** Says nothing, but makes the term known to Z3, so that it can match a trigger. */
export function broughtUp(term: Expr): Expr {
  return symbol('bring.up', 'Bool', [term]);
}

/** `X[i]` beside `X[i + 1]` needs a copy of the quantifier for each, as triggers cannot hold arithmetic. */
const MAX_COPIES = 3;

function suitsTrigger(term: Expr): boolean {
  return parts([term]).every((part) => (part.sort === 'Int' ? part.head !== 'div' : part === term));
}

export class QuantifierPass {
  /** The witnesses that are constants. */
  readonly witnesses: Expr[] = [];
  private readonly done = new Map<Expr, Expr>();

  constructor(
    private readonly theory: Theory,
    private readonly options: QuantifierOptions,
  ) {}

  /** An equisatisfiable formula in which every quantifier is universal. It may add axioms to the theory. */
  run(formula: Expr): Expr {
    if (formula.height === 0) return formula;
    let result = this.done.get(formula);
    if (!result) {
      result = this.convert(formula);
      this.done.set(formula, result);
    }
    return result;
  }

  private convert(formula: Expr): Expr {
    if (formula.kind === 'forall') return this.universal(formula);
    if (formula.head === 'and' || formula.head === 'or') {
      return rebuild(
        formula,
        formula.args.map((arg) => this.run(arg)),
      );
    }
    const [negated] = formula.args;
    if (formula.head === 'not' && negated.kind === 'forall') return this.existential(negated);
    if (formula.head === 'not' && (negated.head === 'and' || negated.head === 'or')) {
      return (negated.head === 'and' ? or : and)(...negated.args.map((arg) => this.run(not(arg))));
    }
    return this.named(formula);
  }

  /** Under `iff` and `ite` a quantifier is used both ways, so a predicate takes its place. */
  private named(root: Expr): Expr {
    const done = new Map<Expr, Expr>();
    const visit = (expr: Expr): Expr => {
      if (expr.height === 0) return expr;
      if (!done.has(expr)) {
        done.set(expr, expr.kind === 'forall' ? this.predicate(expr) : rebuild(expr, expr.args.map(visit)));
      }
      return done.get(expr)!;
    };
    return visit(root);
  }

  private predicate(quantifier: Expr): Expr {
    return this.theory.name('every', 'Bool', [quantifier], [], (predicate) => {
      this.theory.assume(and(implies(predicate, quantifier), or(predicate, not(quantifier))), [predicate]);
    });
  }

  private existential(quantifier: Expr): Expr {
    const witness = this.theory.name('witness', 'Int', [quantifier], []);
    const body = instance(quantifier, witness);
    if (witness.args.length === 0) this.witnesses.push(witness);
    else if (this.options.marksWitnesses && this.indexesNothing(quantifier)) {
      return and(marked(witness), this.run(not(body)));
    }
    const { induction } = this.options;
    const isInductive = induction === 'everywhere' || (induction === 'outermost' && witness.args.length === 0);
    if (!isInductive || quantifier.head !== FINITE) return this.run(not(body));
    const first = extremeCounterexample(quantifier, 'first', witness);
    if (witness.args.length > 0) return this.run(first);
    const last = this.theory.name('last', 'Int', [quantifier], []);
    this.witnesses.push(last);
    return this.run(and(first, extremeCounterexample(quantifier, 'last', last), atMost(witness, last)));
  }

  private indexesNothing(quantifier: Expr): boolean {
    const variable = freshVariable();
    return this.triggers(instance(quantifier, variable), variable).every(isIntroduced);
  }

  private universal(quantifier: Expr): Expr {
    const variable = freshVariable();
    const body = instance(quantifier, variable);
    const known = new Set(body.free);
    const shifts = new Set([variable]);
    for (const arg of this.applications(body, variable).flatMap(({ args }) => args)) {
      const shift = asShift(arg, variable);
      if (shift && arg.free.every((free) => known.has(free))) shifts.add(unshift(shift, variable));
    }
    const copies = [...shifts].slice(0, MAX_COPIES + 1).map((value) => substitute(body, variable, value));
    const triggered = copies.map((copy) => ({ copy, triggers: this.triggers(copy, variable) }));
    const [original] = triggered;
    if (this.options.marksEverywhere || triggered.every(({ triggers }) => triggers.every(isIntroduced))) {
      original.triggers.push(marked(variable));
    }
    const usable = triggered.filter(({ triggers }) => triggers.length > 0);
    return and(
      ...usable.map(({ copy, triggers }) => node('forall', '', 'Bool', [variable, this.run(copy), ...triggers])),
    );
  }

  /** The applications that mention the variable, also inside the aggregates that were given names. */
  private applications(body: Expr, variable: Expr): Expr[] {
    const found = parts([body]).filter((part) => part.kind === 'symbol' && contains(part, variable));
    const hidden = found.flatMap((part) => this.theory.behind(part)).filter((part) => contains(part, variable));
    return [...new Set([...found, ...hidden.flatMap((part) => this.applications(part, variable))])];
  }

  private triggers(body: Expr, variable: Expr): Expr[] {
    const known = new Set(body.free);
    return this.applications(body, variable).filter(
      (term) =>
        term.args.includes(variable) &&
        term.args.every((arg) => arg === variable || !contains(arg, variable)) &&
        term.free.every((free) => known.has(free)) &&
        suitsTrigger(term),
    );
  }
}
