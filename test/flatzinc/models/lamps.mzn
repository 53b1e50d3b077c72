% Boolean connectives of every kind.
array[1..7] of var bool: on;
constraint xorall(on);
constraint (on[1] -> on[2]) \/ (on[3] xor on[4]);
constraint (on[5] /\ not on[6]) <-> (on[1] < on[7] \/ on[2] = on[3]);
constraint exists(on[2..4]) != forall(on[5..7]);
solve satisfy;
