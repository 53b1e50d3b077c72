include "idxprove.mzn";

predicate fzn_all_different_int(array[int] of var int: x) =
  idxprove_alldifferent(x);
