// Random instances of a rule: a real term for each pattern variable, and a small store for what those terms read.
import { bound, EMPTYSET, FAIL, FALSE, INF, make, num, param, SKIP, SUP, TRUE, UNIV } from '../../ir/term.js';
import type { Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { elementType, isArrayType, type Type } from '../../ir/types.js';
import type { Bindings } from '../../rewrite/bindings.js';
import type { FamilyRule } from '../../rulebook/book.js';
import { IntSet } from '../../semantics/int-set.js';
import { SampleConstraint, Variable, type Domains, type Store, type Value } from '../../semantics/store.js';
import type { Random } from '../../support/random.js';

export interface Instance {
  readonly bindings: Bindings;
  readonly store: Store;
  /** A store within `store`. */
  readonly stronger: Domains;
}

/** The values to draw on besides the small ones, and how often. */
export interface Landmarks {
  readonly values: readonly bigint[];
  readonly share: number;
  /** How many members an array, a set or a domain may have, if more than usual. */
  readonly size?: number;
}

const SMALL = [0n, 0n, 0n, 1n, 1n, 1n, 2n, 2n, 3n, 4n, -1n, -1n, -2n, -3n];
const USUAL_SIZE = 3;

/** A trial of such a rule runs through every assignment within the store, so the store has to stay small. */
export function triesAllAssignments({ family }: FamilyRule): boolean {
  return family === 'entailment' || family === 'guards';
}

class Draft {
  readonly values = new Map<string, Value>();
  readonly domains: IntSet[] = [];
  /** The pattern variable that a term is being drawn for. */
  private current = { name: '', arity: 0 };
  /** Simplification rules speak of values, so there a term is total and reads no variable. */
  private readonly reads: boolean;
  private readonly size: number;

  constructor(
    private readonly rule: FamilyRule,
    private readonly random: Random,
    private readonly landmarks: Landmarks,
  ) {
    this.reads = rule.family !== 'simplification';
    this.size = landmarks.size ?? USUAL_SIZE;
  }

  termFor({ name, type, args }: Term): Term {
    this.current = { name, arity: args.length };
    if (isArrayType(type)) return this.declare(name, type);
    if (type === 'vint') return this.variableTerm();
    if (type === 'cstr') return this.constraint();
    if (type === 'instr') return this.instruction();
    return this.expression(type);
  }

  private oneOf<T>(...choices: (() => T)[]): T {
    return this.random.pick(choices)();
  }

  private number(): bigint {
    const { values, share } = this.landmarks;
    return this.random.pick(values.length > 0 && this.random.chance(share) ? values : SMALL);
  }

  private numbers(least: number, most: number): bigint[] {
    return Array.from({ length: this.random.between(least, most) }, () => this.number());
  }

  private value(type: Type): Value {
    if (isArrayType(type)) {
      return Array.from({ length: this.random.between(0, this.size) }, () => this.value(elementType(type)));
    }
    if (type === 'int') return this.number();
    if (type === 'bool') return this.random.chance(0.5);
    if (type === 'set') return IntSet.of(this.numbers(0, this.size));
    if (type === 'cstr') return new SampleConstraint(IntSet.of(this.numbers(1, 4)), this.value('vint') as Variable);
    this.domains.push(IntSet.of(this.numbers(1, this.size)));
    return new Variable(this.domains.length - 1);
  }

  /** A new parameter, named after the pattern variable. */
  private declare(wanted: string, type: Type): Term {
    let name = wanted;
    for (let count = 2; this.values.has(name); count++) name = `${wanted}${count}`;
    this.values.set(name, this.value(type));
    return param(name, type);
  }

  private get capitalised(): string {
    return this.current.name[0].toUpperCase() + this.current.name.slice(1);
  }

  /** The variable that the current term reads. One is enough, and it keeps the assignments few. */
  private variable(): Term {
    const name = this.capitalised;
    return this.values.get(name) instanceof Variable ? param(name, 'vint') : this.declare(name, 'vint');
  }

  private variableTerm(): Term {
    const { arity, name } = this.current;
    if (arity === 0 && !(this.reads && this.random.chance(0.2))) return this.declare(this.capitalised, 'vint');
    const array = this.declare(`${this.capitalised}s`, 'vint[]');
    this.values.set(array.name, [this.value('vint'), this.value('vint')]);
    this.current = { arity, name: `${name}at` };
    return make('index', array, make('b2i', arity > 0 ? this.comparison(this.index()) : this.expression('bool')));
  }

  private constraint(): Term {
    const constraint = this.declare(this.capitalised, 'cstr');
    if (this.current.arity > 0) return make('apply', constraint, make('b2i', this.comparison(this.index())));
    return this.reads && this.random.chance(0.3) ? make('apply', constraint, this.reading()) : constraint;
  }

  /** It prunes a variable that nothing reads, so one instruction has no bearing on another. */
  private instruction(): Term {
    return this.oneOf(
      () => this.random.pick([FAIL, SKIP]),
      () => make('once', this.expression('bool'), FAIL),
      () => make('tell', this.declare(`${this.capitalised}out`, 'vint'), this.expression('set')),
    );
  }

  private index(): Term {
    return bound(this.random.between(0, this.current.arity - 1));
  }

  private reading(): Term {
    const accessors = triesAllAssignments(this.rule)
      ? (['val', 'val', 'val', 'min'] as const)
      : (['min', 'min', 'max', 'max', 'val'] as const);
    return make(this.random.pick(accessors), this.variable());
  }

  private comparison(operand: Term): Term {
    const other = this.current.arity > 1 && this.random.chance(0.5) ? this.index() : num(this.number());
    return make(this.random.pick(['le', 'ge', 'eq', 'ne'] as const), operand, other);
  }

  private expression(type: Type): Term {
    const sources: (() => Term)[] = [];
    if (this.current.arity > 0) sources.push(() => this.index());
    if (this.reads) sources.push(() => this.reading());
    if (sources.length === 0 || this.random.chance(0.3)) return this.literal(type);
    if (this.random.chance(0.3)) {
      return make('if', this.comparison(this.oneOf(...sources)), this.expression(type), this.expression(type));
    }
    const isPartial = this.reads && this.random.chance(0.12);
    const source = isPartial ? make('div', num(1), make('val', this.variable())) : this.oneOf(...sources);
    return this.builtOn(source, type);
  }

  private builtOn(source: Term, type: Type): Term {
    if (type === 'bool') return this.comparison(source);
    const number = num(this.number());
    if (type === 'int') return this.random.pick([source, source, make('neg', source), make('add', source, number)]);
    return this.oneOf(
      () => make('setOf', source),
      () => make('range', number, source),
      () => make('range', source, number),
      () => (this.reads ? make('dom', this.variable()) : make('setOf', source, number)),
      () => make('minus', this.literal('set'), make('setOf', source)),
    );
  }

  private literal(type: Type): Term {
    if (type === 'bool') return this.random.pick([TRUE, FALSE]);
    if (type === 'int') return this.random.chance(0.12) ? this.random.pick([INF, SUP]) : num(this.number());
    const members = [...IntSet.of(this.numbers(0, this.size)).values()].map(num);
    const listed = members.length === 0 ? EMPTYSET : make('setOf', ...members);
    if (!this.random.chance(0.2)) return listed;
    const [low, high] = [num(this.number()), num(this.number())];
    const ranges = [make('range', low, high), make('range', low, SUP), make('range', INF, high)];
    return this.random.pick([UNIV, make('minus', UNIV, listed), ...ranges]);
  }
}

function narrowed(domain: IntSet, random: Random): IntSet {
  const values = [...domain.values()];
  const kept = random.pick(values);
  return IntSet.of(values.filter((value) => value === kept || random.chance(0.35)));
}

export function variablesIn({ left }: FamilyRule): Term[] {
  const uses = subterms(left).filter(({ op }) => op === 'pattern');
  return [...new Map(uses.map((use) => [use.name, use])).values()];
}

export function randomInstance(rule: FamilyRule, random: Random, landmarks: Landmarks): Instance {
  const draft = new Draft(rule, random, landmarks);
  const bindings = new Map(variablesIn(rule).map((variable) => [variable.name, draft.termFor(variable)]));
  const { values, domains } = draft;
  return { bindings, store: { values, domains }, stronger: domains.map((domain) => narrowed(domain, random)) };
}
