% A boolean matrix with fixed line sums, its rows and columns in lexicographic order.
include "lex_less.mzn";
include "lex_lesseq.mzn";
array[1..5, 1..5] of var bool: cell;
constraint forall(k in 1..5)(sum(cell[k, ..]) = 2 /\ sum(cell[.., k]) = 2);
constraint forall(k in 1..4)(lex_less(cell[k, ..], cell[k + 1, ..]) /\ lex_lesseq(cell[.., k], cell[.., k + 1]));
solve :: bool_search(array1d(cell), input_order, indomain_max) satisfy;
