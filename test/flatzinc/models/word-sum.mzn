% TWO + TWO = FOUR, with a different digit for each letter.
include "all_different.mzn";
var 1..9: T; var 0..9: W; var 0..9: O; var 1..9: F; var 0..9: U; var 0..9: R;
constraint all_different([T, W, O, F, U, R]);
constraint 2 * (100 * T + 10 * W + O) = 1000 * F + 100 * O + 10 * U + R;
solve satisfy;
