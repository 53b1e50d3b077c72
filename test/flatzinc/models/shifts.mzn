% Day, night or off: a night is never followed by a day, and three working days are followed by rest.
include "regular.mzn";
include "count.mzn";
array[1..7] of var 1..3: shift;
constraint regular(shift, 6, 3, [| 2, 3, 1 | 4, 5, 1 | 0, 5, 1 | 6, 6, 1 | 0, 6, 1 | 0, 0, 1 |], 1, 1..6);
constraint count(shift, 3) = 2;
solve satisfy;
