include "idxprove.mzn";

predicate fzn_count_eq(array[int] of var int: x, var int: y, var int: c) =
  if is_fixed(y) then idxprove_exactly(x, c, fix(y)) else idxprove_count_eq(x, y, c) endif;
