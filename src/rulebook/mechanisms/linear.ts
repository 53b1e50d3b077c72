// The normal form of finite sums and comparisons: like terms are collected, `<` becomes `<=`, and each atom
// stands on the side where its multiple is positive.
import { isFinite } from '../../ir/finiteness.js';
import { make, type Term } from '../../ir/term.js';
import { canonical } from '../../rewrite/chains.js';
import type { Mechanism } from '../../rewrite/system.js';
import { truthValue } from './forms.js';
import { difference, LinearForm, linearForm } from './linear-form.js';

export const linearSum: Mechanism = {
  name: 'collect',
  heads: ['add', 'sub', 'neg', 'mul'],
  stage: 'first',
  apply: (term) => (isFinite(term) ? linearForm(term).toTerm() : undefined),
};

/** `form op 0`, as a comparison of two sums. The constant goes to a side without atoms, if there is one. */
function balanced(op: 'le' | 'eq' | 'ne', form: LinearForm): Term {
  const positive = new Map([...form.multiples].filter(([, multiple]) => multiple > 0n));
  const hasBothSides = positive.size > 0 && positive.size < form.multiples.size;
  const isConstantLeft = hasBothSides ? form.constant > 0n : positive.size === 0;
  const left = new LinearForm(isConstantLeft ? form.constant : 0n, positive);
  return canonical(make(op, left.toTerm(), left.plus(form, -1n).toTerm()));
}

export const linearComparison: Mechanism = {
  name: 'balance',
  heads: ['le', 'lt', 'eq', 'ne'],
  stage: 'first',
  apply(term) {
    const form = difference(term);
    if (!form) return undefined;
    if (term.op === 'eq' || term.op === 'ne') {
      if (form.isConstant) return truthValue((form.constant === 0n) === (term.op === 'eq'));
      if (form.constant % form.divisor !== 0n) return truthValue(term.op === 'ne');
      return balanced(term.op, form.reduced());
    }
    const atMostZero = term.op === 'lt' ? form.offset(1n) : form;
    return form.isConstant ? truthValue(atMostZero.constant <= 0n) : balanced('le', atMostZero.reduced());
  },
};
