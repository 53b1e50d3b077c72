// Bounds on the size of every finite integer that a term can meet, in this store and in all stronger ones.
import { abstract, bind, instantiate } from '../ir/binders.js';
import { isFinite } from '../ir/finiteness.js';
import { OPERATORS } from '../ir/operators.js';
import { EMPTYSET, make, num, param, type Term } from '../ir/term.js';
import { flatten } from '../ir/traverse.js';
import { enclosingArrays } from './index-sets.js';

const ZERO = num(0);
const ONE = num(1);

function largest(...bounds: Term[]): Term {
  const kept = [...new Set(bounds.flatMap((bound) => flatten('max2', bound)))].filter((bound) => bound !== ZERO);
  return kept.length === 0 ? ZERO : kept.reduce((left, right) => make('max2', left, right));
}

function plus(left: Term, right: Term): Term {
  return left === ZERO ? right : right === ZERO ? left : make('add', left, right);
}

function lengthOf(array: Term): Term {
  return make('card', make('rng', array));
}

/** For an argument, or an entry of one. */
function ofArgument(value: Term): Term {
  if (value.type === 'int') return make('abs', value);
  if (value.type === 'vint') return make('max2', make('max', value), make('neg', make('min', value)));
  const extent = make('max2', make('setMax', value), make('neg', make('setMin', value)));
  return make('if', make('setEq', value, EMPTYSET), ZERO, extent);
}

/** A bound is a term that is defined on every store. Its `+` and `*` are at least as large as each operand. */
export class Magnitudes {
  private readonly ofNames = new Map<Term, Term>();
  /** The indices that a bound's own loop runs through, with the array whose indices they are. */
  private readonly running = new Map<Term, Term>();
  private readonly known = new Map<Term, Term>();
  private readonly visited = new Set<Term>();
  private readonly found = new Set<Term>();

  /** Says that a parameter which is no argument takes its values from this integer or set. */
  define(name: Term, values: Term): void {
    this.ofNames.set(name, this.of(values));
  }

  /** Takes in the term and all of its parts. */
  include(term: Term): void {
    if (this.visited.has(term)) return;
    this.visited.add(term);
    if (term.type === 'int' || term.type === 'set') this.found.add(this.of(term));
    const parts = OPERATORS[term.op].binder ? [term.args[0], this.opened(term)] : term.args;
    parts.forEach((part) => this.include(part));
  }

  /** If none of these is too large, no value is. */
  get bounds(): Term[] {
    const parts = (bound: Term): Term[] =>
      ['add', 'mul', 'max2'].includes(bound.op) ? bound.args.flatMap((arg) => [arg, ...parts(arg)]) : [];
    const candidates = new Set([...this.found].flatMap((bound) => flatten('max2', bound)));
    const covered = new Set([...candidates].flatMap(parts));
    return [...candidates].filter((bound) => !covered.has(bound));
  }

  private of(term: Term): Term {
    if (!this.known.has(term)) this.known.set(term, this.compute(term));
    return this.known.get(term)!;
  }

  /** The binder's body, for some member of its set. */
  private opened({ args: [set, body] }: Term): Term {
    const index = param(`#some${this.ofNames.size}`, 'int');
    this.ofNames.set(index, ZERO);
    this.define(index, set);
    return instantiate(body, index);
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
      case 'sum':
      case 'setSum':
        return this.ofSum(term);
      default:
        // The rest give nothing larger than they are given.
        return OPERATORS[term.op].binder
          ? this.of(this.opened(term))
          : largest(...term.args.map((arg) => this.of(arg)));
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

  /** Over an array it goes entry by entry, since a large weight need not meet a large variable. */
  private ofSum(term: Term): Term {
    const [set, body] = term.args;
    const [array] = enclosingArrays(set);
    if (!array) return make('mul', this.sizeOf(set), this.of(this.opened(term)));
    const index = param(`#running${this.running.size}`, 'int');
    this.running.set(index, array);
    return make('sum', make('rng', array), abstract(this.of(instantiate(body, index)), index));
  }
}
