// Gives radio transmitters channels that do not interfere, within the narrowest band. See docs/solver.md to run it.
import { MAXIMUM, Model } from 'idxprove/solver';
import { APART } from './generated/apart.js';

// Two transmitters, and how many channels they must be apart.
const neighbours = [[0, 1, 3], [0, 2, 2], [1, 2, 4], [1, 3, 2], [2, 3, 3], [2, 4, 2], [3, 4, 5], [0, 4, 1]];

const model = new Model();
const channels = model.intVars(5, 1, 40);
const highest = model.intVar(1, 40);
for (const [a, b, gap] of neighbours) APART(model, channels[a], channels[b], gap);
MAXIMUM(model, channels, highest);

const best = model.solve({ minimize: highest });
console.log(best ? `Channels ${best.values(channels).join(' ')}, up to ${best.value(highest)}` : 'No solution.');
