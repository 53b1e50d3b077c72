// Seeded random arguments for a def.
import type { Definition, Parameter } from '../../src/ir/definition.js';
import type { Term } from '../../src/ir/term.js';
import { flatten, subterms } from '../../src/ir/traverse.js';
import { elementType, isArrayType } from '../../src/ir/types.js';
import { Budget } from '../../src/semantics/errors.js';
import { meetsRequires } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { Variable, type Store, type Value } from '../../src/semantics/store.js';
import type { Random } from '../../src/support/random.js';

/**
 * `small`: a few values near zero. `sparse`: a few values up to a hundred apart. `long`: long arrays, mostly fixed.
 * `extreme`: a few values near the target's limits. `wide`: domains of 10^9 values.
 */
export type Scale = 'small' | 'sparse' | 'long' | 'extreme' | 'wide';

export interface Limits {
  /** The largest magnitude of a variable's value. */
  readonly largest: number;
  /** Whether the solver can afford a hole in a domain of 10^9 values. */
  readonly wideHoles: boolean;
}

type Window = readonly [low: number, high: number];

const WINDOWS: readonly Window[] = [
  [0, 1],
  [0, 3],
  [0, 5],
  [1, 4],
  [-1, 2],
  [-4, 4],
  [-4, 4],
  [-5, 0],
  [-3, 9],
];
const BILLION = 1_000_000_000;
const WIDE_WINDOWS: readonly Window[] = [
  [0, BILLION],
  [1, BILLION],
  [-BILLION, 2],
  [-BILLION / 2, BILLION / 2],
];
const REPAIRS = 60;

export function isWide(domain: IntSet): boolean {
  return Number(domain.max) - Number(domain.min) > 1_000_000;
}

export function range(low: number, high: number): IntSet {
  return IntSet.range(BigInt(low), BigInt(high));
}

/** A variable before it has a number. Two positions that hold the same object hold the same variable. */
class Unnumbered {
  constructor(readonly domain: IntSet) {}
}

type Entry = bigint | boolean | IntSet | Unnumbered;

class Draft {
  private readonly entries = new Map<string, Entry[]>();
  /** Most defs want their arrays equally long. */
  private readonly usualLength: number;
  private readonly usualWindow: Window;
  private readonly repeats: number;

  constructor(
    private readonly parameters: readonly Parameter[],
    private readonly scale: Scale,
    private readonly limits: Limits,
    private readonly random: Random,
  ) {
    this.usualLength = this.length();
    this.usualWindow = random.pick(WINDOWS);
    this.repeats = random.chance(0.3) ? 0.35 : 0;
    parameters.forEach((parameter) => this.draw(parameter));
  }

  draw({ name, type }: Parameter): void {
    const entries: Entry[] = [];
    this.entries.set(name, entries);
    const window = this.window();
    const arrayLength = this.random.chance(0.75) ? this.usualLength : this.length();
    while (entries.length < (isArrayType(type) ? arrayLength : 1)) entries.push(this.entry(elementType(type), window));
    if (type === 'int[]' && this.random.chance(0.2)) entries.sort((left, right) => Number(left) - Number(right));
  }

  toStore(): Store {
    const variables = [...new Set(this.variables())];
    const numbered = (entry: Entry): Value =>
      entry instanceof Unnumbered ? new Variable(variables.indexOf(entry)) : entry;
    const values = this.parameters.map(({ name, type }): [string, Value] => {
      const entries = this.entries.get(name)!.map(numbered);
      return [name, isArrayType(type) ? entries : entries[0]];
    });
    return { values: new Map(values), domains: variables.map(({ domain }) => domain) };
  }

  private variables(): Unnumbered[] {
    return [...this.entries.values()].flat().filter((entry) => entry instanceof Unnumbered);
  }

  private length(): number {
    return this.scale === 'long' ? this.random.between(5, 10) : this.random.pick([0, 1, 2, 2, 3, 3, 3, 4]);
  }

  private window(): Window {
    const { random, scale } = this;
    const { largest } = this.limits;
    if (scale === 'extreme' && random.chance(0.65)) {
      const edge = random.pick([largest, largest, -largest + 4, Math.floor(largest / 2), Math.ceil(largest ** 0.5)]);
      return [edge - 4, edge];
    }
    if (scale === 'sparse' && random.chance(0.6))
      return random.pick([
        [-70, 70],
        [0, 130],
        [60, 68],
      ] as const);
    return random.chance(0.6) ? this.usualWindow : random.pick(WINDOWS);
  }

  private entry(type: string, window: Window): Entry {
    const { random } = this;
    if (type === 'bool') return random.chance(0.5);
    if (type === 'int') return BigInt(random.between(...window));
    if (type === 'set') return this.values(window, random.between(0, 5));
    const earlier = this.variables();
    return earlier.length > 0 && random.chance(this.repeats)
      ? random.pick(earlier)
      : new Unnumbered(this.domain(window));
  }

  private values(window: Window, draws: number): IntSet {
    return IntSet.of(Array.from({ length: draws }, () => BigInt(this.random.between(...window))));
  }

  private domain(window: Window): IntSet {
    const { random, scale } = this;
    if (scale === 'wide' && random.chance(0.6)) {
      const whole = range(...random.pick(WIDE_WINDOWS));
      const gap = random.pick([range(2, 2), range(-3, -2), range(4, BILLION / 4)]);
      return this.limits.wideHoles && random.chance(0.4) ? whole.minus(gap) : whole;
    }
    if (random.chance(scale === 'long' ? 0.45 : 0.12)) return this.values(window, 1);
    if (random.chance(0.6)) return this.values(window, random.between(2, 6));
    const low = random.between(window[0], window[1] - 1);
    return range(low, Math.min(window[1], low + random.between(1, 5)));
  }
}

/** The interpreter tries every value, so a wide domain is cut down to those near zero and near a bound or gap. */
function thinned({ values, domains }: Store): Store {
  const edges = IntSet.of(domains.flatMap((domain) => domain.ranges.flat()));
  const telling = edges.plus(range(-1, 1)).union(range(-10, 10));
  return { values, domains: domains.map((domain) => (isWide(domain) ? domain.inter(telling) : domain)) };
}

/** Throws `OutOfSteps`. */
export function meets(requires: Term, store: Store): boolean {
  return meetsRequires(requires, thinned(store), { budget: new Budget(50_000) });
}

/** Any store, whether or not it meets `requires`. */
export function drawStore(definition: Definition, scale: Scale, limits: Limits, random: Random): Store {
  return new Draft(definition.parameters, scale, limits, random).toStore();
}

/** Draws again the arguments that a broken part of `requires` mentions, until none is broken or patience ends. */
export function drawMeeting(definition: Definition, scale: Scale, limits: Limits, random: Random): Store | undefined {
  const draft = new Draft(definition.parameters, scale, limits, random);
  const conjuncts = flatten('and', definition.requires);
  for (let repair = 0; repair < REPAIRS; repair++) {
    const store = draft.toStore();
    const broken = conjuncts.find((conjunct) => !meets(conjunct, store));
    if (!broken) return store;
    const mentioned = new Set(subterms(broken).map(({ name }) => name));
    const culprits = definition.parameters.filter(({ name }) => mentioned.has(name));
    if (culprits.length === 0) break;
    draft.draw(random.pick(culprits));
  }
  return undefined;
}
