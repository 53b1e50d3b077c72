// A benchmark model as FlatZinc, on Gecode's own propagators of the same strength as the corpus's.

const list = (entries) => `[${entries.join(', ')}]`;
const linear = (relation, a, xs, c) => `int_lin_${relation}(${list(a)}, ${list(xs)}, ${c})`;

const CONSTRAINTS = {
  NEQ: (x, y) => `int_ne(${x}, ${y})`,
  NEQ_OFFSET: (x, y, c) => linear('ne', [1, -1], [x, y], c),
  LT: (x, y) => `int_lt(${x}, ${y})`,
  PLUS: (x, y, z) => `${linear('eq', [1, 1, -1], [x, y, z], 0)} :: bounds`,
  ABS_domain: (x, y) => `int_abs(${x}, ${y}) :: domain`,
  SUM: (xs, c) => CONSTRAINTS.LINEAR_EQ(Array(xs.length).fill(1), xs, c),
  LINEAR_EQ: (a, xs, c) => `${linear('eq', a, xs, c)} :: bounds`,
  LINEAR_LEQ: (a, xs, c) => linear('le', a, xs, c),
  SCALAR_PRODUCT: (a, xs, n) => CONSTRAINTS.LINEAR_EQ([...a, -1], [...xs, n], 0),
  ALLDIFFERENT: (xs) => `gecode_all_different_int(${list(xs)}) :: val`,
  EXACTLY: (xs, n, v) => `gecode_count(${list(xs)}, ${v}, ${n})`,
};

export function toFlatZinc(build, size) {
  const declarations = [];
  const constraints = [];
  const declare = (min, max) => {
    const name = `x${declarations.length}`;
    declarations.push(`var ${min}..${max}: ${name};`);
    return name;
  };
  const { goal, objective, variables, value = 'min' } = build(
    {
      vars: (count, min, max) => Array.from({ length: count }, () => declare(min, max)),
      post: (name, ...args) => constraints.push(`constraint ${CONSTRAINTS[name](...args)};`),
    },
    size,
  );
  const output = `array [1..${variables.length}] of var int: xs :: output_array([1..${variables.length}])`;
  const search = `int_search(xs, input_order, indomain_${value}, complete)`;
  const solve = `solve :: ${search} ${objective ? `${goal} ${objective}` : 'satisfy'};`;
  const items = [...declarations, `${output} = ${list(variables)};`, ...constraints].join('\n');
  const last = variables.at(-1);
  return {
    text: `${items}\n${solve}\n`,
    contradictory: `${items}\nconstraint int_lt(${last}, ${last});\n${solve}\n`,
    flags: goal === 'first' ? ['-s'] : ['-s', '-a'],
  };
}
