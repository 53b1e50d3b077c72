// How much of what the corpus does not hold is decided: right propagators proved, and wrong ones refuted.
// Usage: npm run bench:reach. It fails on a verdict that contradicts a label, or if too few are decided.
import { prove } from '../../dist/api/index.js';
import { bundled } from '../../dist/support/paths.js';

const REQUIRED = ['safe', 'correct', 'checking'];
const SETS = [
  { folder: 'right', expected: 'proved', leastShare: 0.9 },
  { folder: 'wrong', expected: 'refuted', leastShare: 1 },
];

function outcomeOf({ properties }) {
  const statuses = REQUIRED.map((property) => properties[property].status);
  if (statuses.includes('refuted')) return 'refuted';
  return statuses.every((status) => status === 'proved') ? 'proved' : 'unknown';
}

for (const { folder, expected, leastShare } of SETS) {
  const { propagators, errors } = await prove(bundled('bench', 'reach', folder));
  if (errors.length > 0) throw new Error(errors[0].message);
  const others = propagators.filter((propagator) => outcomeOf(propagator) !== expected);
  const decided = propagators.length - others.length;
  console.log(`${folder}: ${decided} of ${propagators.length} ${expected}`);
  for (const other of others) console.log(`  ${other.constraint}.${other.propagator}: ${outcomeOf(other)}`);
  const isContradicted = others.some((other) => outcomeOf(other) !== 'unknown');
  if (isContradicted || decided < leastShare * propagators.length) process.exitCode = 1;
}
