import { ARITHMETIC } from './arithmetic.js';
import { ELEMENT } from './element.js';
import { GLOBALS } from './globals.js';
import { LINEAR } from './linear.js';
import { LOGIC } from './logic.js';
import type { Predicate } from './predicate.js';

const BUILT_INS = [...LINEAR, ...ARITHMETIC, ...LOGIC, ...ELEMENT];
const GATES = ['bool_and/3', 'bool_or/3', 'bool_xor/3', 'array_bool_and/2', 'array_bool_or/2'];

/** Its last argument tells whether the rest holds. */
function isReified({ name, parameters }: Predicate): boolean {
  return name.endsWith('_reif') || GATES.includes(`${name}/${parameters.length}`);
}

/** The form `name_imp`, whose last argument only implies the rest. */
function halfReified({ name, parameters, post }: Predicate): Predicate {
  return {
    name: `${name.replace(/_reif$/, '')}_imp`,
    parameters,
    post: (poster, args, constraint) => {
      const truth = poster.model.boolVar();
      post(poster, args.with(-1, truth), constraint);
      poster.post('LEQ', args.at(-1), truth);
    },
  };
}

const HALF_REIFIED = BUILT_INS.filter(isReified).map(halfReified);

export const PREDICATES: readonly Predicate[] = [...BUILT_INS, ...HALF_REIFIED, ...GLOBALS];

const byName = new Map<string, Predicate[]>();
for (const predicate of PREDICATES) byName.set(predicate.name, [...(byName.get(predicate.name) ?? []), predicate]);

/** The predicates of this name, which differ in their number of parameters. */
export function overloadsOf(name: string): readonly Predicate[] {
  return byName.get(name) ?? [];
}
