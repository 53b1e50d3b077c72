// Fails unless proofs/ holds a current record for each propagator of the corpus, and nothing else.
import { prove } from '../dist/api/index.js';
import { findFiles } from '../dist/support/walk.js';

const before = findFiles(['proofs'], '.json').files.length;
const faults = [];
const { status, propagators } = await prove(['corpus'], {
  proofs: 'proofs',
  onNotice: (notice) => faults.push(notice),
});
const after = findFiles(['proofs'], '.json').files.length;

if (status !== 0) faults.push('the corpus is not proved');
if (before !== propagators.length || after !== before) faults.push('a record is missing or left over');
if (faults.length > 0) {
  console.error([...faults.slice(0, 5), 'proofs/ is stale: run `npm run proofs` and commit the result.'].join('\n'));
  process.exitCode = 1;
}
