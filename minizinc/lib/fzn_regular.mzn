include "idxprove.mzn";

predicate fzn_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F) =
  let {
    array[int] of var int: word = array1d(x);
    array[0..length(x)] of var 1..Q: state;
    array[int] of int: moves = [[q, a, d[q, a]][k] | q in 1..Q, a in 1..S where d[q, a] > 0, k in 1..3];
  } in
  state[0] = q0 /\ state[length(x)] in F /\
  forall(i in index_set(word))(idxprove_table([state[i - 1], word[i], state[i]], moves));
