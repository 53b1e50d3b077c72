import { direct, type Predicate } from './predicate.js';

const TWO = ['var bool', 'var bool'] as const;
const THREE = [...TWO, 'var bool'] as const;

export const LOGIC: readonly Predicate[] = [
  direct('bool2int', ['var bool', 'var int'], 'EQ'),
  direct('bool_not', TWO, 'NOT'),
  direct('bool_xor', TWO, 'NOT'),
  direct('bool_xor', THREE, 'XOR'),
  direct('bool_and', THREE, 'AND'),
  direct('bool_or', THREE, 'OR'),
  direct('bool_clause', ['var bool[]', 'var bool[]'], 'CLAUSE'),
  direct('bool_clause_reif', ['var bool[]', 'var bool[]', 'var bool'], 'CLAUSE_REIF'),
  direct('array_bool_and', ['var bool[]', 'var bool'], 'CONJUNCTION'),
  direct('array_bool_or', ['var bool[]', 'var bool'], 'DISJUNCTION'),
  direct('array_bool_xor', ['var bool[]'], 'PARITY'),
];
