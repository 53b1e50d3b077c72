% Queens that do not attack each other.
include "all_different.mzn";
int: n = 7;
array[1..n] of var 1..n: row;
constraint all_different(row);
constraint all_different([row[c] + c | c in 1..n]);
constraint all_different([row[c] - c | c in 1..n]);
solve :: int_search(row, first_fail, indomain_median) satisfy;
