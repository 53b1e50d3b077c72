// Random small propagators. Most are right by construction, so that their mutants are only just wrong.

/** An integer expression three times over: its value, and bounds on it within a store. */
function bounded(value, low = value, high = value) {
  return { value, low, high };
}

function ofVariable(name) {
  return bounded(`val(${name})`, `min(${name})`, `max(${name})`);
}

class Generator {
  constructor(random) {
    this.random = random;
  }

  oneOf(...makers) {
    return this.random.pick(makers)();
  }

  constant(index) {
    return this.random.pick(['0', '1', '2', '3', '(-1)', '(-2)', 'k', 'k', 'card(rng(A))', index ?? 'card(s)']);
  }

  indexSet() {
    return this.random.pick([
      'rng(A)',
      'rng(A)',
      'rng(A) minus {k}',
      'rng(A) inter s',
      '1 .. card(rng(A)) - 1',
      '{j in rng(A) : j < k}',
    ]);
  }

  /** `index` names a position of A, if one is in scope. */
  integer(depth, index) {
    if (depth === 0) {
      return this.random.chance(0.25) ? bounded(this.constant(index)) : ofVariable(index ? `A[${index}]` : 'X');
    }
    const [a, b] = [this.integer(depth - 1, index), this.integer(this.random.between(0, depth - 1), index)];
    const rising = (build) => bounded(build(a.value, b.value), build(a.low, b.low), build(a.high, b.high));
    const c = this.constant(index);
    const rounding = this.random.pick(['floordiv', 'ceildiv']);
    return this.oneOf(
      () => rising((left, right) => `(${left} + ${right})`),
      () => rising((left, right) => `min(${left}, ${right})`),
      () => rising((left, right) => `max(${left}, ${right})`),
      () => rising((left) => `(${left} / 2)`),
      () => rising((left) => `${rounding}(${left}, 3)`),
      () => bounded(`(${a.value} - ${b.value})`, `(${a.low} - ${b.high})`, `(${a.high} - ${b.low})`),
      () => bounded(`(${c} * ${a.value})`, ...['min', 'max'].map((end) => `${end}(${c} * ${a.low}, ${c} * ${a.high})`)),
      () => bounded(`abs(${a.value})`, `max(0, max(${a.low}, -${a.high}))`, `max(${a.high}, -${a.low})`),
      () => bounded(...Object.values(this.condition(depth - 1, index)).map((test) => `b2i(${test})`)),
      () => (index ? a : this.aggregate(['sum', 'sum', 'min', 'max'], this.integer(depth - 1, 'i'))),
      () => (index ? b : this.aggregate(['sum'], this.integer(depth - 1, 'i'))),
    );
  }

  /** A condition, with `low` true if it surely holds and `high` true if it may. */
  condition(depth, index) {
    const [a, b] = [this.integer(depth, index), this.integer(0, this.random.chance(0.5) ? index : undefined)];
    const order = this.random.pick(['<', '<=']);
    const name = index ? `A[${index}]` : 'X';
    return this.oneOf(
      () => bounded(`${a.value} ${order} ${b.value}`, `${a.high} ${order} ${b.low}`, `${a.low} ${order} ${b.high}`),
      () => bounded(`val(${name}) memberOf s`, `dom(${name}) subseteq s`, `dom(${name}) inter s != emptyset`),
      () => bounded(`val(${name}) = k`, `entailed(EQ(${name}, k))`, `satisfiable(EQ(${name}, k))`),
      () => (index ? this.condition(0, index) : this.aggregate(['and', 'or'], this.condition(0, 'i'))),
    );
  }

  aggregate(operators, body) {
    const head = `${this.random.pick(operators)}(i in ${this.indexSet()})`;
    return bounded(`${head}(${body.value})`, `${head}(${body.low})`, `${head}(${body.high})`);
  }

  /** A part of a checker, and instructions that enforce it. */
  clause() {
    const e = this.integer(this.random.between(1, 2));
    const c = this.condition(this.random.between(0, 1));
    const set = this.indexSet();
    const others = `sum(j in (${set}) minus {i})(min(A[j]))`;
    return this.oneOf(
      () => [`val(Y) = ${e.value}`, `Y in ${e.low} .. ${e.high};`],
      () => [`val(Y) <= ${e.value}`, `Y in inf .. ${e.high};`],
      () => [`val(Y) != ${e.value}`, `Y in univ minus {${e.value}};`],
      () => [`(${c.value} implies val(Y) >= ${e.value})`, `once(${c.low}) Y in ${e.low} .. sup;`],
      () => [`(${c.value} or val(Y) memberOf s)`, `once(not (${c.high})) Y in s;`],
      () => [`(${c.value})`, `once(not (${c.high})) fail;`],
      () => ['val(Y) = val(X) - k', 'Y in dom(X) - k; X in dom(Y) + k;'],
      () => ['val(X) != 0 and val(Y) = k mod val(X)', 'X in univ minus {0}; Y in {k mod val(X)};'],
      () => [
        'val(X) memberOf rng(A) and val(Y) = val(A[val(X)])',
        'X in rng(A); Y in union(i in dom(X))(dom(A[i])); A[val(X)] in dom(Y);',
      ],
      () => [`and(i in ${set})(val(A[i]) < val(Y) + i)`, `forall(i in ${set}) A[i] in inf .. max(Y) + i - 1;`],
      () => [
        `sum(i in ${set})(val(A[i])) <= val(Y)`,
        `Y in sum(i in ${set})(min(A[i])) .. sup; forall(i in ${set}) A[i] in inf .. max(Y) - ${others};`,
      ],
    );
  }
}

const PROMISES = [
  'true',
  'true',
  'true',
  'k > 0',
  'val(X) >= 0',
  'card(rng(A)) > 0',
  'and(i in rng(A))(val(A[i]) >= 0)',
];

/** The source of one def. */
export function randomDefinition(random) {
  const generator = new Generator(random);
  const clauses = Array.from({ length: random.between(1, 2) }, () => generator.clause());
  return [
    'def RANDOM(vint[] A, vint X, vint Y, int k, set s) {',
    `  requires { ${random.pick(PROMISES)} }`,
    '  propagator {',
    ...clauses.map(([, instructions]) => `    ${instructions}`),
    '  }',
    `  checker { ${clauses.map(([checked]) => checked).join(' and ')} }`,
    '}',
  ].join('\n');
}
