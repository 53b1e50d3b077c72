% Durations and the capacity are decisions too, and a duration may be zero.
include "cumulative.mzn";
include "disjunctive.mzn";
array[1..3] of var 0..2: start;
array[1..3] of var 0..2: takes;
var 2..3: capacity;
constraint cumulative(start, takes, [1, 2, 1], capacity);
constraint disjunctive([start[1], start[3]], [takes[1], takes[3]]);
constraint disjunctive([start[1], start[2], 1], [1, 0, 1]);
solve satisfy;
