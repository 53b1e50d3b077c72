import type { Options } from 'yargs';
import { solveFile } from '../../flatzinc/solve.js';
import { defineCommand, last } from '../command.js';

interface WholeNumberOption extends Options {
  coerce: (given: string | string[]) => number;
}

function wholeNumber(flag: string, describe: string): WholeNumberOption {
  const coerce = (given: string | string[]): number => {
    if (/^\d+$/.test(last(given))) return Number(last(given));
    throw new Error(`-${flag} takes a whole number, not '${last(given)}'`);
  };
  return { type: 'string', requiresArg: true, describe, coerce };
}

export default defineCommand({
  options: (parser) =>
    parser
      .positional('model', { type: 'string', demandOption: true, describe: 'A FlatZinc file, or - for standard input' })
      // Without this, yargs takes a lone dash for an empty flag.
      .nargs('model', 1)
      .option('a', { type: 'boolean', describe: 'Print all solutions, or each improving one' })
      .option('i', { type: 'boolean', describe: 'Print each improving solution' })
      .option('n', wholeNumber('n', 'Stop after this many solutions; 0 is all'))
      .option('s', { type: 'boolean', describe: 'Print statistics' })
      .option('t', wholeNumber('t', 'Stop after this many milliseconds; 0 is never'))
      .option('f', { type: 'boolean', describe: 'Ignore the search annotations' })
      .option('p', wholeNumber('p', 'Has no effect: the search runs in one thread'))
      .option('r', wholeNumber('r', 'The seed of the random search orders')),

  examples: [
    ['All solutions', 'idxprove solve -a queens.fzn'],
    ['The best solution within five seconds, and statistics', 'idxprove solve -s -t 5000 tour.fzn'],
  ],

  run: async ({ model, a, i, n, s, t, f, r }) => {
    // Ctrl-C, or MiniZinc's own time limit, still gets the best solution so far.
    const interruption = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
    const flags = { all: a, intermediate: i, solutions: n, statistics: s, timeLimit: t, free: f, seed: r };
    await solveFile(model === '-' ? '/dev/stdin' : model, { ...flags, signal: interruption.signal }, process);
    return 0;
  },
});
