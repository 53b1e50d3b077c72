// The text that the FlatZinc specification asks of a solver.
import { isArray, isKind, type Output, type Value, type Variable } from './program.js';

export function formatSolution(outputs: readonly Output[], valueOf: (variable: Variable) => number): string {
  const format = (value: Value): string => {
    if (isKind(value, 'variable')) return String(value.type === 'bool' ? valueOf(value) === 1 : valueOf(value));
    return isArray(value) ? `[${value.map(format).join(', ')}]` : String(value);
  };
  let text = '';
  for (const { name, value, dimensions } of outputs) {
    const indexSets = dimensions?.map(([low, high]) => `${low}..${high}`);
    const shown = indexSets ? `array${indexSets.length}d(${indexSets.join(', ')}, ${format(value)})` : format(value);
    text += `${name} = ${shown};\n`;
  }
  return `${text}----------\n`;
}

/** `complete` says that the whole search space was covered. */
export function formatStatus(solutions: number, complete: boolean): string {
  if (solutions > 0) return complete ? '==========\n' : '';
  return complete ? '=====UNSATISFIABLE=====\n' : '=====UNKNOWN=====\n';
}

export function formatStatistics(statistics: Readonly<Record<string, number>>): string {
  const lines = Object.entries(statistics).map(([name, value]) => `%%%mzn-stat: ${name}=${value}\n`);
  return `${lines.join('')}%%%mzn-stat-end\n`;
}
