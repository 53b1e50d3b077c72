// The algebra of range lists. A result goes to `into`, which is never one of the operands.
import * as e from '../code/expressions.js';
import { walkList } from '../code/ranges.js';
import type { RoutineSource, Writer } from '../code/writer.js';
import type { Expression } from '../lowered.js';

export const BINARY = { into: 'buffer', left: 'list', right: 'list' } as const;

function highAt(list: Expression, at: Expression): Expression {
  return e.entry(list, e.add(at, 1));
}

export const APPEND: RoutineSource = {
  name: 'idxAppend',
  comment: 'Adds a range at the end, joined with the last one if they touch. Out of order, it needs idxSort.',
  parameters: { into: 'buffer', low: 'int', high: 'int' },
  result: undefined,
  write(code, { into, low, high }) {
    const end = code.keep('end', e.sub(e.length(into), 1));
    const [lastLow, lastHigh] = [e.entry(into, e.sub(end, 1)), e.entry(into, end)];
    code.if(
      e.and(e.gt(end, 0), e.le(low, e.add(lastHigh, 1)), e.ge(low, lastLow)),
      () => code.put(into, end, e.max(lastHigh, high)),
      () => code.push(into, low, high),
    );
  },
};

/** Shell's method, on pairs: it needs no room and no recursion. */
function sortByLow(code: Writer, ranges: Expression): void {
  const gap = code.variable('gap', 2);
  code.while(e.lt(e.mul(gap, 9), e.length(ranges)), () => code.assign(gap, e.add(e.mul(gap, 3), 2)));
  code.while(e.gt(gap, 0), () => {
    const next = code.variable('next', gap);
    code.while(e.lt(next, e.length(ranges)), () => {
      const [low, high] = [code.keep('low', e.entry(ranges, next)), code.keep('high', highAt(ranges, next))];
      const at = code.variable('at', next);
      const before = e.sub(at, gap);
      code.while(e.and(e.ge(at, gap), e.gt(e.entry(ranges, before), low)), () => {
        code.put(ranges, at, e.entry(ranges, before));
        code.put(ranges, e.add(at, 1), highAt(ranges, before));
        code.assign(at, before);
      });
      code.put(ranges, at, low);
      code.put(ranges, e.add(at, 1), high);
      code.increase(next, 2);
    });
    code.assign(gap, e.div(e.sub(gap, 2), 3));
  });
}

export const SORT: RoutineSource = {
  name: 'idxSort',
  comment: 'Makes a set of ranges that stand in any order and may overlap.',
  parameters: { ranges: 'buffer' },
  result: undefined,
  write(code, { ranges }) {
    code.returnIf(e.le(e.length(ranges), 2));
    sortByLow(code, ranges);
    const end = code.variable('end', 1);
    walkList(code, ranges, (low, high) => {
      code.if(
        e.le(low, e.add(e.entry(ranges, end), 1)),
        () => code.put(ranges, end, e.max(e.entry(ranges, end), high)),
        () => {
          code.increase(end, 2);
          code.put(ranges, e.sub(end, 1), low);
          code.put(ranges, end, high);
        },
      );
    });
    code.truncate(ranges, e.add(end, 1));
  },
};

export const COPY: RoutineSource = {
  name: 'idxCopy',
  comment: 'Copies a list.',
  parameters: { into: 'buffer', source: 'list' },
  result: undefined,
  write(code, { into, source }) {
    code.truncate(into);
    code.for('at', 0, e.length(source), (at) => code.push(into, e.entry(source, at)));
  },
};

/** Moves `next` to the first range of the set that reaches `low`. */
export function skipBelow(code: Writer, set: Expression, next: Expression, low: Expression): void {
  code.while(e.and(e.lt(next, e.length(set)), e.lt(highAt(set, next), low)), () => code.increase(next, 2));
}

/** Goes through the ranges of a set or of a domain. */
export type Walk = typeof walkList;

export function intersect(code: Writer, walk: Walk, { into, left, right }: Record<string, Expression>): void {
  code.truncate(into);
  const next = code.variable('next', 0);
  walk(code, left, (low, high) => {
    skipBelow(code, right, next, low);
    code.while(e.and(e.lt(next, e.length(right)), e.le(e.entry(right, next), high)), () => {
      code.push(into, e.max(low, e.entry(right, next)), e.min(high, highAt(right, next)));
      code.breakIf(e.gt(highAt(right, next), high));
      code.increase(next, 2);
    });
  });
}

export function subtract(code: Writer, walk: Walk, { into, left, right }: Record<string, Expression>): void {
  code.truncate(into);
  const next = code.variable('next', 0);
  walk(code, left, (low, high) => {
    skipBelow(code, right, next, low);
    const start = code.variable('start', low);
    code.while(e.and(e.lt(next, e.length(right)), e.le(e.entry(right, next), high)), () => {
      code.if(e.gt(e.entry(right, next), start), () => code.push(into, start, e.sub(e.entry(right, next), 1)));
      code.assign(start, e.add(highAt(right, next), 1));
      code.breakIf(e.gt(start, high));
      code.increase(next, 2);
    });
    code.if(e.le(start, high), () => code.push(into, start, high));
  });
}

export function testSubset(code: Writer, walk: Walk, { left, right }: Record<string, Expression>): void {
  const next = code.variable('next', 0);
  walk(code, left, (low, high) => {
    skipBelow(code, right, next, low);
    const outside = e.or(e.eq(next, e.length(right)), e.gt(e.entry(right, next), low), e.lt(highAt(right, next), high));
    code.returnIf(outside, e.FALSE);
  });
  code.return(e.TRUE);
}

export const UNION: RoutineSource = {
  name: 'idxUnion',
  comment: 'The union of two sets.',
  parameters: BINARY,
  result: undefined,
  write(code, { into, left, right }) {
    code.truncate(into);
    const next = code.variable('next', 0);
    const takeRight = (): void => {
      code.run(APPEND, into, e.entry(right, next), highAt(right, next));
      code.increase(next, 2);
    };
    walkList(code, left, (low, high) => {
      code.while(e.and(e.lt(next, e.length(right)), e.lt(e.entry(right, next), low)), takeRight);
      code.run(APPEND, into, low, high);
    });
    code.while(e.lt(next, e.length(right)), takeRight);
  },
};

export const INTERSECTION: RoutineSource = {
  name: 'idxIntersection',
  comment: 'The intersection of two sets.',
  parameters: BINARY,
  result: undefined,
  write: (code, parameters) => intersect(code, walkList, parameters),
};

export const DIFFERENCE: RoutineSource = {
  name: 'idxDifference',
  comment: 'The values of the left set that the right one lacks.',
  parameters: BINARY,
  result: undefined,
  write: (code, parameters) => subtract(code, walkList, parameters),
};

export const SUBSET: RoutineSource = {
  name: 'idxSubset',
  comment: 'Whether the left set lies within the right one.',
  parameters: { left: 'list', right: 'list' },
  result: 'bool',
  write: (code, parameters) => testSubset(code, walkList, parameters),
};

export const HAS: RoutineSource = {
  name: 'idxHas',
  comment: 'Whether a set holds a finite value.',
  parameters: { ranges: 'list', wanted: 'int' },
  result: 'bool',
  write(code, { ranges, wanted }) {
    const [from, below] = [code.variable('from', 0), code.variable('below', e.div(e.length(ranges), 2))];
    code.while(e.lt(from, below), () => {
      const middle = code.keep('middle', e.div(e.add(from, below), 2));
      const at = e.mul(2, middle);
      code.if(
        e.lt(wanted, e.entry(ranges, at)),
        () => code.assign(below, middle),
        () => {
          code.returnIf(e.le(wanted, highAt(ranges, at)), e.TRUE);
          code.assign(from, e.add(middle, 1));
        },
      );
    });
    code.return(e.FALSE);
  },
};

export const CARDINALITY: RoutineSource = {
  name: 'idxCardinality',
  comment: 'The number of values in a finite set.',
  parameters: { ranges: 'list' },
  result: 'int',
  write(code, { ranges }) {
    const total = code.variable('total', 0);
    walkList(code, ranges, (low, high) => code.increase(total, e.add(e.sub(high, low), 1)));
    code.return(total);
  },
};
