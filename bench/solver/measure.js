// Solves one model in one solver, in a process of its own, and prints the figures as JSON.
// Usage: node measure.js ours|native|wasm MODEL SIZE
import { execFileSync } from 'node:child_process';
import { toFlatZinc } from './flatzinc.js';
import { MODELS } from './models.js';
import { searchOf } from './ours.js';
import { loadMiniZinc } from './wasm-minizinc.js';

/** MiniZinc checks FlatZinc against its own library, which does not declare these. */
const GECODE_DECLARATIONS = `annotation val;
predicate gecode_count(array [int] of var int: x, var int: y, var int: c);
predicate gecode_all_different_int(array [int] of var int: x);
`;

/** Milliseconds of CPU time, on all threads: what the engine spends on compiling and collecting counts too. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function readOutput(output) {
  const last = (pattern) => [...output.matchAll(pattern)].at(-1)?.[1];
  return {
    nodes: Number(last(/nodes=(\d+)/g)),
    solutions: output.match(/^-{10}$/gm)?.length ?? 0,
    last: last(/^xs = .*\[(.*)\]/gm),
  };
}

function runSearch(build, size) {
  const { goal, variables, search } = searchOf(build, size);
  let last;
  let nodesToLast;
  const start = cpuTime();
  for (last of search) {
    nodesToLast = search.statistics.nodes;
    if (goal === 'first') break;
  }
  const time = cpuTime() - start;
  const { nodes, solutions } = search.statistics;
  return { time, nodes, nodesToLast, solutions, last: last?.values(variables).join(', ') };
}

/** As for WebAssembly, `time` is that of a second run. `coldTime` is that of the first, with nothing compiled yet. */
function ours(build, size) {
  const coldTime = runSearch(build, size).time;
  return { ...runSearch(build, size), coldTime };
}

// For both Gecodes, the time for loading and posting is subtracted: that of the same model with a contradiction added.

function native(build, size) {
  const { text, contradictory, flags } = toFlatZinc(build, size);
  const run = (input) => {
    const command = ['-c', 'fzn-gecode "$@" - && times', 'bash', ...flags];
    const output = execFileSync('bash', command, { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const [user, system] = [...output.matchAll(/(\d+)m(\d+)[.,](\d{3})s/g)]
      .slice(-2)
      .map(([, minutes, seconds, thousandths]) => 60_000 * minutes + 1000 * seconds + Number(thousandths));
    return { time: user + system, output };
  };
  const { time, output } = run(text);
  return { time: time - run(contradictory).time, ...readOutput(output) };
}

/** MiniZinc reports statistics only with a solution, so the nodes after the last one are missing. */
async function wasm(build, size) {
  const { text, contradictory, flags } = toFlatZinc(build, size);
  const minizinc = await loadMiniZinc();
  const run = async (input) => {
    const start = cpuTime();
    const args = ['--solver', 'gecode', ...flags, 'model.fzn'];
    const output = await minizinc(args, { 'model.fzn': GECODE_DECLARATIONS + input });
    return { time: cpuTime() - start, output };
  };
  // The first run is not timed: it has the engine compile the WebAssembly.
  await run(text);
  const { time, output } = await run(text);
  const { time: setUp } = await run(contradictory);
  return { time: time - setUp, ...readOutput(output) };
}

const [solver, model, size] = process.argv.slice(2);
console.log(JSON.stringify(await { ours, native, wasm }[solver](MODELS[model].build, Number(size))));
