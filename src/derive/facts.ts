// What is known at a place in a term from the tests and index sets around it. It reasons by form alone, and serves
// only to leave out tests that would be true anyway.
import { shift } from '../ir/binders.js';
import { all, and, implies, not } from '../ir/logic.js';
import { bindsIn, bound, make, TRUE, withArgs, type Term } from '../ir/term.js';
import { mayChange } from './forms.js';

function conjuncts(formula: Term): Term[] {
  if (formula.op === 'and') return formula.args.flatMap(conjuncts);
  if (formula.op !== 'not') return [formula];
  const [denied] = formula.args;
  if (denied.op === 'not') return conjuncts(denied.args[0]);
  if (denied.op === 'or') return denied.args.flatMap((operand) => conjuncts(not(operand)));
  if (denied.op === 'implies') return [...conjuncts(denied.args[0]), ...conjuncts(not(denied.args[1]))];
  return [formula];
}

/** Whether a formula that is true stays so as the store narrows. */
function lasts(formula: Term): boolean {
  const [first, second] = formula.args;
  if (formula.op === 'ground' || formula.op === 'decided') return !mayChange(first);
  if (formula.op === 'and') return lasts(first) && lasts(second);
  if (formula.op === 'implies' || formula.op === 'all') return !mayChange(first) && lasts(second);
  return !mayChange(formula);
}

export class Facts {
  static readonly NONE = new Facts(new Set([TRUE]));

  private constructor(private readonly known: ReadonlySet<Term>) {}

  assuming(formula: Term): Facts {
    const added = conjuncts(formula).filter((conjunct) => !this.known.has(conjunct));
    if (added.length === 0) return this;
    let facts = new Facts(new Set([...this.known, ...added]));
    for (const { op, args } of facts.known) {
      const applies = op === 'implies' && conjuncts(args[0]).every((premise) => facts.known.has(premise));
      if (applies) facts = facts.assuming(args[1]);
    }
    return facts;
  }

  /** The facts under a binder over this set. */
  within(set: Term): Facts {
    const supersets = this.supersets(set);
    const ofIndex = supersets.flatMap((superset) => [
      make('member', bound(0), shift(superset, 1)),
      ...(superset.op === 'filter' ? [superset.args[1]] : []),
    ]);
    const forAll = [...this.known].filter(({ op, args }) => op === 'all' && supersets.includes(args[0]));
    const outside = new Facts(new Set([...this.known].map((fact) => shift(fact, 1))));
    return outside.assuming(and(...ofIndex, ...forAll.map(({ args }) => args[1])));
  }

  /** The facts that other instructions cannot undo. */
  lasting(): Facts {
    return new Facts(new Set([...this.known].filter(lasts)));
  }

  show(formula: Term): boolean {
    return this.remainder(formula) === TRUE;
  }

  /** A formula without the parts that are known. */
  remainder(formula: Term): Term {
    if (this.known.has(formula)) return TRUE;
    const [first, second] = formula.args;
    switch (formula.op) {
      case 'and':
        return and(this.remainder(first), this.assuming(first).remainder(second));
      case 'or':
        return this.show(first) || this.show(second) ? TRUE : formula;
      case 'implies':
        return implies(first, this.assuming(first).remainder(second));
      case 'all':
        return all(first, this.within(first).remainder(second));
      default:
        return formula;
    }
  }

  private supersets(set: Term): Term[] {
    const [first, second] = set.args;
    if (set.op === 'filter' || set.op === 'minus') return [set, ...this.supersets(first)];
    if (set.op === 'inter') return [set, ...this.supersets(first), ...this.supersets(second)];
    return set.op === 'rng' ? [set, ...this.sameRanges(set)] : [set];
  }

  /** The ranges of the arrays that are known to be as long as this one. */
  private sameRanges(range: Term): Term[] {
    const rangeOf = (side: Term): Term => (side.op === 'card' ? side.args[0] : side);
    return [...this.known]
      .filter(({ op }) => op === 'eq' || op === 'setEq')
      .map(({ args }) => args.map(rangeOf))
      .filter((sides) => sides.includes(range) && sides.every(({ op }) => op === 'rng'))
      .flat();
  }
}

/** The facts at an operand, given those at the term and the term's first operand. */
export function factsAt(term: Term, position: number, first: Term, facts: Facts): Facts {
  if (position === 0) return facts;
  if (term.op === 'seq') return facts.lasting();
  if (term.op === 'forall') return facts.within(first).lasting();
  if (bindsIn(term.op, position)) return facts.within(first);
  if (term.op === 'or' || (term.op === 'if' && position === 2)) return facts.assuming(not(first));
  return ['and', 'implies', 'if', 'once'].includes(term.op) ? facts.assuming(first) : facts;
}

/** Changes the operands from left to right, each with the facts that hold where it is evaluated. */
export function mapInContext(
  term: Term,
  facts: Facts,
  change: (operand: Term, facts: Facts, position: number) => Term,
): Term {
  const changed: Term[] = [];
  term.args.forEach((operand, position) => {
    changed.push(change(operand, factsAt(term, position, changed[0], facts), position));
  });
  return withArgs(term, changed);
}
