% Guests and seats name each other, with index sets that differ.
include "inverse.mzn";
array[3..7] of var 0..4: seat;
array[0..4] of var 3..7: guest;
constraint inverse(seat, guest);
constraint abs(seat[3] - seat[4]) > 1 /\ guest[0] < guest[4];
solve :: int_search(seat, anti_first_fail, indomain_reverse_split) satisfy;
