% Globals under a negation or a disjunction.
include "globals.mzn";
array[1..4] of var 0..3: x;
constraint not all_different(x) \/ increasing(x);
constraint alldifferent_except_0(x) \/ (count_eq(x, 2, 3) xor member(x, 1));
constraint not lex_less([x[1], x[2]], [x[3], x[4]]) \/ among(2, x, 1..2) \/ all_equal(x[1..2]);
solve satisfy;
