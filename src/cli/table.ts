import { stripVTControlCharacters } from 'node:util';

/** Pads the cells so that the columns line up, whatever colours they have. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (cell: string): number => stripVTControlCharacters(cell).length;
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const pad = (cell: string, column: number): string => cell + ' '.repeat(widths[column] - widthOf(cell));
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
