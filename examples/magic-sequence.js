// Lists the sequences in which entry i says how often i occurs. Usage: node examples/magic-sequence.js [length]
import { EXACTLY, LINEAR_EQ, Model, SUM } from 'idxprove/solver';

const n = Number(process.argv[2] ?? 10);
const model = new Model();

const counts = model.intVars(n, 0, n - 1);
const values = counts.map((_, i) => i);
for (const value of values) EXACTLY(model, counts, counts[value], value);

// Both follow from the above, and shorten the search.
SUM(model, counts, n);
LINEAR_EQ(model, values, counts, n);

for (const solution of model.solutions()) console.log(solution.values(counts).join(' '));
