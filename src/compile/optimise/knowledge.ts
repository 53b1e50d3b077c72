// What the optimiser may take for granted about one propagator, and how it asks for more.
import { Facts } from '../../derive/facts.js';
import { abstract } from '../../ir/binders.js';
import { definedness } from '../../ir/definedness.js';
import type { Definition } from '../../ir/definition.js';
import { all, and, implies } from '../../ir/logic.js';
import { make, param, TRUE, type Term } from '../../ir/term.js';
import { flatten, mapBottomUp } from '../../ir/traverse.js';
import { enclosingArrays } from '../index-sets.js';
import type { Forall } from '../plan.js';

/** True only if the goal follows on every store. The prover is one. */
export interface Oracle {
  holds(hypotheses: readonly Term[], goal: Term): Promise<boolean>;
}

/** Generated code reads `val` as `min`, and may do so before the variable is fixed. */
function asCompiled(term: Term): Term {
  return mapBottomUp(term, (part) => (part.op === 'val' ? make('min', ...part.args) : part));
}

/** Where generated code can evaluate the term. */
export function computable(term: Term): Term {
  return definedness(asCompiled(term));
}

function inEveryTurn(claim: Term, loops: readonly Forall[]): Term {
  return loops.reduceRight((formula, { index, set }) => {
    const [array] = enclosingArrays(set);
    return all(!set.reads ? set : array ? make('rng', array) : make('univ'), abstract(formula, index));
  }, claim);
}

/** The two arrays that the formula says are of one length. */
function equallyLong({ op, args }: Term): Term[] {
  const ranges = op === 'eq' ? args.map((side) => (side.op === 'card' ? side.args[0] : side)) : args;
  return (op === 'eq' || op === 'setEq') && ranges.every((set) => set.op === 'rng')
    ? ranges.map(({ args }) => args[0])
    : [];
}

export class Knowledge {
  /** What `requires` says of the constants. The post function has tested it. */
  private readonly promises: readonly Term[];
  private readonly facts: Facts;
  /** The array parameters, by length. Within a class, variables come first. */
  private readonly classes: readonly (readonly Term[])[];
  private readonly answers = new Map<Term, Promise<boolean>>();
  private readonly provedTotal = new Set<Term>();

  constructor(
    definition: Definition,
    private readonly oracle: Oracle | undefined,
  ) {
    const arrays = definition.parameters.filter(({ type }) => type.endsWith('[]'));
    const promises = flatten('and', definition.requires).filter((conjunct) => !conjunct.reads && conjunct !== TRUE);
    let classes = arrays.map(({ name, type }) => [param(name, type)]);
    for (const pair of promises.map(equallyLong)) {
      const joined = classes.filter((members) => members.some((array) => pair.includes(array)));
      classes = [...classes.filter((members) => !joined.includes(members)), joined.flat()];
    }
    const byKind = (left: Term, right: Term): number =>
      Number(right.type === 'vint[]') - Number(left.type === 'vint[]');
    this.classes = classes.map((members) => members.toSorted(byKind));
    const sameRanges = this.classes.flatMap(([first, ...rest]) =>
      rest.map((other) => make('setEq', make('rng', first), make('rng', other))),
    );
    this.promises = promises;
    this.facts = Facts.NONE.assuming(and(...promises, ...sameRanges));
  }

  /** The arrays that are as long as this one, itself included. */
  asLongAs(array: Term): readonly Term[] {
    return this.classes.find((members) => members.includes(array))!;
  }

  /** Names the indices of equally long arrays in one way, so that their loops can be seen to be alike. */
  withOneRange(root: Term): Term {
    return mapBottomUp(root, (term) => (term.op === 'rng' ? make('rng', this.asLongAs(term.args[0])[0]) : term));
  }

  /** What has to be tested before the term can be evaluated, as far as its form shows. */
  openConditions(term: Term): Term {
    return this.facts.remainder(computable(term));
  }

  /** Whether the term is known to be computable in every turn of these loops, whatever the store. */
  isTotal(term: Term, loops: readonly Forall[] = []): boolean {
    const formula = inEveryTurn(computable(term), loops);
    return this.facts.show(formula) || this.provedTotal.has(formula);
  }

  /** Asks the prover, where the form does not show it. `isTotal` then knows the answer. */
  async learnIfTotal(term: Term, loops: readonly Forall[]): Promise<void> {
    const formula = inEveryTurn(computable(term), loops);
    if (await this.proves([], formula)) this.provedTotal.add(formula);
  }

  async proves(hypotheses: readonly Term[], goal: Term): Promise<boolean> {
    if (this.facts.show(goal)) return true;
    if (!this.oracle) return false;
    const claim = implies(and(...hypotheses), goal);
    if (!this.answers.has(claim)) {
      this.answers.set(claim, this.oracle.holds([...this.promises, ...hypotheses.map(asCompiled)], asCompiled(goal)));
    }
    return this.answers.get(claim)!;
  }
}
