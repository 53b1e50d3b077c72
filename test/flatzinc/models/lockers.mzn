% Zero means no locker; the others are not shared.
include "alldifferent_except_0.mzn";
array[1..4] of var 0..3: locker;
constraint alldifferent_except_0(locker);
solve :: int_search(locker, input_order, indomain_random) satisfy;
