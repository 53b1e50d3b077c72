// A checker as a MiniZinc formula. Every operation is printed as a total one (see `helpers.ts`): a safe checker
// never uses an undefined value, so MiniZinc's own treatment of those and its lack of short circuit do not matter.
import { withoutNeeds } from '../../../ir/annotations.js';
import type { Term } from '../../../ir/term.js';
import { add, and, atMost, below, choose, either, equal, exists, FALSE, finite, finiteness } from './formulas.js';
import { forall, greater, implies, lesser, negate, not, or, subtract, TRUE, type Extended } from './formulas.js';
import * as sets from './sets.js';
import type { Loop, SetText } from './sets.js';

/** The checker has an operation that has no finite decomposition. */
export class NoDecomposition extends Error {}

/** The enclosing binders' indices, innermost last. */
type Scope = readonly string[];

const ARITHMETIC = {
  mul: (left: string, right: string) => `(${left} * ${right})`,
  div: (left: string, right: string) => `idx_div(${left}, ${right})`,
  mod: (left: string, right: string) => `idx_mod(${left}, ${right})`,
  floordiv: (left: string, right: string) => `idx_floordiv(${left}, ${right})`,
  ceildiv: (left: string, right: string) => `idx_ceildiv(${left}, ${right})`,
};

/** `names` gives each parameter's MiniZinc name. Arrays may have any index set; the checker counts from 0. */
export function decompose(formula: Term, names: ReadonlyMap<string, string>): string {
  return new Printer(names).bool(withoutNeeds(formula), []);
}

class Printer {
  private indices = 0;
  private readonly loops = new sets.SetLoops(() => `idx_${++this.indices}`);

  constructor(private readonly names: ReadonlyMap<string, string>) {}

  bool(term: Term, scope: Scope): string {
    const bool = (position: number): string => this.bool(term.args[position], scope);
    const int = (position: number): Extended => this.int(term.args[position], scope);
    const set = (position: number): SetText => this.set(term.args[position], scope);
    switch (term.op) {
      case 'true':
      case 'false':
        return term.op;
      case 'not':
        return not(bool(0));
      case 'and':
        return and(bool(0), bool(1));
      case 'or':
        return or(bool(0), bool(1));
      case 'implies':
        return implies(bool(0), bool(1));
      case 'iff':
        return `(${bool(0)} <-> ${bool(1)})`;
      case 'xor':
        return not(`(${bool(0)} <-> ${bool(1)})`);
      case 'if':
        return either(bool(0), bool(1), bool(2));
      case 'eq':
        return equal(int(0), int(1));
      case 'ne':
        return not(equal(int(0), int(1)));
      case 'le':
        return atMost(int(0), int(1));
      case 'ge':
        return atMost(int(1), int(0));
      case 'lt':
        return below(int(0), int(1));
      case 'gt':
        return below(int(1), int(0));
      case 'member':
        return and(finiteness(int(0)), set(1).has(int(0).value));
      case 'subset':
        return this.loops.isSubset(set(0), set(1));
      case 'setEq':
      case 'setNe': {
        const same = and(this.loops.isSubset(set(0), set(1)), this.loops.isSubset(set(1), set(0)));
        return term.op === 'setEq' ? same : not(same);
      }
      case 'all':
      case 'any': {
        const { index, generator, counts } = this.loops.over(set(0));
        const body = this.bool(term.args[1], [...scope, index]);
        return term.op === 'all' ? forall(generator, implies(counts, body)) : exists(generator, and(counts, body));
      }
      default:
        return this.argument(term, scope);
    }
  }

  private int(term: Term, scope: Scope): Extended {
    const int = (position: number): Extended => this.int(term.args[position], scope);
    switch (term.op) {
      case 'num':
        return finite(term.value < 0n ? `(${term.value})` : `${term.value}`);
      case 'bound':
        return finite(scope[scope.length - 1 - Number(term.value)]);
      case 'inf':
        return { value: '0', isInf: TRUE, isSup: FALSE };
      case 'sup':
        return { value: '0', isInf: FALSE, isSup: TRUE };
      case 'val':
        return finite(this.argument(term.args[0], scope));
      case 'add':
        return add(int(0), int(1));
      case 'sub':
        return subtract(int(0), int(1));
      case 'neg':
        return negate(int(0));
      case 'abs': {
        const { value, isInf, isSup } = int(0);
        return { value: `abs(${value})`, isInf: FALSE, isSup: or(isInf, isSup) };
      }
      case 'min2':
        return lesser(int(0), int(1));
      case 'max2':
        return greater(int(0), int(1));
      case 'mul':
      case 'div':
      case 'mod':
      case 'floordiv':
      case 'ceildiv':
        return finite(ARITHMETIC[term.op](int(0).value, int(1).value));
      case 'b2i':
        return finite(`bool2int(${this.bool(term.args[0], scope)})`);
      case 'if': {
        const [condition, yes, no] = [this.bool(term.args[0], scope), int(1), int(2)];
        const value = choose(condition, yes.value, no.value);
        return { value, isInf: either(condition, yes.isInf, no.isInf), isSup: either(condition, yes.isSup, no.isSup) };
      }
      case 'card':
      case 'setMin':
      case 'setMax':
        return this.measure(term, this.set(term.args[0], scope));
      case 'sum':
      case 'minOver':
      case 'maxOver': {
        const loop = this.loops.over(this.set(term.args[0], scope));
        const body = this.int(term.args[1], [...scope, loop.index]);
        if (term.op === 'sum') return total(loop, body);
        return term.op === 'minOver' ? least(loop, body) : negate(least(loop, negate(body)));
      }
      default:
        return finite(this.argument(term, scope));
    }
  }

  private measure({ op }: Term, set: SetText): Extended {
    if (op === 'card' && set.kind === 'exact') return finite(`card(${set.cover})`);
    const loop = this.loops.over(set);
    if (op === 'card') return finite(`sum(${loop.generator})(bool2int(${loop.counts}))`);
    const goesOn = (end: string): string => (set.kind === 'open' ? set.has(`${end}(${sets.probe(set)})`) : FALSE);
    if (op === 'setMin') return { ...least(loop, finite(loop.index)), isInf: goesOn('min') };
    return { ...negate(least(loop, negate(finite(loop.index)))), isSup: goesOn('max') };
  }

  private set(term: Term, scope: Scope): SetText {
    const int = (position: number): Extended => this.int(term.args[position], scope);
    const set = (position: number): SetText => this.set(term.args[position], scope);
    switch (term.op) {
      case 'emptyset':
        return sets.EMPTY;
      case 'univ':
        return sets.UNIVERSE;
      case 'rng':
        return sets.exact(`(0..length(${this.argument(term.args[0], scope)}) - 1)`);
      case 'range':
        return constantRange(term, int(0), int(1)) ?? sets.range(int(0), int(1));
      case 'setOf':
        return term.args.length === 0 ? sets.EMPTY : sets.listed(term.args.map((_, position) => int(position)));
      case 'union':
      case 'inter':
      case 'minus':
        return sets[term.op](set(0), set(1));
      case 'if':
        return sets.conditional(this.bool(term.args[0], scope), set(1), set(2));
      case 'setNeg':
        return sets.negated(set(0));
      case 'setAdd':
        return this.loops.plus(set(0), set(1));
      case 'setSub':
        return this.loops.plus(set(0), sets.negated(set(1)));
      case 'setMul':
        return this.loops.pointwise(set(0), set(1), ARITHMETIC.mul, false);
      case 'setDiv':
      case 'setMod':
        return this.loops.pointwise(set(0), set(1), ARITHMETIC[term.op === 'setDiv' ? 'div' : 'mod'], true);
      case 'filter':
        return this.filter(term, set(0), scope);
      case 'unionOver':
      case 'interOver':
      case 'setSum':
        return this.setAggregate(term, set(0), scope);
      case 'index':
        return this.setEntry(term, scope);
      default:
        return sets.exact(this.argument(term, scope));
    }
  }

  private filter({ args: [, test] }: Term, base: SetText, scope: Scope): SetText {
    // The test sees a constant index, as its own covers must be constant.
    const has = (value: string): string => {
      if (/^idx_\d+$/.test(value)) return and(base.has(value), this.bool(test, [...scope, value]));
      const { index, generator, counts } = this.loops.over(base);
      return exists(generator, and(`(${value} = ${index})`, counts, this.bool(test, [...scope, index])));
    };
    return { kind: 'finite', cover: base.cover, has };
  }

  private setAggregate({ op, args: [, body] }: Term, indices: SetText, scope: Scope): SetText {
    // A cover may land inside a test of membership, so each gets an index of its own.
    const newLoop = (): Loop & { each: SetText } => {
      const loop = this.loops.over(indices);
      return { ...loop, each: this.set(body, [...scope, loop.index]) };
    };
    const covering = newLoop();
    const covers = `[${covering.each.cover} | ${covering.generator}]`;
    const isOpen = covering.each.kind === 'open';
    const has = (value: string): string => {
      const { generator, counts, each } = newLoop();
      if (op === 'unionOver') return exists(generator, and(counts, each.has(value)));
      if (op === 'interOver') return forall(generator, implies(counts, each.has(value)));
      const column = this.loops.over(sets.exact(`idx_summands(${covers})`));
      const cell = either(counts, each.has(column.index), `(${column.index} = 0)`);
      return `idx_is_sum(${value}, [${cell} | ${generator}, ${column.generator}], idx_summands(${covers}))`;
    };
    if (op === 'setSum' && isOpen) throw new NoDecomposition('it sums infinite sets');
    if (op === 'interOver' || isOpen) return { kind: 'open', cover: `idx_hull(array_union(${covers}))`, has };
    return { kind: 'finite', cover: `${op === 'setSum' ? 'idx_sums' : 'array_union'}(${covers})`, has };
  }

  private setEntry(term: Term, scope: Scope): SetText {
    const [array, position] = term.args;
    if (!position.reads) return sets.exact(this.argument(term, scope));
    const [name, { value: chosen }] = [this.argument(array, scope), this.int(position, scope)];
    return { kind: 'finite', cover: `array_union(${name})`, has: (value) => `idx_in_at(${value}, ${name}, ${chosen})` };
  }

  /** A parameter, or an entry of one. */
  private argument(term: Term, scope: Scope): string {
    if (term.op === 'param') return this.names.get(term.name)!;
    if (term.op !== 'index') throw new NoDecomposition(`it uses the operation ${term.op}`);
    const lookUp = term.type === 'bool' || term.type === 'set' ? `idx_${term.type}_at` : 'idx_at';
    return `${lookUp}(${this.argument(term.args[0], scope)}, ${this.int(term.args[1], scope).value})`;
  }
}

function constantRange({ reads }: Term, low: Extended, high: Extended): SetText | undefined {
  if (reads || and(finiteness(low), finiteness(high)) !== TRUE) return undefined;
  return sets.exact(`(${low.value}..${high.value})`);
}

function total({ generator, counts }: Loop, body: Extended): Extended {
  return {
    value: `sum(${generator})(${choose(counts, body.value, '0')})`,
    isInf: exists(generator, and(counts, body.isInf)),
    isSup: exists(generator, and(counts, body.isSup)),
  };
}

function least({ generator, counts }: Loop, body: Extended): Extended {
  const competes = and(counts, not(body.isSup));
  return {
    value: `idx_least([${body.value} | ${generator}], [${competes} | ${generator}])`,
    isInf: exists(generator, and(counts, body.isInf)),
    isSup: not(exists(generator, competes)),
  };
}
