include "idxprove.mzn";

predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d) =
  forall(i in index_set(d))(d[i] >= 0) /\
  forall(i, j in index_set(s) where i < j)(idxprove_no_overlap(s[i], d[i], s[j], d[j]));
