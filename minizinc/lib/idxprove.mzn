% The corpus constraints that `idxprove solve` runs beside the FlatZinc built-ins. Positions count from 0.

predicate idxprove_alldifferent(array[int] of var int: x);
predicate idxprove_alldifferent_except_0(array[int] of var int: x);
predicate idxprove_all_equal(array[int] of var int: x);
predicate idxprove_among(var int: n, array[int] of var int: x, set of int: s);
predicate idxprove_bin_packing(array[int] of int: cap, array[int] of var int: bin, array[int] of int: w);
predicate idxprove_bin_packing_load(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w);
predicate idxprove_count_eq(array[int] of var int: x, var int: y, var int: n);
predicate idxprove_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: cap);
predicate idxprove_decreasing(array[int] of var int: x);
predicate idxprove_disjunctive(array[int] of var int: s, array[int] of var int: d);
predicate idxprove_exactly(array[int] of var int: x, var int: n, int: v);
predicate idxprove_gcc_low_up(array[int] of var int: x, array[int] of int: cover, array[int] of int: low,
                              array[int] of int: up);
predicate idxprove_increasing(array[int] of var int: x);
predicate idxprove_inverse_offset(array[int] of var int: x, int: x0, array[int] of var int: y, int: y0);
predicate idxprove_lex_leq(array[int] of var int: x, array[int] of var int: y);
predicate idxprove_lex_lt(array[int] of var int: x, array[int] of var int: y);
predicate idxprove_member(array[int] of var int: x, var int: y);
predicate idxprove_no_overlap(var int: s1, var int: d1, var int: s2, var int: d2);
predicate idxprove_sliding_sum(int: low, int: up, int: k, array[int] of var int: x);
predicate idxprove_value_precede(int: s, int: t, array[int] of var int: x);
predicate idxprove_table(array[int] of var int: x, array[int] of int: t);

% The first index of an array.
function int: idxprove_first(array[int] of var int: x) =
  if length(x) = 0 then 1 else min(index_set(x)) endif;

% Indices that start at `first`, as positions.
function array[int] of var int: idxprove_positions(array[int] of var int: indices, int: first) =
  [index - first | index in indices];

% The corpus compares words of one length. If their common part is equal, `on_a_tie` decides.
predicate idxprove_lex(array[int] of var int: x, array[int] of var int: y, bool: on_a_tie) =
  let {
    int: n = min(length(x), length(y));
    array[int] of var int: left = [array1d(x)[i] | i in 1..n];
    array[int] of var int: right = [array1d(y)[i] | i in 1..n];
  } in if on_a_tie then idxprove_lex_leq(left, right) else idxprove_lex_lt(left, right) endif;
