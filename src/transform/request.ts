import type { Definition } from '../ir/definition.js';
import type { Term } from '../ir/term.js';
import { elementType } from '../ir/types.js';
import type { Mechanism } from '../rewrite/system.js';
import { REQUESTS } from '../rulebook/families.js';
import { truthValue } from '../rulebook/mechanisms/forms.js';

export const LEVELS = ['bounds', 'value'] as const;

export interface Request {
  readonly level?: (typeof LEVELS)[number];
  /** The variables and arrays that `level` is for; all of them if there is no list. */
  readonly only?: readonly string[];
  /** The variables and arrays that become constants. */
  readonly ground: readonly string[];
}

export function variableNames({ parameters }: Definition): string[] {
  return parameters.filter(({ type }) => elementType(type) === 'vint').map(({ name }) => name);
}

/** The parameter that a variable is, or is an entry of. */
export function parameterOf(variable: Term): Term {
  return variable.op === 'index' ? variable.args[0] : variable;
}

/** Answers the side conditions of the transformation rules. */
export function requestMechanism({ level, only, ground }: Request): Mechanism {
  return {
    name: 'request',
    heads: REQUESTS,
    stage: 'outside',
    apply({ op, args: [variable] }) {
      const { name } = parameterOf(variable);
      if (ground.includes(name)) return truthValue(op !== 'byBounds');
      const asked = only === undefined || only.includes(name) ? level : undefined;
      return truthValue((op === 'byBounds' && asked === 'bounds') || (op === 'byValue' && asked === 'value'));
    },
  };
}
