// Set operations that read a domain in place.
import * as e from '../code/expressions.js';
import { isInterval, walkDomain } from '../code/ranges.js';
import type { RoutineSource } from '../code/writer.js';
import { intersect, skipBelow, subtract, testSubset } from './sets.js';

const WITH_SET = { left: 'var', right: 'list' } as const;

export const READ_DOMAIN: RoutineSource = {
  name: 'idxReadDomain',
  comment: 'A domain as a set.',
  parameters: { into: 'buffer', source: 'var' },
  result: undefined,
  write(code, { into, source }) {
    code.truncate(into);
    walkDomain(code, source, (low, high) => code.push(into, low, high));
  },
};

export const DOMAIN_INTERSECTION: RoutineSource = {
  name: 'idxDomainIntersection',
  comment: 'The values of a domain that a set holds.',
  parameters: { into: 'buffer', ...WITH_SET },
  result: undefined,
  write: (code, parameters) => intersect(code, walkDomain, parameters),
};

export const DOMAIN_DIFFERENCE: RoutineSource = {
  name: 'idxDomainDifference',
  comment: 'The values of a domain that a set lacks.',
  parameters: { into: 'buffer', ...WITH_SET },
  result: undefined,
  write: (code, parameters) => subtract(code, walkDomain, parameters),
};

export const DOMAIN_SUBSET: RoutineSource = {
  name: 'idxDomainSubset',
  comment: 'Whether a domain lies within a set.',
  parameters: WITH_SET,
  result: 'bool',
  write: (code, parameters) => testSubset(code, walkDomain, parameters),
};

export const DOMAIN_MEETS: RoutineSource = {
  name: 'idxDomainMeets',
  comment: 'Whether a domain and a set share a value.',
  parameters: WITH_SET,
  result: 'bool',
  write(code, { left, right }) {
    const next = code.variable('next', 0);
    walkDomain(code, left, (low, high) => {
      skipBelow(code, right, next, low);
      code.returnIf(e.eq(next, e.length(right)), e.FALSE);
      code.returnIf(e.le(e.entry(right, next), high), e.TRUE);
    });
    code.return(e.FALSE);
  },
};

export const DOMAINS_MEET: RoutineSource = {
  name: 'idxDomainsMeet',
  comment: 'Whether the left domain shares a value with the right one, moved up by the offset.',
  parameters: { left: 'var', right: 'var', offset: 'int', spare: 'buffer' },
  result: 'bool',
  write(code, { left, right, offset, spare }) {
    const low = code.keep('low', e.add(e.minOf(right), offset));
    const high = code.keep('high', e.add(e.maxOf(right), offset));
    code.returnIf(e.or(e.lt(e.maxOf(left), low), e.lt(high, e.minOf(left))), e.FALSE);
    code.returnIf(e.eq(low, high), e.contains(left, low));
    code.returnIf(e.isFixed(left), e.contains(right, e.sub(e.minOf(left), offset)));
    code.returnIf(e.and(isInterval(code, left), isInterval(code, right)), e.TRUE);
    code.truncate(spare);
    walkDomain(code, right, (from, to) => code.push(spare, e.add(from, offset), e.add(to, offset)));
    code.return(code.call(DOMAIN_MEETS, left, spare));
  },
};
