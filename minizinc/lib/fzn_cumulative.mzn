include "idxprove.mzn";

% The propagator visits every time point at which a task runs. Over a long time, it is cheaper to look at the starts.
predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
  let { set of int: tasks = index_set(s) } in
  if forall(i in tasks)(has_bounds(d[i])) /\ sum(i in tasks)(ub(d[i])) <= 5000 then
    idxprove_cumulative(s, d, r, b) /\ forall(i in tasks where not is_fixed(r[i]))(d[i] = 0 \/ r[i] <= b)
  else
    b >= 0 /\ forall(i in tasks)(
      b >= sum(j in tasks)(r[j] * (if i = j then d[j] > 0 else s[j] <= s[i] /\ s[i] < s[j] + d[j] endif)))
  endif;
