include "idxprove.mzn";

predicate fzn_member_int(array[int] of var int: x, var int: y) =
  idxprove_member(x, y);
