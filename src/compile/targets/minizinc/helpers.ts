// The MiniZinc functions that the generated predicates call.

/** A function twice: on constants, so that its result is a constant too, and on variables, where `?` stands. */
function both(signature: string, body: string): string {
  const constant = `function ${signature.replaceAll('?', '')} =\n  ${body};`;
  return `${constant}\nfunction ${signature.replaceAll('?', 'var ')} =\n  ${body};`;
}

const DIVISOR = '(b + bool2int(b = 0))';
const CLAMPED = 'array1d(a)[1 + max(0, min(i, length(a) - 1))]';

export const HELPERS = `% What the generated predicates call.

% Gecode 6.2 gets this built-in wrong on booleans: it takes 2 * b != 3 for false if b is true.
predicate int_lin_ne_reif(array[int] of int: a, array[int] of var int: x, int: c, var bool: differs) =
  let { var bool: equal } in int_lin_eq_reif(a, x, c, equal) /\\ bool_not(equal, differs);

% From an array's indices to positions, which count from 0.
function int: idx_first(set of int: indices) =
  if indices = {} then 0 else min(indices) endif;
function int: idx_shift(int: i, int: first) =
  i - first;
function var int: idx_shift(var int: i, int: first) :: promise_total =
  if first = 0 then i else
    let {
      var if has_bounds(i) then lb(i) - first..ub(i) - first else -infinity..infinity endif: position;
      constraint int_lin_eq([1, -1], [i, position], first) :: domain;
    } in position
  endif;
function set of int: idx_shift(set of int: s, int: first) =
  {i - first | i in s};

% These are total: where the indexical language has no value, any will do.
${both('?int: idx_if(?bool: c, ?int: a, ?int: b)', '[b, a][1 + bool2int(c)]')}
${both('?int: idx_div(?int: a, ?int: b)', `a div ${DIVISOR}`)}
${both('?int: idx_mod(?int: a, ?int: b)', `a - idx_div(a, b) * b`)}
${both('?int: idx_floordiv(?int: a, ?int: b)', 'idx_div(a, b) - bool2int(idx_mod(a, b) != 0 /\\ (a < 0 xor b < 0))')}
${both('?int: idx_ceildiv(?int: a, ?int: b)', '-idx_floordiv(-a, b)')}

% Entry i of an array, counted from 0.
${both('?int: idx_at(array[int] of ?int: a, ?int: i)', `if length(a) = 0 then 0 else ${CLAMPED} endif`)}
${both('?bool: idx_bool_at(array[int] of bool: a, ?int: i)', `if length(a) = 0 then false else ${CLAMPED} endif`)}
function set of int: idx_set_at(array[int] of set of int: a, int: i) =
  if length(a) = 0 then {} else ${CLAMPED} endif;
predicate idx_in_at(var int: v, array[int] of set of int: a, var int: i) =
  exists(k in 0..length(a) - 1)(i = k /\\ v in idx_set_at(a, k));

% The least of the entries that count.
${both(
  '?int: idx_least(array[int] of ?int: a, array[int] of ?bool: counts)',
  'if length(a) = 0 then 0 else min(k in index_set(a))(idx_if(counts[k], a[k], max(a))) endif',
)}

% Constant sets that enclose the sets which depend on variables.
function set of int: idx_span(var int: x) =
  assert(has_bounds(x), "a reified constraint goes through the values of a variable, so give it bounds", lb(x)..ub(x));
function set of int: idx_hull(set of int: s) =
  if s = {} then {} else min(s)..max(s) endif;
function set of int: idx_around(set of int: s) =
  if s = {} then {0} else min(s) - 1..max(s) + 1 endif;
function set of int: idx_opposite(set of int: s) =
  if s = {} then {} else -max(s)..-min(s) endif;
function set of int: idx_plus(set of int: s, set of int: t) =
  if s = {} \\/ t = {} then {} else min(s) + min(t)..max(s) + max(t) endif;
function set of int: idx_summands(array[int] of set of int: a) =
  idx_hull(array_union(a) union {0});
function set of int: idx_sums(array[int] of set of int: a) =
  sum(s in a)(min(s union {0}))..sum(s in a)(max(s union {0}));

% v is a sum of one value from each row. The table says, row after row, which of the values that row has.
predicate idx_is_sum(var int: v, array[int] of var bool: table, set of int: values) =
  let { int: rows = length(table) div card(values) } in
  exists(w in rows * min(values)..rows * max(values))(v = w /\\ idx_is_sum(w, table, values, rows));
predicate idx_is_sum(int: w, array[int] of var bool: table, set of int: values, int: rows) =
  if rows = 0 then w = 0 else
    exists(x in values where w - x in (rows - 1) * min(values)..(rows - 1) * max(values))(
      table[(rows - 1) * card(values) + x - min(values) + 1] /\\ idx_is_sum(w - x, table, values, rows - 1))
  endif;
`;
