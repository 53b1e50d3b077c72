// Going through sets and domains by ranges, also on solvers that know single values only.
import type { Expression } from '../lowered.js';
import * as e from './expressions.js';
import type { Writer } from './writer.js';

/** It may `break`. */
export type RangeVisitor = (low: Expression, high: Expression) => void;

export function isInterval(code: Writer, variable: Expression): Expression {
  if (code.target.hasRanges) return { kind: 'query', query: 'interval', variable, type: 'bool' };
  return e.eq(e.sub(e.sizeOf(variable), 1), e.sub(e.maxOf(variable), e.minOf(variable)));
}

export function walkList(code: Writer, list: Expression, visit: RangeVisitor): void {
  const at = code.variable('at', 0);
  code.while(e.lt(at, e.length(list)), () => {
    visit(code.keep('low', e.entry(list, at)), code.keep('high', e.entry(list, e.add(at, 1))));
    code.increase(at, 2);
  });
}

export function walkDomain(code: Writer, variable: Expression, visit: RangeVisitor): void {
  if (code.target.hasRanges) {
    const [low, high] = [code.fresh('low'), code.fresh('high')];
    const body = code.capture(() => visit(e.local(low, 'int'), e.local(high, 'int')));
    code.emit({ kind: 'walk', variable, low, high, body });
    return;
  }
  const low = code.variable('low', e.minOf(variable));
  code.while(e.le(low, e.maxOf(variable)), () => {
    code.while(e.not(e.contains(variable, low)), () => code.increase(low, 1));
    const high = code.variable('high', e.choice(isInterval(code, variable), e.maxOf(variable), low));
    code.while(e.contains(variable, e.add(high, 1)), () => code.increase(high, 1));
    visit(low, high);
    code.assign(low, e.add(high, 2));
  });
}

/** Makes the domain equal to the set, which is a part of it: not empty and not all. */
export function narrow(code: Writer, variable: Expression, set: Expression): void {
  if (code.target.hasRanges) {
    code.tell('narrow', variable, set);
    return;
  }
  code.if(e.gt(e.entry(set, 0), e.minOf(variable)), () => code.tell('setMin', variable, e.entry(set, 0)));
  code.if(e.lt(e.last(set), e.maxOf(variable)), () => code.tell('setMax', variable, e.last(set)));
  const gapStart = code.variable('gap', e.entry(set, 0));
  walkList(code, set, (low, high) => {
    code.for('value', gapStart, low, (value) => {
      code.if(e.contains(variable, value), () => code.tell('remove', variable, value));
    });
    code.assign(gapStart, e.add(high, 1));
  });
}
