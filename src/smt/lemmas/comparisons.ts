// Chooses which sums a query compares with which, and the terms that are split off first.
import type { Sum } from '../encode/aggregates.js';
import { isGround, type Expr } from '../formula/expr.js';
import type { Theory } from '../formula/theory.js';
import * as shapes from './shapes.js';
import * as lemmas from './sums.js';
import type { Combination } from './sums.js';

const MAX_POINTS = 4;
const MAX_ADDED = 3;
/** Lemmas on pairs grow with the square of the number of sums, and those on triples with its cube. */
const MAX_SUMS_FOR_PAIRS = 16;
const MAX_SUMS_FOR_TRIPLES = 5;

export function times(coefficient: bigint, sum: Sum): Combination {
  return [[coefficient, sum]];
}

export function difference(whole: Sum, ...parts: Sum[]): Combination {
  return [...times(1n, whole), ...parts.flatMap((part) => times(-1n, part))];
}

export class Comparisons {
  /** The positions in arrays that the formulas single out. */
  readonly points: readonly Expr[];

  constructor(
    private readonly theory: Theory,
    private readonly formulas: readonly Expr[],
  ) {
    this.points = shapes.groundIndices(formulas).slice(0, MAX_POINTS);
  }

  assume(lemma: Expr, ...sums: Sum[]): void {
    const trigger = sums.map(({ total }) => total).filter((total) => total.kind === 'symbol' && !isGround(total));
    this.theory.assume(lemma, trigger);
  }

  private walksArray(sum: Sum): boolean {
    return shapes.walksArray(this.theory, sum);
  }

  private areNested(one: Sum, other: Sum): boolean {
    return shapes.isNestedIn(this.theory, one, other) || shapes.isNestedIn(this.theory, other, one);
  }

  private areComparable(one: Sum, other: Sum): boolean {
    return !this.areNested(one, other) && this.walksArray(one) === this.walksArray(other);
  }

  /** With `everyPair`, also those that read the same store, and sums over values against sums over positions. */
  pairs(sums: readonly Sum[], everyPair: boolean): (readonly [Sum, Sum])[] {
    if (sums.length > MAX_SUMS_FOR_PAIRS) return [];
    const all = sums
      .flatMap((sum, at) => sums.slice(isGround(sum.total) ? at + 1 : at).map((other) => [sum, other] as const))
      .filter(([one, other]) => (everyPair ? !this.areNested(one, other) : this.areComparable(one, other)));
    if (everyPair) return all;
    const stores = new Map(sums.map((sum) => [sum, shapes.storesRead(this.theory, sum)]));
    const across = all.filter(([one, other]) => stores.get(one) !== stores.get(other));
    const isAcross = (sum: Sum): boolean => across.flat().includes(sum);
    return all.filter((pair) => across.includes(pair) || (pair[0] !== pair[1] && !pair.every(isAcross)));
  }

  /** Compares the combination with zero, from both sides. */
  compare(combination: Combination, eachTerm: boolean): void {
    const sums = combination.map(([, sum]) => sum);
    const shared = sums.some((sum) => this.walksArray(sum)) ? this.points : [];
    const points = [...new Set([...sums.flatMap(shapes.singledOut), ...shared])].slice(0, MAX_POINTS + 1);
    for (const sign of [1n, -1n]) {
      const signed = combination.map(([coefficient, sum]) => [sign * coefficient, sum] as const);
      this.assume(lemmas.comparison(signed, points, eachTerm), ...sums);
    }
  }

  /** Sums that a formula adds up, say over the positive and the negative terms, are compared as one. */
  addedUp(sums: readonly Sum[]): void {
    const wholes = shapes.addedTogether(this.formulas, sums).slice(0, MAX_ADDED);
    const singles = sums.map((sum) => times(1n, shapes.renamed(sum)));
    const storesOf = (whole: Combination): string[] => whole.map(([, sum]) => shapes.storesRead(this.theory, sum));
    wholes.forEach((whole, at) => {
      const isPair = whole.length === 2 && whole[0][0] === 1n && whole[1][0] === -1n;
      if (!isPair) this.compare(whole, false);
      for (const other of [...wholes.slice(at + 1), ...singles]) {
        const stores = new Set([...storesOf(whole), ...storesOf(other)]);
        const isApart = other.every(([, { total }]) => whole.every(([, sum]) => sum.total.head !== total.head));
        const isAcross = storesOf(other).every((store) => !storesOf(whole).includes(store));
        if (!isApart || !(isAcross || stores.size === 1)) continue;
        this.compare([...whole, ...other.map(([by, sum]) => [-by, sum] as const)], false);
      }
    });
  }

  alone(sum: Sum, isUnpaired: boolean, isBounded: boolean): void {
    const countsValues = shapes.isCount(sum) && !this.walksArray(sum);
    if (countsValues || (shapes.isCount(sum) && isBounded)) {
      const [first, last] = ['first', 'last'].map((end) => this.theory.name(end, 'Int', [sum.total], []));
      this.assume(lemmas.span(sum, first, last), sum);
    }
    if (!isBounded && (countsValues || !isUnpaired)) return;
    this.compare([[1n, sum]], true);
    const extent = shapes.extentOf(sum);
    if (extent && (isBounded || shapes.isCount(sum))) this.compare(difference(extent, sum), true);
  }

  triples(sums: readonly Sum[]): void {
    if (sums.length > MAX_SUMS_FOR_TRIPLES) return;
    sums.forEach((one, at) => {
      for (const second of sums.slice(at + 1).filter((sum) => this.areComparable(sum, one))) {
        const other = shapes.renamed(second);
        const thirds = sums.filter((sum) =>
          [one, second].every((part) => part !== sum && this.areComparable(part, sum)),
        );
        const extent = shapes.extentOf(one);
        for (const whole of [...thirds.map(shapes.renamed), ...(extent ? [extent] : [])]) {
          this.compare(difference(whole, one, other), false);
        }
        if (!shapes.isCount(one)) this.compare([...times(1n, one), ...times(1n, other)], false);
      }
    });
  }
}
