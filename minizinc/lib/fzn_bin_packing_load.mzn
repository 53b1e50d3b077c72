include "idxprove.mzn";

predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w) =
  sum(load) = sum(w) /\ idxprove_bin_packing_load(load, idxprove_positions(bin, idxprove_first(load)), w);
