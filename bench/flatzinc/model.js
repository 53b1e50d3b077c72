// FlatZinc of any size in MiniZinc's style: a chain of small blocks, solved without backtracking.

function block(n) {
  const [x, y, sum, flag, count] = [0, 1, 2, 3, 4].map((part) => `X_INTRODUCED_${5 * n + part}_`);
  const previous = `X_INTRODUCED_${5 * Math.max(n - 1, 0)}_`;
  const defined = '::var_is_introduced :: is_defined_var';
  return {
    decision: x,
    variables: `var 1..8: ${x};
var {2,3,5,7,11}: ${y} ${defined};
var 0..99: ${sum} ${defined};
var bool: ${flag} ${defined};
var 0..1: ${count} ${defined};
`,
    constraints: `constraint array_int_element(${x},table,${y}):: defines_var(${y});
constraint int_lin_eq([1,2,3,-1],[${x},${y},${count},${sum}],0):: defines_var(${sum});
constraint int_le_reif(${previous},${x},${flag}):: defines_var(${flag});
constraint bool2int(${flag},${count}):: defines_var(${count});
${n > 0 ? `constraint int_ne(${previous},${x});\n` : ''}`,
  };
}

export function modelOfSize(bytes) {
  const blocks = [];
  for (let size = 0; size < bytes; ) {
    const next = block(blocks.length);
    size += next.variables.length + next.constraints.length + next.decision.length + 1;
    blocks.push(next);
  }
  const indices = `1..${blocks.length}`;
  return [
    'array [1..8] of int: table = [2,3,5,7,11,7,5,3];\n',
    ...blocks.map(({ variables }) => variables),
    `array [${indices}] of var int: x:: output_array([${indices}]) = [${blocks.map(({ decision }) => decision)}];\n`,
    ...blocks.map(({ constraints }) => constraints),
    'solve :: int_search(x,input_order,indomain_min,complete) satisfy;\n',
  ].join('');
}
