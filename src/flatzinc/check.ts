// Finds everything in a program that the solver cannot run, before anything is built.
import { MAX_VALUE } from '../solver/index.js';
import { FlatZincError, quoted, type Remark } from './fault.js';
import { LIMITS } from './limits.js';
import { overloadsOf } from './predicates/index.js';
import type { ParameterType, Predicate } from './predicates/predicate.js';
import { hasType, isArray, LONG_ARRAY, typeOf } from './program.js';
import type { Constraint, Program, Value, Variable } from './program.js';

const HINTS = {
  float: 'the solver has integer and boolean variables only',
  set: 'with `include "nosets.mzn";` in the model, MiniZinc writes set variables as booleans',
  predicate: "flatten the model with the standard library or with this solver's own: see `idxprove minizinc`",
};

export function predicateOf({ name, args }: Constraint): Predicate | undefined {
  return overloadsOf(name).find(({ parameters }) => parameters.length === args.length);
}

/** Throws a `FlatZincError` that lists the first faults. */
export function checkProgram({ variables, constraints }: Program): void {
  // Variables get half of the list, so that they do not crowd out the predicates.
  const faults = variables.flatMap((variable) => variableFault(variable) ?? []).slice(0, LIMITS.faults / 2);
  const reported = new Set<string>();
  const checker = new ArgumentChecker();
  for (const constraint of constraints) {
    if (faults.length === LIMITS.faults) break;
    const found = reported.has(constraint.name) ? undefined : constraintFault(constraint, checker);
    if (!found) continue;
    faults.push(found);
    reported.add(constraint.name);
  }
  if (faults.length > 0) throw new FlatZincError(faults);
}

function variableFault({ name, offset, type, domain }: Variable): Remark | undefined {
  if (type === 'float' || type === 'set') {
    return { offset, message: `${quoted(name)} is a ${type} variable, which is not supported`, hint: HINTS[type] };
  }
  const isWithin = domain?.ranges.every(([low, high]) => low > high || (low >= -MAX_VALUE && high <= MAX_VALUE));
  if (isWithin !== false) return undefined;
  return { offset, message: `the domain of ${quoted(name)} goes beyond the limit of ±${MAX_VALUE}` };
}

function constraintFault(constraint: Constraint, checker: ArgumentChecker): Remark | undefined {
  const { name, offset, args } = constraint;
  const predicate = predicateOf(constraint);
  if (predicate) {
    const position = args.findIndex((arg, at) => !checker.fits(arg, predicate.parameters[at]));
    if (position < 0) return undefined;
    const wanted = predicate.parameters[position].replace(/(.*)\[\]/, 'array of $1');
    const found = describe(args[position]);
    return { offset, message: `argument ${position + 1} of ${quoted(name)} must be ${wanted}, but is ${found}` };
  }
  const counts = overloadsOf(name).map(({ parameters }) => parameters.length);
  if (counts.length > 0) {
    return { offset, message: `${quoted(name)} takes ${counts.join(' or ')} arguments, but gets ${args.length}` };
  }
  const type = (['float', 'set'] as const).find((word) => name.split(/[_2]/).includes(word));
  if (type) return { offset, message: `the ${type} predicate ${quoted(name)} is not supported` };
  return { offset, message: `unknown predicate ${quoted(name)}`, hint: HINTS.predicate };
}

function describe(value: Value): string {
  return isArray(value) ? `array of ${[...new Set(value.map(typeOf))].join(' and ') || 'nothing'}` : typeOf(value);
}

class ArgumentChecker {
  private readonly longArrays = new Map<Value, ParameterType>();

  fits(value: Value, type: ParameterType): boolean {
    if (!type.endsWith('[]')) return hasType(value, type);
    if (!isArray(value)) return false;
    if (this.longArrays.get(value) === type) return true;
    const entryType = type.slice(0, -2);
    if (!value.every((entry) => hasType(entry, entryType))) return false;
    if (value.length >= LONG_ARRAY) this.longArrays.set(value, type);
    return true;
  }
}
