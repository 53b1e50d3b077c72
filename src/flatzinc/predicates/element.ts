import type { Cell } from '../native.js';
import { predicate, type Predicate } from './predicate.js';

// Many constraints may name one long array, and the solver shares a frozen one instead of copying it.
const padded = new WeakMap<readonly Cell[], readonly Cell[]>();

/** FlatZinc counts from 1 and the corpus from 0, so the array gets an entry 0 that the index may not choose. */
function fromOne(entries: readonly Cell[]): readonly Cell[] {
  if (!padded.has(entries)) padded.set(entries, Object.freeze([0, ...entries]));
  return padded.get(entries)!;
}

function element(name: string, array: 'int[]' | 'bool[]' | 'var int[]' | 'var bool[]'): Predicate {
  const result = array.includes('bool') ? 'var bool' : 'var int';
  return predicate(name, ['var int', array, result], (poster, [index, entries, value]) => {
    if (typeof index === 'number' || index.has(0)) poster.post('NEQ', index, 0);
    poster.post(array.startsWith('var') ? 'ELEMENT' : 'ELEMENT_INT', fromOne(entries), index, value);
  });
}

export const ELEMENT: readonly Predicate[] = [
  element('array_int_element', 'int[]'),
  element('array_bool_element', 'bool[]'),
  element('array_var_int_element', 'var int[]'),
  element('array_var_bool_element', 'var bool[]'),
  // Every array of a FlatZinc file starts at 1, so there is nothing to shift.
  element('array_var_int_element_nonshifted', 'var int[]'),
  element('array_var_bool_element_nonshifted', 'var bool[]'),
];
