% The definition in MiniZinc 2.6.4 accepts wrong assignments.
predicate fzn_sliding_sum_reif(int: low, int: up, int: seq, array[int] of var int: vs, var bool: b) =
  b <-> forall(first in 1..length(vs) - seq + 1)(sum(i in first..first + seq - 1)(array1d(vs)[i]) in low..up);
