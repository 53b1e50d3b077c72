% The shortest tour of six towns.
include "circuit.mzn";
array[1..6, 1..6] of int: distance = array2d(1..6, 1..6, [(a * 7 + b * b * 3) mod 17 + 1 | a, b in 1..6]);
array[1..6] of var 1..6: next;
constraint circuit(next);
solve :: int_search(next, max_regret, indomain_min) minimize sum(a in 1..6)(distance[a, next[a]]);
