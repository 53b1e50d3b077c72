import * as e from '../code/expressions.js';
import type { RoutineSource } from '../code/writer.js';

const TWO_INTEGERS = { left: 'int', right: 'int' } as const;

export const PLUS: RoutineSource = {
  name: 'idxPlus',
  comment: 'A sum in which either term may be infinite.',
  parameters: TWO_INTEGERS,
  result: 'int',
  write(code, { left, right }) {
    code.returnIf(e.eq(e.abs(left), e.SUP), left);
    code.returnIf(e.eq(e.abs(right), e.SUP), right);
    code.return(e.add(left, right));
  },
};

function rounding(name: string, comment: string, step: 1 | -1): RoutineSource {
  return {
    name,
    comment,
    parameters: TWO_INTEGERS,
    result: 'int',
    write(code, { left, right }) {
      const quotient = code.keep('quotient', e.div(left, right));
      const remainder = code.keep('remainder', e.mod(left, right));
      code.returnIf(e.eq(remainder, 0), quotient);
      const truncatedDown = e.eq(e.lt(remainder, 0), e.lt(right, 0));
      const [up, down] = [e.add(quotient, 1), e.sub(quotient, 1)];
      code.return(step > 0 ? e.choice(truncatedDown, up, quotient) : e.choice(truncatedDown, quotient, down));
    },
  };
}

export const FLOOR_DIVIDE = rounding('idxFloorDivide', 'The quotient, rounded down.', -1);
export const CEIL_DIVIDE = rounding('idxCeilDivide', 'The quotient, rounded up.', 1);

export const CAPPED_SUM: RoutineSource = {
  name: 'idxCappedSum',
  comment: 'The sum of two magnitudes, or infinity if that is too large.',
  parameters: TWO_INTEGERS,
  result: 'int',
  write(code, { left, right }) {
    code.return(e.choice(e.ge(left, e.sub(e.SUP, right)), e.SUP, e.add(left, right)));
  },
};

export const CAPPED_PRODUCT: RoutineSource = {
  name: 'idxCappedProduct',
  comment: 'The largest of two magnitudes and their product, or infinity if that is too large.',
  parameters: TWO_INTEGERS,
  result: 'int',
  write(code, { left, right }) {
    code.returnIf(e.or(e.eq(left, 0), e.eq(right, 0)), e.max(left, right));
    code.return(e.choice(e.gt(left, e.div(e.SUP, right)), e.SUP, e.mul(left, right)));
  },
};
