% The ordering globals, and extremes of arrays.
include "globals.mzn";
array[1..3] of var 0..3: up;
array[1..3] of var 0..3: down;
array[1..3] of var bool: flag;
constraint increasing(up) /\ decreasing(down) /\ increasing(flag) /\ all_equal([up[2], down[2]]);
constraint max(up) - min(down) = 2 + flag[1] /\ member(up, down[1]);
constraint arg_max([up[1], down[3], up[2]]) != 2;
solve satisfy;
