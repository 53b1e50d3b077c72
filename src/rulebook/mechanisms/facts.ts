import { shift } from '../../ir/binders.js';
import { bound, compareTerms, make, type Term } from '../../ir/term.js';
import { contradicts, solutionOf, withAxioms } from './inequalities.js';
import { difference, type LinearForm } from './linear-form.js';
import { literalsOf, unfolded, type Literal } from './literals.js';

/** What is known at some place in a formula. */
export class Facts {
  static readonly NONE = new Facts([]);

  private knownRows: readonly LinearForm[] | undefined;

  private constructor(private readonly literals: readonly Literal[]) {}

  assuming(truth: boolean, ...formulas: Term[]): Facts {
    return new Facts(this.literals.concat(...formulas.map((formula) => literalsOf(formula, truth))));
  }

  /** The facts as the body of a binder over `set` sees them. */
  under(set: Term): Facts {
    const shifted = this.literals.flatMap((literal) =>
      literal.atom.reach === 0 ? literal : literalsOf(shift(literal.atom, 1), literal.truth)[0],
    );
    return new Facts(shifted).assuming(true, make('member', bound(0), shift(set, 1)));
  }

  /** What an equation among the facts gives for this unknown. */
  solutionFor(unknown: Term): Term | undefined {
    return this.literals.find(({ solution }) => solution?.[0] === unknown)?.solution?.[1];
  }

  /** The constraint argument, earlier in the canonical order, that is known to be this one's negation. */
  oppositeOf(constraint: Term): Term | undefined {
    const pairs = this.literals.filter(({ atom, truth }) => truth && atom.op === 'opposite');
    return pairs
      .flatMap(({ atom }) => (atom.args.includes(constraint) ? atom.args : []))
      .find((other) => compareTerms(other, constraint) < 0);
  }

  /** The formula's truth value, if it follows from the facts. */
  decide(written: Term): boolean | undefined {
    const formula = unfolded(written);
    if (formula.op === 'true' || formula.op === 'false') return formula.op === 'true';
    const known = this.literals.find(({ atom }) => atom === formula);
    if (known) return known.truth;
    switch (formula.op) {
      case 'not': {
        const truth = this.decide(formula.args[0]);
        return truth === undefined ? undefined : !truth;
      }
      case 'and':
      case 'or': {
        const decisive = formula.op === 'or';
        const first = this.decide(formula.args[0]);
        const second = first === decisive ? decisive : this.decide(formula.args[1]);
        return second === decisive || second === first ? second : undefined;
      }
      case 'member':
        return formula.args[1].op === 'dom' ? this.isInDomain(formula.args[0], formula.args[1].args[0]) : undefined;
      case 'le':
      case 'eq':
        return this.compare(formula);
      default:
        return undefined;
    }
  }

  private isInDomain(value: Term, variable: Term): boolean | undefined {
    const [least, greatest] = [make('min', variable), make('max', variable)];
    if ([least, greatest, solutionOf(variable)].some((known) => this.decide(make('eq', value, known)))) return true;
    return this.decide(make('lt', value, least)) || this.decide(make('lt', greatest, value)) ? false : undefined;
  }

  private compare(comparison: Term): boolean | undefined {
    const form = difference(comparison);
    if (!form) return undefined;
    const rows = (this.knownRows ??= withAxioms(this.literals.flatMap((literal) => literal.rows)));
    const opposite = form.times(-1n);
    if (contradicts(form, rows) || (comparison.op === 'eq' && contradicts(opposite, rows))) return false;
    if (!contradicts(opposite.offset(1n), rows)) return undefined;
    return comparison.op === 'le' || contradicts(form.offset(1n), rows) ? true : undefined;
  }
}
