// Constants and pattern variables, as uninterpreted functions of their indices.
import * as int from '../formula/arithmetic.js';
import { forall } from '../formula/binding.js';
import { and, iff, implies, not } from '../formula/boolean.js';
import { freshVariable, symbol, type Expr } from '../formula/expr.js';
import type { Theory } from '../formula/theory.js';
import * as ext from './extended.js';
import * as sets from './sets.js';
import type { Reference } from './variables.js';

export class Parameters {
  private readonly described = new Set<string>();

  constructor(private readonly theory: Theory) {}

  /** Calls `describe` for all entries of the parameter, the first time that it is met. */
  private once({ name, indices }: Reference, describe: (indices: Expr[]) => void): void {
    if (this.described.has(name)) return;
    this.described.add(name);
    describe(indices.map(freshVariable));
  }

  bool({ name, indices }: Reference): Expr {
    return symbol(`bool.${name}`, 'Bool', indices);
  }

  int({ name, indices }: Reference, mayBeInfinite: boolean): ext.Extended {
    const value = symbol(`int.${name}`, 'Int', indices);
    if (!mayBeInfinite) return ext.finite(value);
    const inf = symbol(`inf.${name}`, 'Bool', indices);
    return { value, inf, sup: and(not(inf), symbol(`sup.${name}`, 'Bool', indices)) };
  }

  length(array: Reference): Expr {
    const lengthAt = (indices: readonly Expr[]): Expr => symbol(`length.${array.name}`, 'Int', indices);
    this.once({ ...array, name: `length ${array.name}` }, (indices) => {
      this.theory.assume(int.atMost(int.number(0), lengthAt(indices)), [lengthAt(indices)]);
    });
    return lengthAt(array.indices);
  }

  set(reference: Reference, mayBeInfinite: boolean): sets.SetModel {
    const { name } = reference;
    const setAt = (indices: readonly Expr[]): sets.SetModel => {
      const has = (value: Expr): Expr => symbol(`set.${name}`, 'Bool', [...indices, value]);
      if (!mayBeInfinite) return sets.finiteSet(has);
      return { has, below: symbol(`below.${name}`, 'Bool', indices), above: symbol(`above.${name}`, 'Bool', indices) };
    };
    if (mayBeInfinite) this.once(reference, (indices) => this.describeTails(name, indices, setAt(indices)));
    return setAt(reference.indices);
  }

  /** Beyond some distance, membership is what the flags say. Sets without indices share that distance. */
  private describeTails(name: string, indices: Expr[], set: sets.SetModel): void {
    const far = symbol(indices.length === 0 ? 'far.out' : `far.out.${name}`, 'Int', indices);
    const isFar = (value: Expr): Expr =>
      and(
        implies(int.atMost(far, value), iff(set.has(value), set.above)),
        implies(int.atMost(value, int.negate(far)), iff(set.has(value), set.below)),
      );
    this.theory.assume(and(forall(isFar), isFar(far), isFar(int.negate(far))), [set.above], [set.below]);
  }
}
