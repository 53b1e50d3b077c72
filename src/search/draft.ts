// Random arguments for a def. They heed its types and its `opposite` pairs; `repair` sees to the rest.
import type { Definition, Parameter } from '../ir/definition.js';
import { subterms } from '../ir/traverse.js';
import { elementType, isArrayType } from '../ir/types.js';
import { IntSet } from '../semantics/int-set.js';
import { SampleConstraint, Variable, type Store, type Value } from '../semantics/store.js';
import type { Random } from '../support/random.js';
import type { Palette } from './palette.js';
import { isArray, singleton, withValue } from './places.js';

/** The names of the `cstr` parameters that `requires` says are each other's negation. */
export function oppositePairs({ requires }: Definition): string[][] {
  const arrayOrScalar = (term: Definition['requires']): string => (term.op === 'index' ? term.args[0] : term).name;
  return subterms(requires)
    .filter((term) => term.op === 'opposite')
    .map((term) => term.args.map(arrayOrScalar));
}

export function negation(value: Value): Value {
  if (isArray(value)) return value.map(negation);
  const { allowed, own } = value as SampleConstraint;
  return new SampleConstraint(allowed.complement(), own);
}

export class Drafter {
  constructor(
    private readonly definition: Definition,
    readonly random: Random,
    readonly palette: Palette,
    /** Whether one variable may stand in several positions. */
    private readonly repeats: boolean,
  ) {}

  assignment(): Store {
    const domains: IntSet[] = [];
    const values = new Map<string, Value>();
    for (const parameter of this.definition.parameters) {
      const entry = (): Value => this.entry(parameter, domains);
      const length = isArrayType(parameter.type) ? this.palette.anyLength() : undefined;
      values.set(parameter.name, length === undefined ? entry() : Array.from({ length }, entry));
    }
    for (const [first, second] of oppositePairs(this.definition)) values.set(second, negation(values.get(first)!));
    return { values, domains };
  }

  /** Cuts an array short, or adds random entries to it. */
  resized(store: Store, name: string, length: number): Store {
    const parameter = this.definition.parameters.find((other) => other.name === name)!;
    const entries = store.values.get(name) as readonly Value[];
    const domains = [...store.domains];
    const array = Array.from({ length }, (_, index) => entries[index] ?? this.entry(parameter, domains));
    return withValue({ values: store.values, domains }, { name }, array);
  }

  set(): IntSet {
    const { random, palette } = this;
    const members = IntSet.of(Array.from({ length: random.between(0, 4) }, () => palette.integer()));
    if (members.isEmpty || random.chance(0.7)) return members;
    return IntSet.range(members.min, BigInt(members.min) + palette.reach());
  }

  private entry({ type, signature }: Parameter, domains: IntSet[]): Value {
    switch (elementType(type)) {
      case 'int':
        return this.palette.integer();
      case 'bool':
        return this.random.chance(0.5);
      case 'set':
        return this.set();
      case 'vint':
        return this.variable(domains);
      default: {
        const hasOwn = !signature?.some((taken) => elementType(taken) === 'vint') || this.random.chance(0.2);
        return new SampleConstraint(this.allowed(), hasOwn ? this.variable(domains) : undefined);
      }
    }
  }

  private allowed(): IntSet {
    const half = this.random.chance(0.3) ? IntSet.range(this.palette.integer(), Infinity) : this.set();
    return this.random.chance(0.5) ? half : half.complement();
  }

  private variable(domains: IntSet[]): Variable {
    const isRepeat = this.repeats && domains.length > 0 && this.random.chance(0.4);
    if (isRepeat) return new Variable(this.random.between(0, domains.length - 1));
    return new Variable(domains.push(singleton(this.palette.integer())) - 1);
  }
}
