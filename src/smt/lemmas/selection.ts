// Chooses the instances of the lemmas on sums that a query gets. Each costs Z3 time, so a strategy asks for few.
import type { Aggregates, Sum, SumOfSets } from '../encode/aggregates.js';
import { finite, type Extended } from '../encode/extended.js';
import { finiteSet } from '../encode/sets.js';
import { isSolutionValue } from '../encode/variables.js';
import { negate } from '../formula/arithmetic.js';
import { substitute } from '../formula/binding.js';
import { and, implies } from '../formula/boolean.js';
import { freshVariable, isGround, parts, type Expr } from '../formula/expr.js';
import { boundsOn } from '../formula/intervals.js';
import { marked } from '../formula/quantifiers.js';
import type { Theory } from '../formula/theory.js';
import { Comparisons, difference, times } from './comparisons.js';
import { risesSomewhere } from './induction.js';
import * as shapes from './shapes.js';
import * as lemmas from './sums.js';

/** What to add to the comparison of each sum over a store with each sum over the solution or another store. */
export type LemmaGroup =
  /** Each sum against zero and against the size of its range, term by term. */
  | 'bounds'
  /** Comparisons term by term, and between sums over one store too. */
  | 'pairs'
  /** Sums split over `+` and constant factors, and two sums against a third. */
  | 'linearity'
  /** The pigeonhole principle, and the extremes of the solution among the indices of a sum. */
  | 'distribution'
  /** Counts of values against the length of an array, and against one another at the solution's values. */
  | 'values'
  /** Intervals that start at the solution's values. */
  | 'packing'
  /** Double sums in either order. */
  | 'exchange'
  /** Each sum against its mean. */
  | 'means'
  /** From neighbours in an array to any two positions. */
  | 'chains'
  /** A sum over a prefix or a window against the one before it. */
  | 'windows'
  /** The ends of each sum's range, as positions at which other windows may start or end. */
  | 'window ends'
  /** How a quotient moves with its operands, in place of its definition. */
  | 'quotients'
  /** Sums and differences of quotients by one divisor. */
  | 'residues';

/** Over how many ranges a sum that stands for one of many is added up. */
const MAX_RANGES = 2;

class Selection {
  private readonly comparisons: Comparisons;
  private readonly solutionArrays: string[];

  constructor(
    private readonly theory: Theory,
    private readonly aggregates: Aggregates,
    private readonly formulas: readonly Expr[],
    private readonly groups: ReadonlySet<LemmaGroup>,
  ) {
    this.comparisons = new Comparisons(theory, formulas);
    const reads = shapes.deepParts(theory, formulas).filter((part) => isSolutionValue(part) && part.args.length === 1);
    this.solutionArrays = [...new Set(reads.map(({ head }) => head))];
  }

  select(): void {
    const { aggregates, comparisons, groups } = this;
    this.chooseMembers(aggregates.sumsOfSets);
    const written = [...aggregates.sums];
    if (groups.has('linearity')) written.forEach((sum) => comparisons.assume(lemmas.linearity(sum, aggregates), sum));
    if (groups.has('means')) written.forEach((sum) => this.average(sum));
    if (groups.has('packing')) written.forEach((sum) => this.pack(sum));
    if (groups.has('distribution')) written.forEach((sum) => this.distribute(sum, written));
    if (groups.has('values')) this.countValues(written);
    if (groups.has('windows')) written.forEach((sum) => this.slide(sum));
    if (groups.has('window ends')) written.forEach((sum) => this.markEnds(sum));
    if (groups.has('chains')) this.chains();

    const sums = [...aggregates.sums];
    const pairs = comparisons.pairs(sums, groups.has('pairs'));
    for (const [one, other] of pairs) comparisons.compare(difference(one, shapes.renamed(other)), groups.has('pairs'));
    comparisons.addedUp(written);
    if (groups.has('exchange')) written.forEach((sum) => this.exchange(sum, written));
    for (const sum of sums) comparisons.alone(sum, !pairs.flat().includes(sum), groups.has('bounds'));
    if (groups.has('linearity')) comparisons.triples(written);
  }

  private average(sum: Sum): void {
    if (shapes.isCount(sum)) return;
    const size = this.aggregates.size(sum.index, sum.guard);
    this.comparisons.assume(and(lemmas.meanValue(sum, size, 1n), lemmas.meanValue(sum, size, -1n)), sum);
  }

  /** A sum that stands for one of many, say a bin's load, is added up over whatever else is. */
  private exchange(inner: Sum, written: readonly Sum[]): void {
    if (inner.total.free.length !== 1) return;
    const { aggregates } = this;
    const [position] = inner.total.free;
    const rangeOf = (sum: Sum): Expr => substitute(sum.guard, sum.index, position);
    const totals = written.filter(({ total }) => isGround(total));
    const candidates = [...totals.map(rangeOf), ...shapes.quantifiedRanges(this.formulas, inner)];
    const ranges = new Set(candidates.filter((range) => !shapes.sharesRange(inner, range, position)));
    for (const range of [...ranges].slice(0, MAX_RANGES)) {
      const known = aggregates.sums.length;
      const equation = lemmas.exchange(inner, range, aggregates);
      this.theory.assume(equation);
      const added = aggregates.sums.slice(known);
      for (const sum of added.filter(({ total }) => !isGround(total))) this.comparisons.compare(times(1n, sum), false);
      for (const whole of added.filter(({ total }) => isGround(total))) {
        if (rangeOf(whole) === range) this.average(whole);
        const isAlike = (sum: Sum): boolean => (rangeOf(sum) === range) === (rangeOf(whole) === range);
        for (const sum of totals.filter(isAlike)) this.comparisons.compare(difference(whole, sum), false);
      }
    }
  }

  private pack(sum: Sum): void {
    if (!isGround(sum.total) || shapes.isCount(sum) || !shapes.walksArray(this.theory, sum)) return;
    for (const array of this.solutionArrays) this.theory.assume(lemmas.packing(sum, shapes.entryOf(array)));
  }

  /** How the solution's values lie at the indices of a sum. */
  private distribute(sum: Sum, sums: readonly Sum[]): void {
    if (!isGround(sum.total) || !shapes.walksArray(this.theory, sum)) return;
    const holes = sums.filter(
      (other) => shapes.isCount(other) && isGround(other.total) && !shapes.walksArray(this.theory, other),
    );
    const indices = finiteSet((index) => substitute(sum.guard, sum.index, index));
    for (const array of this.solutionArrays) {
      const value = shapes.entryOf(array);
      const body = (index: Expr): Extended => finite(value(index));
      for (const extreme of [this.aggregates.minimum(indices, body), this.aggregates.maximum(indices, body)]) {
        this.theory.assume(marked(extreme.value));
      }
      if (!shapes.isCount(sum)) continue;
      this.theory.assume(lemmas.pigeonhole(sum, value, holes));
      for (const point of this.comparisons.points)
        this.theory.assume(lemmas.pigeonhole(lemmas.including(sum, point), value, holes));
      for (const taken of holes) this.theory.assume(lemmas.image(sum, value, taken));
    }
  }

  private countValues(sums: readonly Sum[]): void {
    const counts = sums.filter(
      (sum) => shapes.isCount(sum) && isGround(sum.total) && !shapes.walksArray(this.theory, sum),
    );
    if (counts.length === 0) return;
    const positions = sums
      .filter((sum) => shapes.isCount(sum) && isGround(sum.total) && shapes.walksArray(this.theory, sum))
      .flatMap((sum) => [sum, lemmas.complement(sum) ?? []].flat());
    const index = freshVariable();
    for (const array of this.solutionArrays) {
      const [entries, value] = [shapes.entriesOf(array), shapes.entryOf(array)];
      this.theory.assume(lemmas.pigeonhole(entries, value, counts));
      for (const count of counts) {
        this.theory.assume(lemmas.image(entries, value, count));
        for (const known of counts.filter((other) => other !== count)) {
          for (const rest of positions) this.theory.assume(lemmas.image(rest, value, count, known));
        }
      }
      this.theory.assume(marked(value(index)), [value(index)]);
    }
    for (const [one, other] of this.comparisons.pairs(counts, false))
      this.comparisons.compare(difference(one, other), true);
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
        const choice = substitute(source.body, source.index, sum.index);
        const trigger = isGround(source.total) ? [sum.holds] : [sum.holds, source.total];
        theory.assume(implies(lemmas.isChoice(sum, choice, aggregates), sum.holds), trigger);
      }
    }
  }

  private slide(sum: Sum): void {
    const before = shapes.oneStepBack(sum);
    if (!before) return;
    const ends = [...new Set([sum, before].flatMap(shapes.singledOut))];
    for (const combination of [difference(sum, before), difference(before, sum)]) {
      this.theory.assume(lemmas.comparison(combination, ends, false), [marked(sum.total.free[0])]);
    }
  }

  private markEnds(sum: Sum): void {
    this.comparisons.assume(and(...(boundsOn(sum.index, sum.guard) ?? []).map(marked)), sum);
  }

  private chains(): void {
    const reads = parts(this.formulas).filter((part) => isSolutionValue(part) && part.args.length === 1);
    const isShifted = ({ args: [index] }: Expr): boolean => !isGround(index) && index.head === '+';
    const [from, to] = [freshVariable(), freshVariable()];
    for (const array of new Set(reads.filter(isShifted).map(({ head }) => head))) {
      const value = shapes.entryOf(array);
      const steps = and(
        risesSomewhere(value, from, to),
        risesSomewhere((at) => negate(value(at)), from, to),
      );
      this.theory.assume(steps, [marked(from), marked(to)]);
    }
  }
}

export function addLemmas(
  theory: Theory,
  aggregates: Aggregates,
  formulas: readonly Expr[],
  groups: readonly LemmaGroup[],
): void {
  new Selection(theory, aggregates, formulas, new Set(groups)).select();
}
