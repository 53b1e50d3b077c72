import { MAX_VALUE } from '../../solver/index.js';
import { highest, lowest, type Cell, type Poster } from '../native.js';
import { direct, predicate, type Argument, type Predicate } from './predicate.js';

const THREE = ['var int', 'var int', 'var int'] as const;

/** A product of this many factors other than 0, 1 and -1 is beyond every variable. */
const MOST_FACTORS = Math.ceil(Math.log2(MAX_VALUE + 1));

function postWideProduct(poster: Poster, [left, right, product]: readonly Argument[]): void {
  poster.post('TIMES_WIDE', left, right, product);
  poster.post('TIMES_WIDE', right, left, product);
}

function postProduct(poster: Poster, args: readonly Cell[]): void {
  try {
    poster.post('TIMES', ...args);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    postWideProduct(poster, args);
  }
}

/** The language has no powers, so a power is a product of as many factors as the exponent may need. */
function factorsOfPower(poster: Poster, base: Cell, exponent: Cell): Cell[] {
  const count = Math.min(Math.max(highest(exponent), 1), MOST_FACTORS);
  if (lowest(exponent) === count && highest(exponent) === count) return Array<Cell>(count).fill(base);
  return Array.from({ length: count }, (_, position) => {
    const factor = poster.model.intVar(Math.min(lowest(base), 0), Math.max(highest(base), 1));
    if (position === 0) poster.post('POWER_LEAD', base, exponent, factor);
    else poster.post('POWER_FACTOR', base, exponent, position + 1, factor);
    return factor;
  });
}

function postPower(poster: Poster, [base, exponent, power]: readonly Cell[]): void {
  // In a solution, no partial product is farther from 0 than the power.
  const reach = Math.max(-lowest(power), highest(power));
  const product = factorsOfPower(poster, base, exponent).reduce((partial, factor) => {
    const next = poster.model.intVar(-reach, reach);
    postProduct(poster, [partial, factor, next]);
    return next;
  });
  poster.post('EQ', power, product);
}

export const ARITHMETIC: readonly Predicate[] = [
  direct('int_abs', ['var int', 'var int'], 'ABS'),
  direct('int_plus', THREE, 'PLUS'),
  direct('int_min', THREE, 'MIN2'),
  direct('int_max', THREE, 'MAX2'),
  { ...direct('int_times', THREE, 'TIMES'), postWide: postWideProduct },
  { ...direct('int_div', THREE, 'DIV'), postWide: (poster, args) => poster.post('DIV_WIDE', ...args) },
  { ...direct('int_mod', THREE, 'MOD'), postWide: (poster, args) => poster.post('MOD_WIDE', ...args) },
  predicate('int_pow', THREE, postPower),
  predicate('int_pow_fixed', ['var int', 'int', 'var int'], postPower),
  predicate('array_int_minimum', ['var int', 'var int[]'], (poster, [min, all]) => poster.post('MINIMUM', all, min)),
  predicate('array_int_maximum', ['var int', 'var int[]'], (poster, [max, all]) => poster.post('MAXIMUM', all, max)),
  direct('set_in', ['var int', 'set of int'], 'INSET'),
  direct('set_in_reif', ['var int', 'set of int', 'var bool'], 'INSET_REIF'),
];
