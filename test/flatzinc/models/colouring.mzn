% A wheel's colourings, up to the names of the colours.
include "value_precede_chain.mzn";
array[0..7] of var 1..4: colour;
constraint forall(v in 1..7)(colour[v] != colour[0] /\ colour[v] != colour[v mod 7 + 1]);
constraint value_precede_chain([1, 2, 3, 4], array1d(colour));
solve :: int_search(colour, dom_w_deg, indomain_min) satisfy;
