// Solves FlatZinc text in the test's own thread.
import { loadNativeSolver } from '../../src/flatzinc/native.js';
import { formatStatus } from '../../src/flatzinc/output.js';
import { readFlatZinc } from '../../src/flatzinc/reader.js';
import { searchProgram, type Flags } from '../../src/flatzinc/search.js';
import { parseOutput } from '../support/minizinc.js';

const solver = await loadNativeSolver();

/** Gives provisional solutions too. */
export function solveText(text: string, flags: Flags = {}, signal?: AbortSignal) {
  const printed: string[] = [];
  const warnings: string[] = [];
  const { complete, statistics } = searchProgram(readFlatZinc(text), solver, flags, {
    solution: (solution) => void printed.push(solution),
    warning: ({ message }) => void warnings.push(message),
    signal,
  });
  const output = printed.join('') + formatStatus(printed.length, complete);
  return { output, warnings, statistics, ...parseOutput(output) };
}
