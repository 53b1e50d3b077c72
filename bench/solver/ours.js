// A benchmark model in our solver.
import * as solver from 'idxprove/solver';

export function searchOf(build, size, options = {}) {
  const model = new solver.Model();
  const { goal, objective, variables, value } = build(
    {
      vars: (count, min, max) => model.intVars(count, min, max),
      post: (name, ...args) => solver[name](model, ...args),
    },
    size,
  );
  const search = model.solutions({ branch: { variables, value }, ...(objective && { [goal]: objective }), ...options });
  return { goal, variables, search };
}
