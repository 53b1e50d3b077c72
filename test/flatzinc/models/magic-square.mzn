% A two-dimensional array whose indices start at 0.
include "all_different.mzn";
array[0..2, 0..2] of var 1..9: cell;
var int: total;
constraint all_different(cell);
constraint forall(k in 0..2)(sum(cell[k, ..]) = total /\ sum(cell[.., k]) = total);
constraint sum(k in 0..2)(cell[k, k]) = total /\ sum(k in 0..2)(cell[k, 2 - k]) = total;
solve satisfy;
