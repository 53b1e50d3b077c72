// The predicates that minizinc/lib/idxprove.mzn declares. Each has the meaning of its corpus constraint.
import { TABLE } from './element.js';
import { direct, type ParameterType, type Predicate } from './predicate.js';

const PARAMETERS: Readonly<Record<string, readonly ParameterType[]>> = {
  ALLDIFFERENT: ['var int[]'],
  ALLDIFFERENT_EXCEPT_0: ['var int[]'],
  ALL_EQUAL: ['var int[]'],
  AMONG: ['var int', 'var int[]', 'set of int'],
  BIN_PACKING: ['int[]', 'var int[]', 'int[]'],
  BIN_PACKING_LOAD: ['var int[]', 'var int[]', 'int[]'],
  COUNT_EQ: ['var int[]', 'var int', 'var int'],
  CUMULATIVE: ['var int[]', 'var int[]', 'var int[]', 'var int'],
  DECREASING: ['var int[]'],
  DISJUNCTIVE: ['var int[]', 'var int[]'],
  EXACTLY: ['var int[]', 'var int', 'int'],
  GCC_LOW_UP: ['var int[]', 'int[]', 'int[]', 'int[]'],
  INCREASING: ['var int[]'],
  INVERSE_OFFSET: ['var int[]', 'int', 'var int[]', 'int'],
  LEX_LEQ: ['var int[]', 'var int[]'],
  LEX_LT: ['var int[]', 'var int[]'],
  MEMBER: ['var int[]', 'var int'],
  NO_OVERLAP: ['var int', 'var int', 'var int', 'var int'],
  SLIDING_SUM: ['int', 'int', 'int', 'var int[]'],
  VALUE_PRECEDE: ['int', 'int', 'var int[]'],
};

export const GLOBALS: readonly Predicate[] = [
  ...Object.entries(PARAMETERS).map(([name, parameters]) => direct(`idxprove_${name.toLowerCase()}`, parameters, name)),
  TABLE,
];
