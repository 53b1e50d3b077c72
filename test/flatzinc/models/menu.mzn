% Each course goes with the next, as a table says.
include "table.mzn";
array[1..5] of var -1..4: course;
array[1..2] of var bool: wine;
constraint forall(c in 1..3)(table([course[c], course[c + 1], course[c + 2]],
  [| 1, 2, 3 | 2, 3, 1 | 3, 1, 2 | 2, 3, 4 | 3, 4, -1 | 4, -1, 2 | -1, 2, 3 | 3, 1, 1 |]));
constraint table(wine, [| true, false | false, false | true, true |]);
solve satisfy;
