include "idxprove.mzn";

predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y) =
  idxprove_lex(x, y, length(x) < length(y));
