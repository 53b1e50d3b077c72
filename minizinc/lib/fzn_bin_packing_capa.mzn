include "idxprove.mzn";

predicate fzn_bin_packing_capa(array[int] of int: c, array[int] of var int: bin, array[int] of int: w) =
  idxprove_bin_packing(c, idxprove_positions(bin, idxprove_first(c)), w);
