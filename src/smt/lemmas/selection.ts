// Chooses the instances of the lemmas on sums that a query gets. More effort means more of them.
import type { Aggregates, Sum, SumOfSets } from '../encode/aggregates.js';
import { finite } from '../encode/extended.js';
import { finiteSet } from '../encode/sets.js';
import { isSolutionValue } from '../encode/variables.js';
import { equal, negate, number } from '../formula/arithmetic.js';
import { substitute, substituteAll } from '../formula/binding.js';
import { and, implies, or } from '../formula/boolean.js';
import { freshVariable, isGround, parts, symbol, type Expr } from '../formula/expr.js';
import { marked } from '../formula/quantifiers.js';
import type { Theory } from '../formula/theory.js';
import { risesSomewhere } from './induction.js';
import * as shapes from './shapes.js';
import * as lemmas from './sums.js';
import type { Combination } from './sums.js';

export type Effort = 1 | 2 | 3;

const MAX_POINTS = 4;
/** Lemmas on pairs grow with the square of the number of sums, and those on triples with its cube. */
const MAX_SUMS_FOR_PAIRS = 14;
const MAX_SUMS_FOR_TRIPLES = 5;

class Selection {
  private readonly points: Expr[];
  private readonly solutionArrays: string[];

  constructor(
    private readonly theory: Theory,
    private readonly aggregates: Aggregates,
    private readonly formulas: readonly Expr[],
    private readonly effort: Effort,
  ) {
    this.points = shapes.groundIndices(formulas).slice(0, MAX_POINTS);
    const reads = shapes.deepParts(theory, formulas).filter((part) => isSolutionValue(part) && part.args.length === 1);
    this.solutionArrays = [...new Set(reads.map(({ head }) => head))];
  }

  select(): void {
    const { aggregates, effort } = this;
    this.chooseMembers(aggregates.sumsOfSets);
    const written = [...aggregates.sums];
    if (effort >= 2) written.forEach((sum) => this.assume(lemmas.linearity(sum, aggregates), sum));
    if (effort >= 3) this.beyondComparison(written);

    const sums = [...aggregates.sums];
    sums.forEach((sum) => this.alone(sum));
    if (sums.length > MAX_SUMS_FOR_PAIRS) return;
    sums.forEach((sum, at) => {
      const others = sums.slice(isGround(sum.total) || effort === 1 ? at + 1 : at);
      others.filter((other) => this.areComparable(sum, other)).forEach((other) => this.pair(sum, other));
    });
    if (effort >= 3 && written.length <= MAX_SUMS_FOR_TRIPLES) this.triples(written);
  }

  private assume(lemma: Expr, ...sums: Sum[]): void {
    const trigger = sums.map(({ total }) => total).filter((total) => total.kind === 'symbol' && !isGround(total));
    this.theory.assume(lemma, trigger);
  }

  private walksArray(sum: Sum): boolean {
    return shapes.walksArray(this.theory, sum);
  }

  private areComparable(one: Sum, other: Sum): boolean {
    const holds = (outer: Sum, inner: Sum): boolean =>
      shapes
        .deepParts(this.theory, [outer.guard, outer.body])
        .some((part) => part.head === inner.total.head && !isGround(part));
    if (holds(one, other) || holds(other, one)) return false;
    return this.effort >= 3 || this.walksArray(one) === this.walksArray(other);
  }

  /** Compares the combination with zero, from both sides. */
  private compare(combination: Combination, eachTerm: boolean): void {
    const sums = combination.map(([, sum]) => sum);
    const shared = sums.some((sum) => this.walksArray(sum)) ? this.points : [];
    const points = [...new Set([...sums.flatMap(shapes.singledOut), ...shared])].slice(0, MAX_POINTS + 1);
    for (const sign of [1n, -1n]) {
      const signed = combination.map(([coefficient, sum]) => [sign * coefficient, sum] as const);
      this.assume(lemmas.comparison(signed, points, eachTerm), ...sums);
    }
  }

  /** The count of the range that the sum runs over. */
  private extent(sum: Sum): Sum | undefined {
    const bounds = shapes.indexBounds(sum);
    return bounds && shapes.rangeCount(sum.index, bounds);
  }

  private alone(sum: Sum): void {
    this.compare([[1n, sum]], true);
    const extent = this.extent(sum);
    if (extent && (shapes.isCount(sum) || this.effort >= 2))
      this.compare(
        [
          [1n, extent],
          [-1n, sum],
        ],
        true,
      );
    if (shapes.isCount(sum) && (this.effort >= 2 || !this.walksArray(sum))) {
      const [first, last] = ['first', 'last'].map((end) => this.theory.name(end, 'Int', [sum.total], []));
      this.assume(lemmas.span(sum, first, last), sum);
    }
  }

  private pair(one: Sum, second: Sum): void {
    const other = shapes.renamed(second);
    this.compare(
      [
        [1n, one],
        [-1n, other],
      ],
      this.effort >= 2,
    );
    if (this.effort === 1) return;
    const extent = this.extent(one);
    if (extent && shapes.isCount(one) && shapes.isCount(other))
      this.compare(
        [
          [1n, extent],
          [-1n, one],
          [-1n, other],
        ],
        true,
      );
    else
      this.compare(
        [
          [1n, one],
          [1n, other],
        ],
        false,
      );
  }

  private triples(sums: readonly Sum[]): void {
    for (const whole of sums) {
      const others = sums.filter((sum) => sum !== whole && this.areComparable(sum, whole));
      others.forEach((one, at) => {
        for (const other of others.slice(at + 1).filter((sum) => this.areComparable(sum, one))) {
          this.compare(
            [
              [1n, whole],
              [-1n, shapes.renamed(one)],
              [-1n, shapes.renamed(other)],
            ],
            false,
          );
        }
      });
    }
  }

  private beyondComparison(sums: readonly Sum[]): void {
    const values = sums.filter((sum) => shapes.isCount(sum) && isGround(sum.total) && !this.walksArray(sum));
    for (const sum of sums) {
      if (!shapes.isCount(sum)) {
        const size = this.aggregates.total(sum.index, sum.guard, number(1));
        this.assume(and(lemmas.meanValue(sum, size, 1n), lemmas.meanValue(sum, size, -1n)), sum);
      }
      if (!isGround(sum.total) || !this.walksArray(sum)) continue;
      for (const array of this.solutionArrays) this.distribution(sum, (at) => symbol(array, 'Int', [at]), values);
    }
  }

  /** How the solution's values lie at the indices of a sum. */
  private distribution(sum: Sum, value: (index: Expr) => Expr, values: readonly Sum[]): void {
    const indices = finiteSet((index) => substitute(sum.guard, sum.index, index));
    const body = (index: Expr): ReturnType<typeof finite> => finite(value(index));
    for (const extreme of [this.aggregates.minimum(indices, body), this.aggregates.maximum(indices, body)]) {
      this.theory.assume(marked(extreme.value));
    }
    if (!shapes.isCount(sum)) return;
    this.theory.assume(lemmas.pigeonhole(sum, value, values));
    for (const point of this.points.slice(0, 2)) {
      const withPoint = lemmas.including(sum, point);
      this.theory.assume(lemmas.pigeonhole(withPoint, value, values));
    }
    values.forEach((taken) => this.theory.assume(lemmas.image(sum, value, taken)));
  }

  /** A member of a sum of sets is a sum of members, and the terms of any other sum may be such members. */
  private chooseMembers(sumsOfSets: readonly SumOfSets[]): void {
    const { theory, aggregates } = this;
    for (const sum of sumsOfSets) {
      const choice = theory.name('choice', 'Int', [sum.holds, sum.index], []);
      theory.assume(implies(sum.holds, lemmas.isChoice(sum, choice, aggregates)), [sum.holds]);
    }
    for (const source of aggregates.sums.map(shapes.renamed)) {
      for (const sum of sumsOfSets) {
        const choice = substituteAll(source.body, new Map([[source.index, sum.index]]));
        const trigger = isGround(source.total) ? [sum.holds] : [sum.holds, source.total];
        theory.assume(implies(lemmas.isChoice(sum, choice, aggregates), sum.holds), trigger);
      }
    }
  }

  /** Where a formula relates neighbours in an array, what holds of each step carries over any distance. */
  chains(): void {
    const reads = parts(this.formulas).filter((part) => isSolutionValue(part) && part.args.length === 1);
    const isShifted = ({ args: [index] }: Expr): boolean => !isGround(index) && index.head === '+';
    const [from, to] = [freshVariable(), freshVariable()];
    for (const array of new Set(reads.filter(isShifted).map(({ head }) => head))) {
      const value = (index: Expr): Expr => symbol(array, 'Int', [index]);
      const steps = and(
        risesSomewhere(value, from, to),
        risesSomewhere((at) => negate(value(at)), from, to),
      );
      this.theory.assume(or(equal(from, to), steps), [marked(from), marked(to)]);
    }
  }
}

export function addLemmas(theory: Theory, aggregates: Aggregates, formulas: readonly Expr[], effort: Effort): void {
  const selection = new Selection(theory, aggregates, formulas, effort);
  selection.select();
  if (effort >= 2) selection.chains();
}
