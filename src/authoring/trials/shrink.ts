// Makes a failing instance as plain as it can be: short terms, few values, and those near zero.
import { EMPTYSET, FALSE, make, num, SKIP, TRUE, withArgs, type Term } from '../../ir/term.js';
import { IntSet } from '../../semantics/int-set.js';
import type { Value } from '../../semantics/store.js';
import type { Instance } from './instances.js';

const MOST_STEPS = 400;

function nearerZero(value: bigint): bigint[] {
  if (value === 0n) return [];
  const steps = value < 0n ? [0n, value / 2n, value + 1n, -value] : [0n, value / 2n, value - 1n];
  return [...new Set(steps)];
}

const SIMPLEST: Partial<Record<Term['type'], readonly Term[]>> = {
  int: [num(0), num(1)],
  bool: [FALSE, TRUE],
  set: [EMPTYSET],
  instr: [SKIP],
};

function* simplerTerms(term: Term): Generator<Term> {
  if (term.op === 'num') return yield* nearerZero(term.value).map(num);
  const simplest = SIMPLEST[term.type] ?? [];
  if (simplest.includes(term)) return;
  yield* simplest;
  yield* term.args.filter(({ type }) => type === term.type);
  for (const [position, operand] of term.args.entries()) {
    if (term.op === 'setOf' && term.args.length > 1) yield make('setOf', ...term.args.toSpliced(position, 1));
    for (const simpler of simplerTerms(operand)) yield withArgs(term, term.args.with(position, simpler));
  }
}

function without(set: IntSet, member: bigint): IntSet {
  return set.minus(IntSet.of([member]));
}

function* simplerValues(value: Value): Generator<Value> {
  if (typeof value === 'bigint') yield* nearerZero(value);
  if (value instanceof IntSet) for (const member of value.values()) yield without(value, member);
  if (!Array.isArray(value)) return;
  for (const [position, entry] of value.entries()) {
    yield value.toSpliced(position, 1);
    for (const simpler of simplerValues(entry)) yield value.with(position, simpler);
  }
}

/** One variable's domain in both stores, with a value dropped or moved. */
function* simplerDomains(weaker: IntSet, stronger: IntSet): Generator<[IntSet, IntSet]> {
  for (const member of weaker.values()) {
    if (!without(stronger, member).isEmpty) yield [without(weaker, member), without(stronger, member)];
    for (const nearer of nearerZero(member)) {
      const moved = (domain: IntSet): IntSet =>
        domain.has(member) ? without(domain, member).union(IntSet.of([nearer])) : domain;
      yield [moved(weaker), moved(stronger)];
    }
  }
}

function* simplerInstances(instance: Instance): Generator<Instance> {
  const { bindings, store, stronger } = instance;
  for (const [name, term] of bindings) {
    for (const simpler of simplerTerms(term)) yield { ...instance, bindings: new Map(bindings).set(name, simpler) };
  }
  for (const [name, value] of store.values) {
    for (const simpler of simplerValues(value)) {
      yield { ...instance, store: { ...store, values: new Map(store.values).set(name, simpler) } };
    }
  }
  for (const [id, domain] of store.domains.entries()) {
    for (const [wide, narrow] of simplerDomains(domain, stronger[id])) {
      yield {
        bindings,
        store: { ...store, domains: store.domains.with(id, wide) },
        stronger: stronger.with(id, narrow),
      };
    }
  }
}

function firstFailing(instance: Instance, fails: (instance: Instance) => boolean): Instance | undefined {
  for (const simpler of simplerInstances(instance)) if (fails(simpler)) return simpler;
  return undefined;
}

export function shrink(start: Instance, fails: (instance: Instance) => boolean): Instance {
  let instance = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const simpler = firstFailing(instance, fails);
    if (!simpler) break;
    instance = simpler;
  }
  return instance;
}
