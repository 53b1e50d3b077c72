% Entry v says how often v occurs.
include "global_cardinality.mzn";
array[0..9] of var 0..9: times;
constraint global_cardinality(array1d(times), [v | v in 0..9], array1d(times));
solve :: int_search(times, input_order, indomain_split) satisfy;
