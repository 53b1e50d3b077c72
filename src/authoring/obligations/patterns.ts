// What an obligation knows of the terms that pattern variables stand for. Besides a value, each has companions such
// as `a.defined`; no name in a rule holds a dot, so these are free.
import { withoutNeeds } from '../../ir/annotations.js';
import { definedness, finite } from '../../ir/definedness.js';
import { and, implies, not, or } from '../../ir/logic.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import { FALSE, make, param, pattern, TRUE, withArgs, type Term } from '../../ir/term.js';
import { mapBottomUp, subterms } from '../../ir/traverse.js';
import { isArrayType, type Type } from '../../ir/types.js';

export const FORM_TESTS: readonly Op[] = ['constant', 'literal', 'waits'];

/** A term as two formulas of the total logic. */
export interface Reading {
  readonly defined: Term;
  readonly value: Term;
}

export function read(term: Term): Reading {
  return { defined: definedness(term), value: withoutNeeds(term) };
}

export function equal(left: Term, right: Term): Term {
  if (left.type === 'bool') return make('iff', left, right);
  return make(left.type === 'set' ? 'setEq' : 'eq', left, right);
}

/**
 * A side condition is established in the total logic, so where it is undefined it says nothing. If its family's own
 * equalities rewrite it first, it has to be `partial`: each of them may give an undefined term another value.
 */
export function established(condition: Term): Term {
  return implies(definedness(condition), withoutNeeds(condition));
}

export function companion(variable: Term, role: string, type: Type = 'bool'): Term {
  return pattern(`${variable.name}.${role}`, type, variable.args);
}

/** Changes the pattern variables, inner ones first. Arrays are left: they match only a def's parameters. */
export function mapVariables(root: Term, change: (variable: Term) => Term): Term {
  return mapBottomUp(root, (term) => (term.op === 'pattern' && !isArrayType(term.type) ? change(term) : term));
}

/** The term with pattern variables that are defined only where `isDefined` says so. */
export function partial(root: Term, isDefined = (variable: Term) => companion(variable, 'defined')): Term {
  return mapVariables(root, (applied) => {
    const variable = withArgs(applied, applied.args.map(withoutNeeds));
    // `e(k)` needs k only if the term that e stands for evaluates its index.
    const indices = applied.args.map((arg, position) => or(definedness(arg), companion(variable, `skips${position}`)));
    return make('given', and(isDefined(variable), ...indices), variable);
  });
}

function trait({ name }: Term, role: string): Term {
  return param(`${name.split('.')[0]}.${role}`, 'bool');
}

/** Whether the term, once its variables are filled in, holds an operator of a kind. */
function contains(term: Term, isOfKind: (op: Op) => boolean, variableDoes: (variable: Term) => Term): Term {
  if (isOfKind(term.op)) return TRUE;
  if (isArrayType(term.type)) return FALSE;
  const inOperands = term.args.map((arg) => contains(arg, isOfKind, variableDoes));
  if (term.op !== 'pattern') return or(...inOperands);
  return or(variableDoes(term), ...inOperands.map((inIndex, position) => and(trait(term, `uses${position}`), inIndex)));
}

export function variableWaits(variable: Term): Term {
  return trait(variable, 'waits');
}

export function variableReads(variable: Term): Term {
  return or(trait(variable, 'reads'), variableWaits(variable));
}

export function termWaits(term: Term): Term {
  return contains(term, (op) => op === 'val' || op === 'holds' || op === 'check', variableWaits);
}

function termReads(term: Term): Term {
  return contains(term, (op) => OPERATORS[op].reads === true, variableReads);
}

/** Replaces `constant`, `literal` and `waits` by formulas over the variables' traits, which `formFacts` describes. */
export function withFormsKnown(root: Term): Term {
  return mapBottomUp(root, (term) => {
    const [operand] = term.args;
    if (term.op === 'waits') return termWaits(operand);
    if (term.op === 'constant') return not(termReads(operand));
    if (term.op !== 'literal') return term;
    return trait(operand, 'literal');
  });
}

/** A literal is defined, finite and constant. */
export function formFacts(...terms: Term[]): Term[] {
  const tested = subterms(...terms).flatMap(({ op, args }) => (op === 'literal' ? args : []));
  return tested.map((variable) => {
    const isNumber = variable.type === 'int' ? finite(variable) : TRUE;
    const facts = and(isNumber, companion(variable, 'defined'), not(variableReads(variable)));
    return implies(trait(variable, 'literal'), facts);
  });
}
