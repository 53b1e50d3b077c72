// Terms as first-order formulas, in the total logic: an undefined operation has a fixed but meaningless value.
import { looseIndices } from '../../ir/binders.js';
import type { Term } from '../../ir/term.js';
import * as int from '../formula/arithmetic.js';
import { and, iff, implies, ite, not, or } from '../formula/boolean.js';
import { FALSE, TRUE, type Expr } from '../formula/expr.js';
import { Theory } from '../formula/theory.js';
import { Aggregates } from './aggregates.js';
import { Constraints, type Argument, type Call, type Test } from './constraints.js';
import { divide, remainder, type Rounding } from './division.js';
import * as ext from './extended.js';
import type { Extended } from './extended.js';
import { Parameters } from './parameters.js';
import * as sets from './sets.js';
import type { SetModel } from './sets.js';
import { Variables, type Reference } from './variables.js';

/** The values of the bound indices, innermost first. */
export type Scope = readonly Expr[];

/** The term holds something that has no meaning as a formula, such as a judgement. */
export class Unencodable extends Error {}

const ROUNDINGS: Partial<Record<Term['op'], Rounding>> = { div: 'inward', floordiv: 'down', ceildiv: 'up' };

function storeOf(subject: Term): number {
  return subject.op === 'at' ? Number(subject.args[0].value) : 0;
}

function withoutStore(subject: Term): Term {
  return subject.op === 'at' ? subject.args[1] : subject;
}

/** Integers that tell any two extended integers apart: one if its form shows that it is finite, else two. */
function code(number: Extended): Expr[] {
  if (ext.isFinite(number) === TRUE) return [number.value];
  return [ext.finiteValue(number), int.subtract(int.indicator(number.sup), int.indicator(number.inf))];
}

export class Encoder {
  readonly theory = new Theory();
  readonly aggregates = new Aggregates(this.theory);
  protected readonly parameters = new Parameters(this.theory);
  protected readonly variables = new Variables(this.theory);
  private readonly constraints = new Constraints(this.theory, this.variables);
  private readonly encoded = new Map<string, unknown>();
  private readonly labels = new Map<Term, string>();

  /** Adds the axioms of the variables and constraints that were met. */
  finish(): void {
    this.constraints.describe();
    this.variables.describe();
  }

  private cached<T>(term: Term, scope: Scope, encode: () => T): T {
    const key = `${term.id} ${scope.slice(0, term.reach).map(({ id }) => id)}`;
    if (!this.encoded.has(key)) this.encoded.set(key, encode());
    return this.encoded.get(key) as T;
  }

  bool(term: Term, scope: Scope = []): Expr {
    return this.cached(term, scope, () => this.encodeBool(term, scope));
  }

  int(term: Term, scope: Scope = []): Extended {
    return this.cached(term, scope, () => this.encodeInt(term, scope));
  }

  set(term: Term, scope: Scope = []): SetModel {
    return this.cached(term, scope, () => this.encodeSet(term, scope));
  }

  /** The index set of a loop. */
  protected walked(term: Term, scope: Scope): SetModel {
    return sets.walkable(this.set(term, scope));
  }

  protected domain(variable: Reference, store: number): SetModel {
    return this.variables.domain(variable, store);
  }

  protected constantSet(reference: Reference, mayBeInfinite: boolean): SetModel {
    return this.parameters.set(reference, mayBeInfinite);
  }

  private reference(term: Term, scope: Scope): Reference {
    if (term.op === 'param') return { name: term.name, indices: [] };
    if (term.op === 'index') {
      const { name, indices } = this.reference(term.args[0], scope);
      return { name, indices: [...indices, ext.finiteValue(this.int(term.args[1], scope))] };
    }
    if (term.op !== 'pattern') throw new Unencodable(term.op);
    // `e(k)` with a k that may be infinite has to differ from every `e(i)`, and yet be `e(i)` where k = i.
    const indices = term.args.map((arg) => this.int(arg, scope));
    if (indices.some((index) => ext.isFinite(index) !== TRUE)) throw new Unencodable('a pattern at an infinite index');
    return { name: `$${term.name}`, indices: indices.map(({ value }) => value) };
  }

  /** A parameter, an array entry or a pattern variable. A pattern is a function of its own at each infinite index. */
  private leaf<T>(
    term: Term,
    scope: Scope,
    encode: (reference: Reference, mayBeInfinite: boolean) => T,
    choose: (condition: Expr, then: T, otherwise: T) => T,
  ): T {
    if (term.op !== 'pattern') return encode(this.reference(term, scope), false);
    const split = (name: string, indices: Expr[], [next, ...rest]: Extended[]): T => {
      if (!next) return encode({ name, indices }, true);
      const atFinite = split(name, [...indices, next.value], rest);
      if (ext.isFinite(next) === TRUE) return atFinite;
      const [atInf, atSup] = ['inf', 'sup'].map((side) => split(`${name}:${side}${rest.length}`, indices, rest));
      return choose(next.inf, atInf, choose(next.sup, atSup, atFinite));
    };
    return split(
      `$${term.name}`,
      [],
      term.args.map((arg) => this.int(arg, scope)),
    );
  }

  private bound(side: 'min' | 'max', subject: Term, scope: Scope): Expr {
    return this.variables.bound(side, this.reference(withoutStore(subject), scope), storeOf(subject));
  }

  private argument(term: Term, scope: Scope): Argument {
    if (term.type === 'vint') return { ...this.reference(term, scope), isVariable: true };
    if (term.type === 'bool')
      return { name: ':bool', indices: [int.indicator(this.bool(term, scope))], isVariable: false };
    if (term.type === 'int') {
      const indices = code(this.int(term, scope));
      return { name: `:int${indices.length}`, indices, isVariable: false };
    }
    if (!this.labels.has(term)) this.labels.set(term, `:${this.labels.size}`);
    return { name: this.labels.get(term)!, indices: looseIndices(term).map((at) => scope[at]), isVariable: false };
  }

  private call(subject: Term, scope: Scope): Call {
    const call = withoutStore(subject);
    const [constraint, ...args] = call.op === 'apply' ? call.args : [call];
    return { constraint: this.reference(constraint, scope), args: args.map((arg) => this.argument(arg, scope)) };
  }

  private test(test: Test, subject: Term, scope: Scope): Expr {
    return this.constraints.test(test, this.call(subject, scope), storeOf(subject));
  }

  private encodeBool(term: Term, scope: Scope): Expr {
    const [first, second, third] = term.args;
    const bool = (operand: Term): Expr => this.bool(operand, scope);
    const number = (operand: Term): Extended => this.int(operand, scope);
    const set = (operand: Term): SetModel => this.set(operand, scope);
    const sameSets = (): Expr => and(sets.isSubset(set(first), set(second)), sets.isSubset(set(second), set(first)));
    switch (term.op) {
      case 'true':
        return TRUE;
      case 'false':
        return FALSE;
      case 'not':
        return not(bool(first));
      case 'and':
        return and(bool(first), bool(second));
      case 'or':
        return or(bool(first), bool(second));
      case 'implies':
        return implies(bool(first), bool(second));
      case 'iff':
        return iff(bool(first), bool(second));
      case 'xor':
        return not(iff(bool(first), bool(second)));
      case 'if':
        return ite(bool(first), bool(second), bool(third));
      case 'given':
        return bool(second);
      case 'eq':
        return ext.equal(number(first), number(second));
      case 'ne':
        return not(ext.equal(number(first), number(second)));
      case 'le':
        return ext.atMost(number(first), number(second));
      case 'ge':
        return ext.atMost(number(second), number(first));
      case 'lt':
        return not(ext.atMost(number(second), number(first)));
      case 'gt':
        return not(ext.atMost(number(first), number(second)));
      case 'finite':
        return ext.isFinite(number(first));
      case 'member':
        return and(ext.isFinite(number(first)), set(second).has(number(first).value));
      case 'subset':
        return sets.isSubset(set(first), set(second));
      case 'setEq':
        return sameSets();
      case 'setNe':
        return not(sameSets());
      case 'setFinite':
        return sets.isFinite(set(first));
      case 'all':
        return sets.forEvery(this.walked(first, scope), (index) => this.bool(second, [index, ...scope]));
      case 'any':
        return sets.forSome(this.walked(first, scope), (index) => this.bool(second, [index, ...scope]));
      case 'ground':
        return int.equal(this.bound('min', first, scope), this.bound('max', first, scope));
      case 'holds':
        return this.test('entails', first, scope);
      case 'entails':
      case 'admits':
      case 'decided':
        return this.test(term.op, first, scope);
      case 'solves':
        return this.constraints.solves(this.call(first, scope));
      case 'opposite':
        return this.constraints.opposite(this.reference(first, scope), this.reference(second, scope));
      default:
        return this.leaf(term, scope, (reference) => this.parameters.bool(reference), ite);
    }
  }

  private encodeInt(term: Term, scope: Scope): Extended {
    const [first, second, third] = term.args;
    const number = (operand: Term): Extended => this.int(operand, scope);
    const value = (operand: Term): Expr => ext.finiteValue(number(operand));
    const body = (index: Expr): Extended => this.int(second, [index, ...scope]);
    switch (term.op) {
      case 'num':
        return ext.finite(int.number(term.value));
      case 'bound':
        return ext.finite(scope[Number(term.value)]);
      case 'inf':
        return ext.infinity(-1);
      case 'sup':
        return ext.infinity(1);
      case 'add':
        return ext.add(number(first), number(second));
      case 'sub':
        return ext.add(number(first), ext.negate(number(second)));
      case 'neg':
        return ext.negate(number(first));
      case 'abs':
        return ext.absolute(number(first));
      case 'min2':
        return ext.lesser(number(first), number(second));
      case 'max2':
        return ext.greater(number(first), number(second));
      case 'mul':
        return ext.finite(int.multiply(value(first), value(second)));
      case 'div':
      case 'floordiv':
      case 'ceildiv':
        return ext.finite(divide(ROUNDINGS[term.op]!, value(first), value(second)));
      case 'mod':
        return ext.finite(remainder(value(first), value(second)));
      case 'b2i':
        return ext.finite(int.indicator(this.bool(first, scope)));
      case 'if':
        return ext.choose(this.bool(first, scope), number(second), number(third));
      case 'given':
        return number(second);
      case 'card':
        return this.aggregates.sum(this.walked(first, scope), () => ext.finite(int.number(1)));
      case 'setMin':
        return this.aggregates.end(this.set(first, scope), -1);
      case 'setMax':
        return this.aggregates.end(this.set(first, scope), 1);
      case 'sum':
        return this.aggregates.sum(this.walked(first, scope), body);
      case 'minOver':
        return this.aggregates.minimum(this.walked(first, scope), body);
      case 'maxOver':
        return this.aggregates.maximum(this.walked(first, scope), body);
      case 'min':
      case 'val':
        return ext.finite(this.bound('min', first, scope));
      case 'max':
        return ext.finite(this.bound('max', first, scope));
      case 'sol':
        return ext.finite(this.variables.solution(this.reference(withoutStore(first), scope)));
      default:
        return this.leaf(term, scope, (reference, wide) => this.parameters.int(reference, wide), ext.choose);
    }
  }

  private encodeSet(term: Term, scope: Scope): SetModel {
    const [first, second, third] = term.args;
    const set = (operand: Term): SetModel => this.set(operand, scope);
    const body = (index: Expr): SetModel => this.set(second, [index, ...scope]);
    const zero = ext.finite(int.number(0));
    const divisors = (): SetModel => sets.intersection(set(second), sets.complement(sets.listOf([zero])));
    switch (term.op) {
      case 'univ':
        return sets.range(ext.infinity(-1), ext.infinity(1));
      case 'emptyset':
        return sets.listOf([]);
      case 'setOf':
        return sets.listOf(term.args.map((arg) => this.int(arg, scope)));
      case 'range':
        return sets.range(this.int(first, scope), this.int(second, scope));
      case 'rng':
        return sets.positions(this.parameters.length(this.reference(first, scope)));
      case 'dom':
        return this.domain(this.reference(withoutStore(first), scope), storeOf(first));
      case 'filter': {
        const source = this.walked(first, scope);
        return sets.finiteSet(
          (value) => and(source.has(value), this.bool(second, [value, ...scope])),
          source.candidates,
        );
      }
      case 'union':
        return sets.union(set(first), set(second));
      case 'inter':
        return sets.intersection(set(first), set(second));
      case 'minus':
        return sets.intersection(set(first), sets.complement(set(second)));
      case 'if':
        return sets.choose(this.bool(first, scope), set(second), set(third));
      case 'given':
        return set(second);
      case 'setNeg':
        return sets.negated(set(first));
      case 'setAdd':
        return sets.plus(set(first), set(second));
      case 'setSub':
        return sets.plus(set(first), sets.negated(set(second)));
      case 'setMul':
        return sets.pointWise(set(first), set(second), int.multiply);
      case 'setDiv':
        return sets.pointWise(set(first), divisors(), (dividend, divisor) => divide('inward', dividend, divisor));
      case 'setMod':
        return sets.pointWise(set(first), divisors(), remainder);
      case 'unionOver':
        return sets.unionOver(this.walked(first, scope), body);
      case 'interOver':
        return sets.complement(sets.unionOver(this.walked(first, scope), (index) => sets.complement(body(index))));
      case 'setSum':
        return this.aggregates.sumOfSets(this.walked(first, scope), body);
      default:
        return this.leaf(term, scope, (reference, wide) => this.constantSet(reference, wide), sets.choose);
    }
  }
}
