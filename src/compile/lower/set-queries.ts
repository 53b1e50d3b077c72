// The integers and booleans that sets give.
import { isFinite } from '../../ir/finiteness.js';
import { and } from '../../ir/logic.js';
import { EMPTYSET, make, num, type Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import type { Expression, Statement } from '../lowered.js';
import { DOMAIN_MEETS, DOMAIN_SUBSET, DOMAINS_MEET } from '../routines/domains.js';
import { CARDINALITY, HAS, SUBSET } from '../routines/sets.js';
import { boundsOf, each, isInterval } from './iteration.js';
import type { Lowering } from './lowering.js';

function member(lowering: Lowering, element: Term, set: Term): Expression {
  const { code } = lowering;
  if (set.op === 'dom') return e.contains(lowering.value(set.args[0]), lowering.value(element));
  const value = code.keep('value', lowering.value(element));
  const finite = isFinite(element) ? e.TRUE : e.ne(e.abs(value), e.SUP);
  if (set.op === 'setOf') return e.and(finite, e.or(...set.args.map((entry) => e.eq(value, lowering.value(entry)))));
  if (!isInterval(set)) return e.and(finite, code.call(HAS, lowering.list(set), value));
  const [low, high] = boundsOf(lowering, set);
  return e.and(finite, e.le(low, value), e.le(value, high));
}

/** A set that is a domain moved by a finite amount, as the variable and that amount. */
function movedDomain({ op, args: [first, second] }: Term): [Term, Term] | undefined {
  if (op === 'dom') return [first, num(0)];
  const isMoved = (op === 'setAdd' || op === 'setSub') && first.op === 'dom' && second.op === 'setOf';
  if (!isMoved || !isInterval(second)) return undefined;
  return [first.args[0], op === 'setAdd' ? second.args[0] : make('neg', second.args[0])];
}

function isEmpty(lowering: Lowering, set: Term): Expression {
  const { code } = lowering;
  if (isInterval(set)) return e.gt(...boundsOf(lowering, set));
  if (set.op !== 'inter') return e.isEmpty(lowering.list(set));
  const [left, right] = set.args.map(movedDomain);
  if (left && right && lowering.surroundings.uses('fast-paths')) {
    const [one, from, other, to] = [...left, ...right].map((term) => lowering.value(term));
    return e.not(code.call(DOMAINS_MEET, one, other, e.sub(to, from), lowering.spare));
  }
  const [domain, other] = set.args[0].op === 'dom' ? set.args : set.args.toReversed();
  if (domain.op !== 'dom') return e.isEmpty(lowering.list(set));
  return e.not(code.call(DOMAIN_MEETS, lowering.value(domain.args[0]), lowering.list(other)));
}

function subset(lowering: Lowering, left: Term, right: Term): Expression {
  if (left.op !== 'dom') return lowering.code.call(SUBSET, lowering.list(left), lowering.list(right));
  const variable = lowering.value(left.args[0]);
  if (!isInterval(right)) return lowering.code.call(DOMAIN_SUBSET, variable, lowering.list(right));
  const [low, high] = boundsOf(lowering, right);
  return e.and(e.le(low, e.minOf(variable)), e.le(e.maxOf(variable), high));
}

function equal(lowering: Lowering, left: Term, right: Term): Expression {
  if (left === EMPTYSET || right === EMPTYSET) return isEmpty(lowering, left === EMPTYSET ? right : left);
  return lowering.value(and(make('subset', left, right), make('subset', right, left)));
}

function cardinality(lowering: Lowering, set: Term): Expression {
  if (set.op === 'dom') return e.sizeOf(lowering.value(set.args[0]));
  if (set.op === 'rng') return lowering.lengthOf(set.args[0]);
  if (!isInterval(set)) return lowering.code.call(CARDINALITY, lowering.list(set));
  const [low, high] = boundsOf(lowering, set);
  return e.choice(e.gt(low, high), 0, e.add(e.sub(high, low), 1));
}

/** The least member of a filter is the first that passes. */
function firstMember(lowering: Lowering, term: Term): Expression {
  const { code, cache } = lowering;
  const declare = (block: Statement[]): Expression => code.variable('first', 0, block);
  return cache.memo([term], declare, (first) => {
    code.assign(first, e.SUP);
    const take = (index: Term): void => {
      code.assign(first, lowering.value(index));
      code.break();
    };
    each(lowering, term.args[0], take, { done: e.ne(first, e.SUP) });
  });
}

function extreme(lowering: Lowering, term: Term): Expression {
  const [set] = term.args;
  const isMin = term.op === 'setMin';
  if (isMin && set.op === 'filter') return firstMember(lowering, term);
  if (isInterval(set)) {
    const [low, high] = boundsOf(lowering, set);
    return isMin ? e.choice(e.gt(low, high), e.SUP, low) : e.choice(e.gt(low, high), e.INF, high);
  }
  const list = lowering.list(set);
  return isMin ? e.choice(e.isEmpty(list), e.SUP, e.entry(list, 0)) : e.choice(e.isEmpty(list), e.INF, e.last(list));
}

export function lowerSetQuery(lowering: Lowering, term: Term): Expression {
  const [first, second] = term.args;
  switch (term.op) {
    case 'member':
      return member(lowering, first, second);
    case 'subset':
      return subset(lowering, first, second);
    case 'setEq':
      return equal(lowering, first, second);
    case 'setNe':
      return e.not(equal(lowering, first, second));
    case 'card':
      return cardinality(lowering, first);
    case 'setMin':
    case 'setMax':
      return extreme(lowering, term);
    case 'setFinite': {
      const list = lowering.list(first);
      return e.or(e.isEmpty(list), e.and(e.ne(e.entry(list, 0), e.INF), e.ne(e.last(list), e.SUP)));
    }
    default:
      throw new Error(`${term.op} cannot be compiled`);
  }
}
