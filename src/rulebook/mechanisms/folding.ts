import { FALSE, INF, num, SUP, TRUE, type Term } from '../../ir/term.js';
import type { Mechanism } from '../../rewrite/system.js';
import { Undefined } from '../../semantics/errors.js';
import { evaluate } from '../../semantics/evaluate.js';
import type { Store } from '../../semantics/store.js';

const NO_STORE: Store = { values: new Map(), domains: [] };

function isValue({ op }: Term): boolean {
  return op === 'num' || op === 'inf' || op === 'sup';
}

function fold(term: Term): Term | undefined {
  try {
    const value = evaluate(term, NO_STORE);
    if (typeof value === 'boolean') return value ? TRUE : FALSE;
    if (typeof value === 'bigint') return num(value);
    return value === Infinity ? SUP : INF;
  } catch (error) {
    if (error instanceof Undefined) return undefined;
    throw error;
  }
}

/** Asks the interpreter for the value of an operator on numerals and infinities. What is undefined stays. */
export const constantFolding: Mechanism = {
  name: 'fold',
  heads: [
    ...(['add', 'sub', 'neg', 'mul', 'div', 'mod', 'floordiv', 'ceildiv', 'abs', 'min2', 'max2'] as const),
    ...(['eq', 'ne', 'lt', 'le', 'gt', 'ge', 'finite'] as const),
  ],
  stage: 'first',
  apply: (term) => (term.args.every(isValue) ? fold(term) : undefined),
};
