% Tasks share a crew of four.
include "cumulative.mzn";
array[1..6] of int: takes = [3, 2, 4, 1, 2, 3];
array[1..6] of var 0..12: start;
constraint cumulative(start, takes, [2, 3, 1, 2, 2, 1], 4);
constraint start[1] + takes[1] <= start[4];
solve :: int_search(start, smallest, indomain_min) minimize max(t in 1..6)(start[t] + takes[t]);
