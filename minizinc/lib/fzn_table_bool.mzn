include "idxprove.mzn";

predicate fzn_table_bool(array[int] of var bool: x, array[int, int] of bool: t) =
  idxprove_table(x, [bool2int(cell) | cell in t]);
