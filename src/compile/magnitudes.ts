// Bounds on the size of every finite integer that a term can meet, in this store and in all stronger ones.
import { abstract, bind, instantiate } from '../ir/binders.js';
import { isFinite } from '../ir/finiteness.js';
import { OPERATORS } from '../ir/operators.js';
import { compareTerms, EMPTYSET, make, num, param, withArgs, type Term } from '../ir/term.js';
import { flatten, subterms } from '../ir/traverse.js';
import { enclosingArrays } from './index-sets.js';

const ZERO = num(0);
const ONE = num(1);

function largest(...bounds: Term[]): Term {
  const kept = [...new Set(bounds.flatMap((bound) => flatten('max2', bound)))].filter((bound) => bound !== ZERO);
  return kept.length === 0 ? ZERO : kept.reduce((left, right) => make('max2', left, right));
}

function plus(left: Term, right: Term): Term {
  return left === ZERO ? right : right === ZERO ? left : make('add', ...[left, right].sort(compareTerms));
}

function lengthOf(array: Term): Term {
  return make('card', make('rng', array));
}

/** For an argument, or an entry of one. The outer `abs` keeps it from being taken apart. */
function ofArgument(value: Term): Term {
  if (value.type === 'int') return make('abs', value);
  if (value.type === 'vint') return make('abs', make('max2', make('max', value), make('neg', make('min', value))));
  const extent = make('max2', make('setMax', value), make('neg', make('setMin', value)));
  return make('if', make('setEq', value, EMPTYSET), ZERO, extent);
}

/** A bound that holds for every index of the array. Only a product of two entries is taken index by index. */
function overAll(bound: Term, index: Term, array: Term): Term {
  const varying = bound.args.filter((arg) => subterms(arg).includes(index));
  if (bound === index) return lengthOf(array);
  if (varying.length === 0) return bound;
  if (['add', 'max2', 'sum'].includes(bound.op) || (bound.op === 'mul' && varying.length === 1)) {
    return withArgs(
      bound,
      bound.args.map((arg) => overAll(arg, index, array)),
    );
  }
  return make('max2', ONE, make('maxOver', make('rng', array), abstract(bound, index)));
}

/** A bound is a term that is defined on every store. Its `+` and `*` are at least as large as each operand. */
export class Magnitudes {
  private readonly ofNames = new Map<Term, Term>();
  /** The indices that stay within an array, with that array. A bound may mention them until `closed` has it. */
  private readonly running = new Map<Term, Term>();
  private readonly known = new Map<Term, Term>();
  private readonly visited = new Set<Term>();
  private readonly found = new Set<Term>();
  private openings = 0;

  /** Says that a parameter which is no argument takes its values from this integer or set. */
  define(name: Term, values: Term): void {
    const [array] = enclosingArrays(values);
    if (array) this.running.set(name, array);
    else this.ofNames.set(name, this.closed(this.of(values)));
  }

  /** Takes in the term and all of its parts. */
  include(term: Term): void {
    if (this.visited.has(term)) return;
    this.visited.add(term);
    if (term.type === 'int' || term.type === 'set') this.found.add(this.closed(this.of(term)));
    const parts = OPERATORS[term.op].binder ? [term.args[0], this.opened(term).body] : term.args;
    parts.forEach((part) => this.include(part));
  }

  /** If none of these is too large, no value is. */
  get bounds(): Term[] {
    const candidates = new Set([...this.found].flatMap((bound) => flatten('max2', bound)));
    const covered = new Set<Term>();
    // A set is iterated up to its present end, so the parts of parts are reached too.
    const pending = new Set(candidates);
    for (const { op, args } of pending) {
      if (op !== 'add' && op !== 'mul' && op !== 'max2') continue;
      for (const part of args) {
        covered.add(part);
        pending.add(part);
      }
    }
    return [...candidates].filter((bound) => !covered.has(bound));
  }

  private of(term: Term): Term {
    if (!this.known.has(term)) this.known.set(term, this.compute(term));
    return this.known.get(term)!;
  }

  private closed(bound: Term): Term {
    const index = subterms(bound).find((part) => this.running.has(part));
    return index ? this.closed(overAll(bound, index, this.running.get(index)!)) : bound;
  }

  /** The binder's body, for some member of its set. */
  private opened({ args: [set, body] }: Term): { index: Term; body: Term } {
    const index = param(`#some${this.openings++}`, 'int');
    this.define(index, set);
    return { index, body: instantiate(body, index) };
  }

  private compute(term: Term): Term {
    const [first, second, third] = term.args;
    switch (term.op) {
      case 'num':
        return num(term.value < 0n ? -term.value : term.value);
      case 'param':
      case 'pattern':
        return this.ofNames.get(term) ?? (this.running.has(term) ? term : ofArgument(term));
      case 'index':
        return this.ofEntry(first, second);
      case 'add':
      case 'sub':
      case 'setAdd':
      case 'setSub':
        return plus(this.of(first), this.of(second));
      case 'mul':
      case 'setMul':
        return make('mul', this.of(first), this.of(second));
      case 'div':
      case 'floordiv':
      case 'ceildiv':
      case 'setDiv':
      case 'filter':
        return this.of(first);
      case 'mod':
      case 'setMod':
        return this.of(second);
      case 'minus':
        return isFinite(first) ? this.of(first) : largest(this.of(first), plus(this.of(second), ONE));
      case 'b2i':
        return ONE;
      case 'rng':
        return lengthOf(first);
      case 'card':
        return this.sizeOf(first);
      case 'if':
        return largest(this.of(second), this.of(third));
      default:
        if (OPERATORS[term.op].binder) return this.ofAggregate(term);
        // The rest give nothing larger than they are given.
        return largest(...term.args.map((arg) => this.of(arg)));
    }
  }

  private ofEntry(array: Term, index: Term): Term {
    const entry = (at: Term): Term => ofArgument(make('index', array, at));
    const indexed = this.running.get(index);
    if (indexed === array) return entry(index);
    if (indexed) return make('if', make('lt', index, lengthOf(array)), entry(index), ZERO);
    return make('max2', ONE, bind('maxOver', make('rng', array), entry));
  }

  private sizeOf(set: Term): Term {
    const [array] = enclosingArrays(set);
    if (array) return lengthOf(array);
    return set.op === 'setOf' ? num(set.args.length) : plus(make('mul', num(2), this.of(set)), ONE);
  }

  /** A sum over an array goes entry by entry, since a large weight need not meet a large variable. */
  private ofAggregate(term: Term): Term {
    const { index, body } = this.opened(term);
    const [entry, array] = [this.of(body), this.running.get(index)];
    if (term.op !== 'sum' && term.op !== 'setSum') return array ? overAll(entry, index, array) : entry;
    if (!array) return make('mul', this.sizeOf(term.args[0]), entry);
    return make('sum', make('rng', array), abstract(entry, index));
  }
}
