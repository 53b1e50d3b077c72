// Places n queens so that none attacks another. Usage: node examples/queens.js [n]
import { ALLDIFFERENT, ALLDIFFERENT_OFFSET, Model } from 'idxprove/solver';

const n = Number(process.argv[2] ?? 8);
const model = new Model();

// The queen of row i stands in column queens[i].
const queens = model.intVars(n, 0, n - 1);
const rows = queens.map((_, i) => i);
ALLDIFFERENT(model, queens);
ALLDIFFERENT_OFFSET(model, queens, rows);
ALLDIFFERENT_OFFSET(model, queens, rows.map((row) => -row));

const solution = model.solve({ branch: { variables: queens, variable: 'first_fail', value: 'middle' } });
if (solution === undefined) console.log('No solution.');
for (const column of solution?.values(queens) ?? []) {
  console.log(rows.map((i) => (i === column ? 'Q' : '.')).join(' '));
}
