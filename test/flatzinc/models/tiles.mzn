% Four rectangles fill a tray.
include "diffn.mzn";
array[1..4] of int: width = [2, 1, 1, 3];
array[1..4] of int: height = [2, 2, 3, 1];
array[1..4] of var 0..3: x;
array[1..4] of var 0..2: y;
constraint forall(t in 1..4)(x[t] + width[t] <= 4 /\ y[t] + height[t] <= 3);
constraint diffn(x, y, width, height);
solve satisfy;
