% Variable indices into arrays of variables, of constants and of booleans.
array[-1..2] of var -1..2: link;
array[1..3] of var bool: lit;
var -3..4: from;
constraint link[link[from]] = from /\ link[from] != from;
constraint lit[link[0] + 1] /\ [true, false, true][link[1] + 1] /\ [5, 3, 8, 1][link[2] + 2] > 2;
solve satisfy;
