% The counting globals.
include "globals.mzn";
array[1..5] of var 0..3: x;
var 0..5: odd; var 0..3: favourite; var 1..3: kinds;
constraint among(odd, x, {1, 3}) /\ nvalue(kinds, x) /\ count_eq(x, favourite, 2);
constraint count_geq(x, 0, 1) /\ count_leq(x, 2, 1) /\ count_neq(x, 1, odd);
constraint global_cardinality(x, [1, 3], [0, 1], [2, 3]);
solve satisfy;
