// Look-ups in arrays and in tables.
import type { Cell, Poster } from '../native.js';
import { predicate, type Predicate } from './predicate.js';

/** `TABLE` reads all rows in every run. From this many on, it pays to keep the live ones in a variable. */
const MANY_ROWS = 64;

/** A look-up goes through the ranks of its entries if there are this many entries for each different one. */
const REPEATS = 4;
/** That is, unless they lie within this span, in which a domain is a bit set anyway. */
const NARROW_SPAN = 4096;

/** Many constraints may name one long array. What is derived from it is frozen, so that the solver shares it. */
function oncePerArray<Entry, Result>(derive: (entries: readonly Entry[]) => Result): typeof derive {
  const results = new WeakMap<readonly Entry[], Result>();
  return (entries) => {
    if (!results.has(entries)) results.set(entries, derive(entries));
    return results.get(entries)!;
  };
}

/** FlatZinc counts from 1 and the corpus from 0, so the array gets an entry 0 that the index may not choose. */
const fromOne = oncePerArray((entries: readonly Cell[]) => Object.freeze([entries[0] ?? 0, ...entries]));

const ranking = oncePerArray((entries: readonly number[]) => {
  const values = [...new Set(entries)].sort((left, right) => left - right);
  if (values.length * REPEATS > entries.length || values.at(-1)! - values[0] < NARROW_SPAN) return undefined;
  const rankOf = new Map(values.map((value, rank) => [value, rank]));
  return { values: Object.freeze(values), ranks: Object.freeze(entries.map((entry) => rankOf.get(entry)!)) };
});

function postLookUp(poster: Poster, entries: readonly number[], position: Cell, value: Cell): void {
  const ranked = ranking(entries);
  if (!ranked) return poster.post('ELEMENT_INT', entries, position, value);
  const rank = poster.model.intVar(0, ranked.values.length - 1);
  poster.post('ELEMENT_INT', ranked.values, rank, value);
  poster.post('ELEMENT_INT', ranked.ranks, position, rank);
}

function element(name: string, array: 'int[]' | 'bool[]' | 'var int[]' | 'var bool[]'): Predicate {
  const result = array.includes('bool') ? 'var bool' : 'var int';
  return predicate(name, ['var int', array, result], (poster, [index, entries, value]) => {
    if (typeof index === 'number' || index.has(0)) poster.post('NEQ', index, 0);
    if (array.startsWith('var')) poster.post('ELEMENT', fromOne(entries), index, value);
    else postLookUp(poster, fromOne(entries) as readonly number[], index, value);
  });
}

/** The columns of a table, by its width. */
const knownColumns = oncePerArray(() => new Map<number, (readonly number[])[]>());

function columnsOf(table: readonly number[], width: number): (readonly number[])[] {
  const known = knownColumns(table);
  const column = (_: unknown, offset: number): readonly number[] =>
    Object.freeze(Array.from({ length: table.length / width }, (_, row) => table[row * width + offset]));
  if (!known.has(width)) known.set(width, Array.from({ length: width }, column));
  return known.get(width)!;
}

export const TABLE = predicate('idxprove_table', ['var int[]', 'int[]'], (poster, [cells, table]) => {
  const rows = table.length / cells.length;
  if (!Number.isInteger(rows) || rows < MANY_ROWS) return poster.post('TABLE', cells, table);
  const row = poster.model.intVar(0, rows - 1);
  columnsOf(table, cells.length).forEach((column, offset) => postLookUp(poster, column, row, cells[offset]));
});

export const ELEMENT: readonly Predicate[] = [
  element('array_int_element', 'int[]'),
  element('array_bool_element', 'bool[]'),
  element('array_var_int_element', 'var int[]'),
  element('array_var_bool_element', 'var bool[]'),
  // Every array of a FlatZinc file starts at 1, so there is nothing to shift.
  element('array_var_int_element_nonshifted', 'var int[]'),
  element('array_var_bool_element_nonshifted', 'var bool[]'),
];
