% Three jobs pass three machines, each in its own order.
include "disjunctive.mzn";
array[1..3, 1..3] of int: machine = [| 1, 2, 3 | 2, 1, 3 | 3, 2, 1 |];
array[1..3, 1..3] of int: takes = [| 3, 2, 4 | 4, 3, 1 | 2, 5, 2 |];
array[1..3, 1..3] of var 0..26: start;
var 0..26: finish;
constraint forall(j in 1..3, s in 1..2)(start[j, s] + takes[j, s] <= start[j, s + 1]);
constraint forall(j in 1..3)(start[j, 3] + takes[j, 3] <= finish);
constraint forall(m in 1..3)(disjunctive([start[j, s] | j, s in 1..3 where machine[j, s] = m],
                                         [takes[j, s] | j, s in 1..3 where machine[j, s] = m]));
solve :: seq_search([int_search(start, smallest, indomain_min), int_search([finish], input_order, indomain_min)])
  minimize finish;
