% Words of different lengths in lexicographic order.
include "lex_less.mzn";
include "lex_lesseq.mzn";
array[1..2] of var 0..1: first;
array[0..2] of var 0..1: second;
array[1..2] of var 0..2: third;
array[1..3] of var 1..2: fourth;
constraint lex_less(first, second) /\ lex_lesseq(second, third) /\ lex_lesseq(third, fourth);
constraint lex_less(fourth, [2, 2]) /\ lex_lesseq(first, third);
solve satisfy;
