// Decision variables: a domain is a predicate with its two bounds, in each store of a chain.
import { atMost } from '../formula/arithmetic.js';
import { and, implies } from '../formula/boolean.js';
import { freshVariable, symbol, type Expr } from '../formula/expr.js';
import type { Theory } from '../formula/theory.js';
import { finiteSet, type SetModel } from './sets.js';

/** A parameter, with the indices that pick one entry of it. */
export interface Reference {
  readonly name: string;
  readonly indices: readonly Expr[];
}

interface Usage {
  readonly arity: number;
  readonly stores: Set<number>;
  readsDomain: boolean;
  readsSolution: boolean;
}

export function inStoreName(name: string, store: number): string {
  return store === 0 ? name : `${name}@${store}`;
}

function boundOf(side: 'min' | 'max', { name, indices }: Reference, store: number): Expr {
  return symbol(inStoreName(`${side}.${name}`, store), 'Int', indices);
}

function memberOf({ name, indices }: Reference, store: number, value: Expr): Expr {
  return symbol(inStoreName(`dom.${name}`, store), 'Bool', [...indices, value]);
}

function solutionOf({ name, indices }: Reference): Expr {
  return symbol(`sol.${name}`, 'Int', indices);
}

export function isSolutionValue(expr: Expr): boolean {
  return expr.kind === 'symbol' && expr.head.startsWith('sol.');
}

export class Variables {
  private readonly usages = new Map<string, Usage>();

  constructor(private readonly theory: Theory) {}

  private usage({ name, indices }: Reference): Usage {
    if (!this.usages.has(name)) {
      this.usages.set(name, { arity: indices.length, stores: new Set(), readsDomain: false, readsSolution: false });
    }
    return this.usages.get(name)!;
  }

  bound(side: 'min' | 'max', variable: Reference, store: number): Expr {
    this.usage(variable).stores.add(store);
    return boundOf(side, variable, store);
  }

  solution(variable: Reference): Expr {
    this.usage(variable).readsSolution = true;
    return solutionOf(variable);
  }

  domain(variable: Reference, store: number): SetModel {
    const has = (value: Expr): Expr => {
      this.usage(variable).readsDomain = true;
      return memberOf(variable, store, value);
    };
    return { ...finiteSet(has), bounds: [this.bound('min', variable, store), this.bound('max', variable, store)] };
  }

  /** Adds what holds of every store. Call it once everything is encoded. */
  describe(): void {
    for (const [name, usage] of this.usages) {
      if (usage.stores.size === 0) continue;
      const variable = { name, indices: Array.from({ length: usage.arity }, freshVariable) };
      const stores = [...usage.stores].sort((left, right) => left - right);
      this.describeBounds(variable, stores, usage);
      if (usage.readsDomain) this.describeDomains(variable, stores);
    }
  }

  private describeBounds(variable: Reference, stores: number[], { readsDomain, readsSolution }: Usage): void {
    const minima = stores.map((store) => boundOf('min', variable, store));
    const maxima = stores.map((store) => boundOf('max', variable, store));
    const solution = readsSolution ? [solutionOf(variable)] : [];
    const rising = [...minima, ...solution, ...maxima.toReversed()];
    const facts = rising.slice(1).map((value, at) => atMost(rising[at], value));
    if (readsDomain) {
      stores.forEach((store, at) => {
        facts.push(...[minima[at], maxima[at], ...solution].map((value) => memberOf(variable, store, value)));
      });
    }
    this.theory.assume(and(...facts), ...rising.map((value) => [value]));
  }

  private describeDomains(variable: Reference, stores: number[]): void {
    const value = freshVariable();
    stores.forEach((store, at) => {
      const isMember = memberOf(variable, store, value);
      const [min, max] = [boundOf('min', variable, store), boundOf('max', variable, store)];
      this.theory.standsFor(isMember, [min]);
      this.theory.assume(implies(isMember, and(atMost(min, value), atMost(value, max))), [isMember]);
      if (at === 0) return;
      const wasMember = memberOf(variable, stores[at - 1], value);
      this.theory.assume(implies(isMember, wasMember), [isMember], [wasMember]);
    });
  }
}
