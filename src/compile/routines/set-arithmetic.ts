// Point-wise arithmetic on range lists. It goes range by range wherever the result is made of ranges.
import * as e from '../code/expressions.js';
import { walkList } from '../code/ranges.js';
import type { RoutineSource, Writer } from '../code/writer.js';
import type { Expression } from '../lowered.js';
import { PLUS } from './arithmetic.js';
import { APPEND, BINARY, CARDINALITY, SORT } from './sets.js';

export const NEGATION: RoutineSource = {
  name: 'idxNegation',
  comment: 'The values of a set, negated.',
  parameters: { into: 'buffer', source: 'list' },
  result: undefined,
  write(code, { into, source }) {
    code.truncate(into);
    const end = code.keep('end', e.sub(e.length(source), 1));
    code.for('at', 0, e.length(source), (at) => code.push(into, e.neg(e.entry(source, e.sub(end, at)))));
  },
};

export const SET_SUM: RoutineSource = {
  name: 'idxSetSum',
  comment: 'The sums of a value from each set.',
  parameters: BINARY,
  result: undefined,
  write(code, { into, left, right }) {
    code.truncate(into);
    walkList(code, left, (low, high) => {
      walkList(code, right, (otherLow, otherHigh) => {
        code.run(APPEND, into, code.call(PLUS, low, otherLow), code.call(PLUS, high, otherHigh));
      });
    });
    code.run(SORT, into);
  },
};

type Combine = (low: Expression, high: Expression, value: Expression) => void;

/** Combines each range of `left` with each value of `right`. */
function rangesByValues(code: Writer, { into, left, right }: Record<string, Expression>, combine: Combine): void {
  code.truncate(into);
  const limit = code.variable('limit', 0);
  walkList(code, right, (from, to) => {
    code.for('value', from, e.add(to, 1), (value) => {
      walkList(code, left, (low, high) => combine(low, high, value));
      compact(code, into, limit);
    });
  });
  code.run(SORT, into);
}

/** Sorts a growing buffer now and then, so that repeated values do not pile up. `limit` starts at 0. */
export function compact(code: Writer, into: Expression, limit: Expression): void {
  code.if(e.gt(e.length(into), e.add(limit, 32)), () => {
    code.run(SORT, into);
    code.assign(limit, e.mul(2, e.length(into)));
  });
}

const SCALED: RoutineSource = {
  name: 'idxScaled',
  comment: 'The left set times each value of the right one.',
  parameters: BINARY,
  result: undefined,
  write(code, parameters) {
    const { into } = parameters;
    rangesByValues(code, parameters, (low, high, factor) => {
      const [first, last] = [e.mul(low, factor), e.mul(high, factor)];
      code.if(
        e.le(e.abs(factor), 1),
        () => code.run(APPEND, into, e.min(first, last), e.max(first, last)),
        () => {
          code.for('by', low, e.add(high, 1), (by) => code.push(into, e.mul(by, factor), e.mul(by, factor)));
        },
      );
    });
  },
};

export const SET_PRODUCT: RoutineSource = {
  name: 'idxSetProduct',
  comment: 'The products of a value from each set.',
  parameters: BINARY,
  result: undefined,
  write(code, { into, left, right }) {
    code.if(
      e.lt(code.call(CARDINALITY, left), code.call(CARDINALITY, right)),
      () => code.run(SCALED, into, right, left),
      () => code.run(SCALED, into, left, right),
    );
  },
};

export const SET_QUOTIENT: RoutineSource = {
  name: 'idxSetQuotient',
  comment: 'The quotients of a value from each set, without the divisor 0.',
  parameters: BINARY,
  result: undefined,
  write(code, parameters) {
    rangesByValues(code, parameters, (low, high, divisor) => {
      const [first, last] = [e.div(low, divisor), e.div(high, divisor)];
      code.if(e.ne(divisor, 0), () => code.run(APPEND, parameters.into, e.min(first, last), e.max(first, last)));
    });
  },
};

/** Appends the remainders of `low .. high`, which is not negative, each times `sign`. */
function addRemainders(code: Writer, into: Expression, range: Expression[], modulus: Expression, sign: 1 | -1): void {
  const [low, high] = range.map((bound) => code.keep('bound', bound));
  const append = (from: Expression, to: Expression): void =>
    sign > 0 ? code.run(APPEND, into, from, to) : code.run(APPEND, into, e.neg(to), e.neg(from));
  const first = code.keep('first', e.mod(low, modulus));
  const end = code.keep('end', e.add(first, e.min(e.sub(high, low), e.sub(modulus, 1))));
  append(first, e.min(end, e.sub(modulus, 1)));
  code.if(e.ge(end, modulus), () => append(e.int(0), e.sub(end, modulus)));
}

export const SET_REMAINDER: RoutineSource = {
  name: 'idxSetRemainder',
  comment: 'The remainders of a value from each set, without the divisor 0.',
  parameters: BINARY,
  result: undefined,
  write(code, parameters) {
    const { into } = parameters;
    rangesByValues(code, parameters, (low, high, divisor) => {
      const modulus = code.keep('modulus', e.abs(divisor));
      code.if(e.and(e.gt(modulus, 0), e.lt(low, 0)), () => {
        addRemainders(code, into, [e.max(e.neg(high), 0), e.neg(low)], modulus, -1);
      });
      code.if(e.and(e.gt(modulus, 0), e.ge(high, 0)), () => {
        addRemainders(code, into, [e.max(low, 0), high], modulus, 1);
      });
    });
  },
};
