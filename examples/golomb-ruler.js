// Finds the shortest ruler whose marks all lie at different distances. Usage: node examples/golomb-ruler.js [marks]
import { ALLDIFFERENT, LT, MINUS, Model } from 'idxprove/solver';

const n = Number(process.argv[2] ?? 8);
const model = new Model();

const marks = [model.intVar(0, 0), ...model.intVars(n - 1, 1, n * n)];
const distances = [];
for (let i = 0; i < n; i++) {
  for (let j = i + 1; j < n; j++) {
    const distance = model.intVar(1, n * n);
    MINUS(model, marks[j], marks[i], distance);
    distances.push(distance);
  }
}
ALLDIFFERENT(model, distances);
// Of a ruler and its mirror image, keep one.
if (n > 2) LT(model, distances[0], distances.at(-1));

const search = model.solutions({ branch: { variables: marks }, minimize: marks.at(-1), timeLimit: 60_000 });
for (const solution of search) console.log(solution.values(marks).join(' '));
console.log(search.status === 'complete' ? 'The last one is optimal.' : 'Out of time.');
console.log(`${search.statistics.nodes} nodes`);
