// Random propagators that are safe and monotonic by construction. The checker of each says that the instructions
// leave an assignment alone, so they are correct and checking too. Their shapes lean toward what the optimiser seeks.
import type { Random } from '../../src/support/random.js';

/** How a value moves as the store narrows: a set grows or shrinks, and a boolean turns true or false. */
type Trend = 1 | 0 | -1;

interface Scope {
  /** Each lies within the arrays. */
  readonly rows: readonly string[];
  readonly numbers: readonly string[];
  readonly depth: number;
}

interface Instruction {
  readonly text: string;
  readonly leavesAlone: string;
}

const PARAMETERS = 'vint[] X, vint[] Y, int[] a, bool[] q, set[] t, vint N, vint M, int k, bool p, set s';
const TOP: Scope = { rows: [], numbers: [], depth: 2 };

const opposite = (trend: Trend) => -trend as Trend;
const deeper = (scope: Scope): Scope => ({ ...scope, depth: scope.depth - 1 });

/** `@min<X>` and the like are readings of the store, which a checker spells in another way. */
function spelt(text: string, inChecker: boolean): string {
  const onAssignment = { dom: '{val($)}', ground: 'true', entailed: 'check($)', satisfiable: 'check($)' };
  return text.replace(/@(\w+)<(.*?)>/g, (_, reading, subject) =>
    inChecker ? (onAssignment[reading] ?? 'val($)').replace('$', subject) : `${reading}(${subject})`,
  );
}

class Generator {
  private names = 0;
  private readonly arrays: readonly string[];
  /** Whether terms keep to the innermost row, as they do in most real propagators. */
  private readonly plain: boolean;

  constructor(private readonly random: Random) {
    this.arrays = random.chance(0.6) ? ['X'] : ['X', 'Y'];
    this.plain = random.chance(0.5);
  }

  body(): Instruction {
    const several = () => this.block(TOP, 3);
    const totals = () => this.totalsThenLoop();
    return this.oneOf(several, several, totals, totals, totals, () => this.pairLoop());
  }

  private oneOf<T>(...options: (false | (() => T))[]): T {
    return this.random.pick(options.filter((option) => option !== false))();
  }

  private literal(): string {
    return `(${this.random.between(-2, 4)})`;
  }

  private row({ rows }: Scope): string {
    return this.plain ? rows.at(-1)! : this.random.pick(rows);
  }

  private variable(scope: Scope): string {
    const isEntry = scope.rows.length > 0 && this.random.chance(this.plain ? 0.95 : 0.7);
    return isEntry ? `${this.random.pick(this.arrays)}[${this.row(scope)}]` : this.random.pick(['N', 'N', 'M']);
  }

  private constant(scope: Scope): string {
    const ofRow = scope.rows.length > 0 ? [`a[${this.row(scope)}]`, ...(this.plain ? [] : scope.rows)] : [];
    return this.random.pick([this.literal(), this.literal(), 'k', 'card(rng(X))', ...ofRow, ...scope.numbers]);
  }

  /** A set of indices of the arrays. */
  private rows(scope: Scope, trend: Trend): string {
    const outer = scope.rows.length > 0 && this.random.pick(scope.rows);
    const [name, inner] = this.withRow(deeper(scope));
    return this.oneOf(
      () => 'rng(X)',
      () => 'rng(X)',
      !!outer && (() => `rng(X) minus {${outer}}`),
      !!outer && (() => `{${name} in rng(a) : ${name} != ${outer}}`),
      !!outer && !this.plain && (() => this.random.pick([`0 .. ${outer} - 1`, `${outer} .. card(rng(X)) - 1`])),
      !this.plain && scope.depth > 0 && (() => `{${name} in rng(X) : ${this.test(inner, trend)}}`),
      !this.plain && scope.depth > 0 && (() => `rng(X) inter ${this.set(deeper(scope), trend)}`),
      !this.plain && scope.depth > 0 && (() => `rng(X) minus ${this.set(deeper(scope), opposite(trend))}`),
    );
  }

  private withRow(scope: Scope): [string, Scope] {
    const name = `i${++this.names}`;
    return [name, { ...scope, rows: [...scope.rows, name] }];
  }

  private over(operator: string, scope: Scope, rowTrend: Trend, entry: (scope: Scope) => string): string {
    const [name, inner] = this.withRow(deeper(scope));
    return `${operator}(${name} in ${this.rows(scope, rowTrend)})(${entry(inner)})`;
  }

  private reading(scope: Scope, trend: Trend): string {
    const variable = this.variable(scope);
    if (trend === 0) return this.constant(scope);
    return this.random.chance(0.08) ? `val(${variable})` : `@${trend > 0 ? 'min' : 'max'}<${variable}>`;
  }

  /** A finite integer. */
  private integer(scope: Scope, trend: Trend): string {
    if (scope.depth <= 0) return this.random.chance(0.75) ? this.reading(scope, trend) : this.constant(scope);
    const inner = deeper(scope);
    const same = () => this.integer(inner, trend);
    const mirrored = () => this.integer(inner, opposite(trend));
    const weight = this.constant(scope);
    const divisor = this.random.between(1, 3);
    return this.oneOf(
      () => this.reading(scope, trend),
      () => `(${same()} + ${same()})`,
      () => `(${same()} - ${mirrored()})`,
      () => `${this.random.pick(['min', 'max'])}(${same()}, ${same()})`,
      () => `(if ${weight} >= 0 then ${weight} * ${same()} else ${weight} * ${mirrored()})`,
      () => this.random.pick([`(${same()} / ${divisor})`, `floordiv(${mirrored()}, -${divisor})`]),
      () => this.random.pick([`ceildiv(${same()}, ${divisor})`, `abs(${weight} mod ${divisor + 1})`]),
      () => `b2i(${this.test(inner, trend)})`,
      () => `card(${this.finiteSet(inner, trend)})`,
      () => this.over('sum', scope, 0, (within) => this.integer(within, trend)),
      () => `max(-6, min(9, ${this.extended(scope, trend)}))`,
    );
  }

  /** An integer that may be infinite. */
  private extended(scope: Scope, trend: Trend): string {
    const entry = (within: Scope) => this.integer(within, trend);
    const inner = deeper(scope);
    if (scope.depth <= 0 || this.random.chance(0.6)) return this.integer(scope.depth > 1 ? scope : inner, trend);
    return this.oneOf(
      () => this.over('max', scope, trend, entry),
      () => this.over('min', scope, opposite(trend), entry),
      () => `max(${this.set(inner, trend)})`,
      () => `min(${this.set(inner, opposite(trend))})`,
      () => `(${entry(inner)} - ${this.extended(scope, opposite(trend))})`,
    );
  }

  private test(scope: Scope, trend: Trend): string {
    const inner = deeper(scope);
    const same = () => this.test(inner, trend);
    const variable = this.variable(scope);
    const call = `${this.random.pick(['EQ', 'NEQ', 'LEQ'])}(${variable}, ${this.constant(scope)})`;
    const comparison = () => {
      const [larger, smaller] = [this.extended(scope, trend), this.extended(inner, opposite(trend))];
      return `(${this.random.pick([`${larger} > ${smaller}`, `${larger} >= ${smaller}`, `${smaller} < ${larger}`])})`;
    };
    const isDeep = scope.depth > 0;
    return this.oneOf(
      comparison,
      comparison,
      trend !== 0 && (() => `@${trend > 0 ? 'entailed' : 'satisfiable'}<${call}>`),
      trend > 0 && (() => this.random.pick([`@ground<${variable}>`, `(val(${variable}) = ${this.constant(scope)})`])),
      trend === 0 && (() => (scope.rows.length > 0 ? `(q[${this.row(scope)}] != p)` : 'p')),
      () => `(${this.constant(scope)} memberOf ${this.set(inner, trend)})`,
      () => `(${this.set(inner, opposite(trend))} subseteq ${this.set(inner, trend)})`,
      () => `((${this.set(inner, opposite(trend))} inter ${this.set(inner, opposite(trend))}) = emptyset)`,
      isDeep && (() => `(${same()} ${this.random.pick(['and', 'or'])} ${same()})`),
      isDeep && (() => `(${this.test(inner, opposite(trend))} implies ${same()})`),
      isDeep && (() => `(not ${this.test(inner, opposite(trend))})`),
      isDeep && (() => this.over('and', scope, opposite(trend), (within) => this.test(within, trend))),
      isDeep && (() => this.over('or', scope, trend, (within) => this.test(within, trend))),
    );
  }

  private finiteSet(scope: Scope, trend: Trend): string {
    const inner = deeper(scope);
    const same = () => this.finiteSet(inner, trend);
    if (scope.depth <= 0 || this.random.chance(0.2)) {
      if (trend < 0 && this.random.chance(0.8)) return `@dom<${this.variable(scope)}>`;
      return this.oneOf(
        () => (scope.rows.length > 0 && !this.plain ? `t[${this.row(scope)}]` : 's'),
        () => `{${this.constant(scope)}, ${this.constant(scope)}}`,
        () => `(${this.reading(scope, opposite(trend))} .. ${this.reading(scope, trend)})`,
      );
    }
    const value = `v${++this.names}`;
    const withValue = { ...inner, numbers: [...inner.numbers, value] };
    return this.oneOf(
      () => `(${same()} ${this.random.pick(['union', '+', '-', '*', '/', 'mod'])} ${same()})`,
      () => `(${same()} ${this.random.pick(['+', '-'])} ${this.constant(scope)})`,
      () => `(-${same()})`,
      () => `(${same()} inter ${this.set(inner, trend)})`,
      () => `(${same()} minus ${this.set(inner, opposite(trend))})`,
      () => `{${value} in ${same()} : ${this.test(withValue, trend)}}`,
      () => `union(${value} in ${same()})(${this.finiteSet(withValue, trend)})`,
      () => this.over('union', scope, trend, (within) => this.finiteSet(within, trend)),
      () => this.over('sum', scope, 0, (within) => this.finiteSet(within, trend)),
    );
  }

  private set(scope: Scope, trend: Trend): string {
    const inner = deeper(scope);
    const [low, high] = [() => this.extended(scope, opposite(trend)), () => this.extended(scope, trend)];
    const isDeep = scope.depth > 0;
    return this.oneOf(
      () => this.finiteSet(scope, trend),
      () => this.finiteSet(scope, trend),
      () => `(${low()} .. sup)`,
      () => `(inf .. ${high()})`,
      () => `(${low()} - 1 .. ${high()} + 1)`,
      () => `(univ minus ${this.finiteSet(inner, opposite(trend))})`,
      trend < 0 && (() => `(univ minus {val(${this.variable(scope)}) + ${this.constant(scope)}})`),
      isDeep &&
        (() => `(${this.set(inner, trend)} ${this.random.pick(['union', '+', '-'])} ${this.set(inner, trend)})`),
      isDeep && (() => `(if ${this.test(inner, 0)} then ${this.set(inner, trend)} else ${this.set(inner, trend)})`),
      isDeep && (() => this.over('inter', scope, opposite(trend), (within) => this.set(within, trend))),
    );
  }

  private tell(variable: string, set: string): Instruction {
    return { text: `${variable} in ${set};`, leavesAlone: `val(${variable}) memberOf (${set})` };
  }

  private once(condition: string, { text, leavesAlone }: Instruction): Instruction {
    return { text: `once(${condition}) { ${text} }`, leavesAlone: `(${condition} implies ${leavesAlone})` };
  }

  private forall(name: string, set: string, { text, leavesAlone }: Instruction): Instruction {
    return { text: `forall(${name} in ${set}) { ${text} }`, leavesAlone: `and(${name} in ${set})(${leavesAlone})` };
  }

  private sequence(parts: readonly Instruction[]): Instruction {
    return {
      text: parts.map(({ text }) => text).join('\n    '),
      leavesAlone: `(${parts.map(({ leavesAlone }) => leavesAlone).join(' and ')})`,
    };
  }

  private block(scope: Scope, most: number): Instruction {
    return this.sequence(Array.from({ length: this.random.between(1, most) }, () => this.instruction(scope)));
  }

  private instruction(scope: Scope): Instruction {
    const [name, inner] = this.withRow(scope);
    const tell = () => this.tell(this.variable(scope), this.set(scope, -1));
    return this.oneOf(
      tell,
      tell,
      () => this.once(this.test(scope, 1), this.random.chance(0.15) ? { text: 'fail;', leavesAlone: 'false' } : tell()),
      scope.rows.length < 2 && (() => this.forall(name, this.rows(scope, 1), this.block(inner, 2))),
      scope.rows.length < 1 && (() => this.forall(name, this.rows(scope, 1), this.block(inner, 2))),
    );
  }

  /** An entry's lower and upper bound, with `j` for the row, and what its row is told given bounds on it. */
  private entries(): { low: string; high: string; within: (low: string, high: string) => Instruction } {
    const array = this.random.pick(this.arrays);
    const own = `${array}[i]`;
    const scope = { rows: ['j'], numbers: [], depth: 1 };
    const limited = (low: string, high: string) =>
      this.oneOf(
        () => this.tell(own, `${low} .. ${high}`),
        () => this.sequence([this.tell(own, `inf .. ${high}`), this.tell(own, `${low} .. sup`)]),
        () => this.tell(own, `inf .. ${high}`),
      );
    const counted = (low: string, high: string) =>
      this.sequence([
        this.once(`(${high} < 1)`, this.tell(own, 'univ minus {k}')),
        this.once(`(${low} > 0)`, this.tell(own, '{k}')),
      ]);
    const divided = (low: string, high: string) =>
      this.sequence([
        this.once('(a[i] > 0)', this.tell(own, `ceildiv(${low}, a[i]) .. floordiv(${high}, a[i])`)),
        this.once('(a[i] < 0)', this.tell(own, `ceildiv(${high}, a[i]) .. floordiv(${low}, a[i])`)),
      ]);
    const rounded = (low: string, high: string) => {
      const divisor = this.random.pick(['2', '(-3)', '(abs(a[i]) + 1)', '(-abs(k) - 1)']);
      const quotient = (dividend: string) =>
        this.random.pick([
          `(${dividend}) / ${divisor}`,
          `floordiv(${dividend}, ${divisor})`,
          `ceildiv(${dividend}, ${divisor})`,
        ]);
      const [least, most] = (divisor.startsWith('(-') ? [high, low] : [low, high]).map(quotient);
      return this.tell(own, this.random.pick([`${least} .. ${most}`, `k - ${most} .. 1 - ${least}`]));
    };
    const products = `a[j] * @min<${array}[j]>, a[j] * @max<${array}[j]>`;
    return this.random.pick([
      { low: `@min<${array}[j]>`, high: `@max<${array}[j]>`, within: limited },
      { low: `b2i(@entailed<EQ(${array}[j], k)>)`, high: `b2i(k memberOf @dom<${array}[j]>)`, within: counted },
      { low: `@min<${array}[j]>`, high: `@max<${array}[j]>`, within: rounded },
      { low: `min(${products})`, high: `max(${products})`, within: divided },
      { low: this.integer(scope, 1), high: this.integer(scope, -1), within: this.random.pick([limited, counted]) },
    ]);
  }

  /** Row i is compared with a single variable or with a constant. */
  private rowAgainstOne(): Instruction {
    const [own, other] = [`${this.random.pick(this.arrays)}[i]`, this.random.pick(['N', 'N', 'M'])];
    const gap = this.random.pick(['0', '0', 'k', 'a[i]']);
    const below = this.tell(own, `inf .. @max<${other}> + ${gap}`);
    const above = this.tell(other, `@min<${own}> - ${gap} .. sup`);
    return this.random.pick([below, above, this.sequence([below, above]), this.tell(own, `${gap} .. sup`)]);
  }

  /** Aggregates bound N, and then each row is bounded by N and the other rows. */
  private totalsThenLoop(): Instruction {
    const { low, high, within } = this.entries();
    const operator = this.random.pick(['sum', 'sum', 'sum', 'min', 'max']);
    const others = this.random.pick(['rng(X) minus {i}', '{j in rng(X) : j != i}', 'rng(X) minus {i}', 'rng(X)']);
    const slip = () => (this.random.chance(0.25) ? ` + ${this.literal()}` : '');
    const finite = (value: string) => (operator === 'sum' ? value : `max(-6, min(9, ${value}))`);
    const [least, most] = [low, high].map((entry) => `${operator}(j in ${others})(${entry})`);
    const totals = this.tell('N', `${operator}(j in rng(X))(${low})${slip()} .. ${operator}(j in rng(X))(${high})`);
    const turn = this.oneOf(
      () => within(`@min<N> - ${finite(most)}${slip()}`, `@max<N> - ${finite(least)}${slip()}`),
      () => within(`@min<N> - ${finite(most)}${slip()}`, `@max<N> - ${finite(least)}${slip()}`),
      () => this.once(`(${most} < @min<N>${slip()})`, within('@min<N>', '@max<N>')),
      () => this.once(`and(j in ${others})(${low} > @max<N>${slip()})`, within('@min<N>', '@max<N>')),
    );
    const loop = this.forall('i', this.random.pick(['rng(X)', 'rng(X)', '0 .. card(rng(X)) - 1']), turn);
    const parts = [this.random.chance(0.2) ? this.once(this.test(deeper(TOP), 1), loop) : loop];
    const insert = (part: Instruction, last = parts.length) => parts.splice(this.random.between(0, last), 0, part);
    if (this.random.chance(0.85)) insert(totals, this.random.pick([0, 1]));
    if (this.random.chance(0.4)) insert(this.forall('i', 'rng(X)', this.rowAgainstOne()));
    if (this.random.chance(0.3)) insert(this.instruction(deeper(TOP)));
    return this.sequence(parts);
  }

  /** A fixed row forbids values of each other row. */
  private pairLoop(): Instruction {
    const forbidding = () => {
      const [speaker, hearer] = [this.random.pick(this.arrays), this.random.pick(this.arrays)];
      const offset = this.random.pick(['', '', ' + a[i] - a[j]', ' + a[i]', ' + k', ' + i - j']);
      const value = `val(${speaker}[i])${offset}`;
      return [`${hearer}[j]`, `univ minus ${this.random.pick([`{${value}}`, `(${value} - 1 .. ${value} + 1)`])}`];
    };
    const tells = Array.from({ length: this.random.pick([1, 1, 2]) }, forbidding);
    const exchanged = (text: string) => text.replace(/\b[ij]\b/g, (index) => (index === 'i' ? 'j' : 'i'));
    const back = this.random.chance(0.8) ? tells : [forbidding()];
    const [oneWay, bothWays] = [tells, [...tells, ...back.map((tell) => tell.map(exchanged))]].map((all) =>
      this.sequence(all.map(([variable, set]) => this.tell(variable, set))),
    );
    const inner = this.random.pick([
      this.forall('j', 'rng(X) minus {i}', oneWay),
      this.forall('j', 'rng(X)', this.once('(j != i)', oneWay)),
      this.forall('j', this.random.pick(['0 .. i - 1', 'i + 1 .. card(rng(X)) - 1']), bothWays),
      this.forall('j', '{other in rng(X) : i < other}', bothWays),
    ]);
    return this.forall('i', 'rng(X)', inner);
  }
}

/** The text of a def with one propagator. */
export function randomDef(name: string, random: Random): string {
  const { text, leavesAlone } = new Generator(random).body();
  const isUsed = (parameter: string) => new RegExp(`\\b${parameter.split(' ')[1]}\\b`).test(text);
  const parameters = PARAMETERS.split(', ').filter((parameter, position) => position === 0 || isUsed(parameter));
  const arrays = parameters.slice(1).filter((parameter) => parameter.includes('[]'));
  const lengths = arrays.map((array) => `card(rng(${array.split(' ')[1]})) = card(rng(X))`);
  return [
    `def ${name}(${parameters.join(', ')}) {`,
    ...(arrays.length > 0 ? [`  requires { ${lengths.join(' and ')} }`] : []),
    `  propagator {\n    ${spelt(text, false)}\n  }`,
    `  checker { ${spelt(leavesAlone, true)} }`,
    '}\n',
  ].join('\n');
}
