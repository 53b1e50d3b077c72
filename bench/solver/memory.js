// Prints, as JSON, the live heap at points of one long search. Usage: node --expose-gc memory.js NODES
import { MODELS } from './models.js';
import { searchOf } from './ours.js';

const SAMPLES = 10;
const nodeLimit = Number(process.argv[2]);
const { search } = searchOf(MODELS.queens.build, 14, { nodeLimit });
const samples = [];
while (!search.next().done) {
  const { nodes } = search.statistics;
  if (nodes < (samples.length * nodeLimit * 0.99) / SAMPLES) continue;
  globalThis.gc();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  samples.push({ nodes, live: heapUsed + arrayBuffers, rss });
}
console.log(JSON.stringify(samples));
