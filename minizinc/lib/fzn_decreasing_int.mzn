include "idxprove.mzn";

predicate fzn_decreasing_int(array[int] of var int: x) =
  idxprove_decreasing(x);
