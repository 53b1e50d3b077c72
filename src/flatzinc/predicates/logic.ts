// Short arrays are the most common by far, and the corpus has cheaper constraints for them.
import type { Cell, Poster } from '../native.js';
import { direct, predicate, type Predicate } from './predicate.js';

const TWO = ['var bool', 'var bool'] as const;
const THREE = [...TWO, 'var bool'] as const;

function postClause(poster: Poster, [positive, negative]: readonly (readonly Cell[])[]): void {
  const shape = `${positive.length}+${negative.length}`;
  if (shape === '1+1') poster.post('LEQ', ...negative, ...positive);
  else if (shape === '2+0') poster.post('OR', ...positive, 1);
  else if (shape === '0+2') poster.post('AND', ...negative, 0);
  else poster.post('CLAUSE', positive, negative);
}

function gate(name: string, onTwo: string, onMany: string): Predicate {
  return predicate(name, ['var bool[]', 'var bool'], (poster, [inputs, output]) => {
    if (inputs.length === 2) poster.post(onTwo, ...inputs, output);
    else poster.post(onMany, inputs, output);
  });
}

export const LOGIC: readonly Predicate[] = [
  direct('bool2int', ['var bool', 'var int'], 'EQ'),
  direct('bool_not', TWO, 'NOT'),
  direct('bool_xor', TWO, 'NOT'),
  direct('bool_xor', THREE, 'XOR'),
  direct('bool_and', THREE, 'AND'),
  direct('bool_or', THREE, 'OR'),
  predicate('bool_clause', ['var bool[]', 'var bool[]'], postClause),
  direct('bool_clause_reif', ['var bool[]', 'var bool[]', 'var bool'], 'CLAUSE_REIF'),
  gate('array_bool_and', 'AND', 'CONJUNCTION'),
  gate('array_bool_or', 'OR', 'DISJUNCTION'),
  direct('array_bool_xor', ['var bool[]'], 'PARITY'),
];
