// Asks Z3 for a store with short arrays and few values a domain, but integers of any size. What it finds is a hint
// for the interpreter to confirm; nothing here takes part in a proof.
import type { Parameter } from '../ir/definition.js';
import { STRONGER } from '../ir/stores.js';
import type { Term } from '../ir/term.js';
import { elementType, isArrayType } from '../ir/types.js';
import type { Candidate } from '../search/types.js';
import { IntSet } from '../semantics/int-set.js';
import { Variable, type Value } from '../semantics/store.js';
import { Encoder, Unencodable, type Scope } from './encode/encoder.js';
import { finite } from './encode/extended.js';
import * as sets from './encode/sets.js';
import type { SetModel } from './encode/sets.js';
import type { Reference } from './encode/variables.js';
import * as int from './formula/arithmetic.js';
import { and, implies, or } from './formula/boolean.js';
import { inNewQuery, isGround, QueryTooLarge, symbol, type Expr } from './formula/expr.js';
import type { Allowance, Z3Pool } from './pool.js';
import { assemble } from './script.js';
import type { Strategy } from './strategies.js';

const STRATEGY: Strategy = { name: 'small', lemmas: [], nonLinear: true, parameters: { rlimit: 1_500_000 } };
const SET_SIZE = 3;

type Reader<T> = (model: ReadonlyMap<string, bigint>) => T;

function upTo(count: number): Expr[] {
  return Array.from({ length: count }, (_, at) => int.number(at));
}

class SmallEncoder extends Encoder {
  readonly facts: Expr[] = [];
  private outputs = 0;

  constructor(private readonly longest: number) {
    super();
  }

  /** `entry` describes each variable without a quantifier. */
  override finish(): void {}

  protected override domain(variable: Reference, store: number): SetModel {
    const bounds = [
      this.variables.bound('min', variable, store),
      this.variables.bound('max', variable, store),
    ] as const;
    const members = store === 0 ? [...bounds, symbol(`mid.${variable.name}`, 'Int', variable.indices)] : bounds;
    return { ...sets.listOf(members.map(finite)), bounds };
  }

  protected override constantSet({ name, indices }: Reference): SetModel {
    const members = upTo(SET_SIZE).map((at) => symbol(`member.${name}`, 'Int', [...indices, at]));
    const isPresent = (at: number): Expr => int.below(int.number(at), symbol(`size.${name}`, 'Int', indices));
    const has = (value: Expr): Expr => or(...members.map((member, at) => and(isPresent(at), int.equal(member, value))));
    return sets.finiteSet(has, members);
  }

  protected override walked(term: Term, scope: Scope): SetModel {
    const set = super.walked(term, scope);
    if (set.candidates) return set;
    if (term.op === 'minus' || term.op === 'inter')
      return { ...set, candidates: this.walked(term.args[0], scope).candidates };
    if (!set.range || !set.range.every(({ value }) => isGround(value))) return set;
    const [low, high] = set.range.map(({ value }) => value);
    const width = this.longest + 1;
    this.facts.push(implies(sets.isInhabited(set), int.below(high, int.add(low, int.number(width)))));
    return { ...set, candidates: upTo(width).map((offset) => int.add(low, offset)) };
  }

  private output(value: Expr): Reader<bigint> {
    const name = `out.${this.outputs++}`;
    this.facts.push(int.equal(symbol(name, 'Int'), value));
    return (model) => model.get(name) ?? 0n;
  }

  private outputSet(set: SetModel): Reader<IntSet> {
    const members = set.candidates!.map((member) => [this.output(member), this.output(int.indicator(set.has(member)))]);
    return (model) => IntSet.of(members.filter(([, isIn]) => isIn(model) === 1n).map(([member]) => member(model)));
  }

  private variable(reference: Reference, found: Record<'store' | 'stronger' | 'solution', IntSet[]>): Reader<Variable> {
    const [weaker, stronger] = [this.domain(reference, 0), this.domain(reference, STRONGER)];
    const solution = this.variables.solution(reference);
    const [low, high] = weaker.bounds!;
    this.facts.push(
      sets.forEvery(weaker, (member) => and(int.atMost(low, member), int.atMost(member, high))),
      int.atMost(...stronger.bounds!),
      sets.forEvery(stronger, weaker.has),
      stronger.has(solution),
    );
    const read = [this.outputSet(weaker), this.outputSet(stronger), this.outputSet(sets.listOf([finite(solution)]))];
    return (model) => {
      [found.store, found.stronger, found.solution].forEach((domains, at) => domains.push(read[at](model)));
      return new Variable(found.store.length - 1);
    };
  }

  /** How to read a store out of a model. */
  reader(parameters: readonly Parameter[]): Reader<Candidate> {
    const found = { store: [], stronger: [], solution: [] };
    const entry = (reference: Reference, type: Term['type']): Reader<Value> => {
      if (type === 'vint') return this.variable(reference, found);
      if (type === 'set') return this.outputSet(this.constantSet(reference));
      if (type === 'int') return this.output(this.parameters.int(reference, false).value);
      if (type !== 'bool') throw new Unencodable(type);
      const flag = this.output(int.indicator(this.parameters.bool(reference)));
      return (model) => flag(model) === 1n;
    };
    const readers = parameters.map(({ name, type }): Reader<Value> => {
      if (!isArrayType(type)) return entry({ name, indices: [] }, type);
      const length = this.parameters.length({ name, indices: [] });
      this.facts.push(int.atMost(length, int.number(this.longest)));
      const size = this.output(length);
      const entries = upTo(this.longest).map((index) => entry({ name, indices: [index] }, elementType(type)));
      return (model) => entries.slice(0, Number(size(model))).map((read) => read(model));
    });
    return (model) => {
      const values = new Map(parameters.map(({ name }, at) => [name, readers[at](model)]));
      return { store: { values, domains: found.store }, stronger: found.stronger, solution: found.solution };
    };
  }
}

function parseModel(text: string): Map<string, bigint> {
  const entries = [...text.matchAll(/^(out\.\d+) -> (\(- )?(\d+)/gm)];
  return new Map(entries.map(([, name, minus, digits]) => [name, minus ? -BigInt(digits) : BigInt(digits)]));
}

export interface ModelSearch {
  readonly parameters: readonly Parameter[];
  readonly formulas: readonly Term[];
  /** The greatest length of an array. */
  readonly longest: number;
}

/** A store, a stronger one and an assignment within both, on which the formulas seem to hold. */
export async function findModel(
  pool: Z3Pool,
  search: ModelSearch,
  allowance: Allowance,
): Promise<Candidate | undefined> {
  let query: { script: string; read: Reader<Candidate> };
  try {
    query = inNewQuery(() => {
      const encoder = new SmallEncoder(search.longest);
      const read = encoder.reader(search.parameters);
      const formulas = search.formulas.map((formula) => encoder.bool(formula));
      return { script: assemble(encoder, [...formulas, ...encoder.facts], STRATEGY).text, read };
    });
  } catch (error) {
    if (error instanceof Unencodable || error instanceof QueryTooLarge) return undefined;
    throw error;
  }
  const answer = await pool.check(
    { script: query.script, parameters: STRATEGY.parameters, wantsModel: true },
    allowance,
  );
  return answer.status === 'sat' && answer.model ? query.read(parseModel(answer.model)) : undefined;
}
