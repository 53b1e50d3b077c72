% Spread the weight as evenly as it goes.
include "bin_packing_load.mzn";
array[1..7] of var 1..3: shelf;
array[1..3] of var 0..40: load;
constraint bin_packing_load(load, shelf, [9, 8, 7, 6, 4, 4, 2]);
solve minimize max(load) - min(load);
