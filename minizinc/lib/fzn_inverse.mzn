include "idxprove.mzn";

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  idxprove_inverse_offset(f, idxprove_first(f), invf, idxprove_first(invf));
