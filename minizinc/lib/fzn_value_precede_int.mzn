include "idxprove.mzn";

predicate fzn_value_precede_int(int: s, int: t, array[int] of var int: x) =
  idxprove_value_precede(s, t, x);
