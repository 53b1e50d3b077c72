% No solution, and only search shows it.
include "all_different.mzn";
array[1..6] of var 1..5: hole;
constraint all_different(hole);
solve satisfy;
