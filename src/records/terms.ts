// Terms in prefix notation, as in `(tell X:vint (range #0 sup))`. Unlike source text, it holds every term exactly.
import { OPERATORS, type Op } from '../ir/operators.js';
import { bound, make, num, param, type Term } from '../ir/term.js';
import type { Type } from '../ir/types.js';

export function writeTerm(term: Term): string {
  if (term.op === 'num') return String(term.value);
  if (term.op === 'bound') return `#${term.value}`;
  if (term.op === 'param') return `${term.name}:${term.type}`;
  return term.args.length === 0 ? term.op : `(${term.op} ${term.args.map(writeTerm).join(' ')})`;
}

function operator(name: string | undefined): Op {
  if (name === undefined || !Object.hasOwn(OPERATORS, name)) throw new Error(`there is no operator ${name}`);
  return name as Op;
}

function leaf(token: string): Term {
  if (/^-?\d+$/.test(token)) return num(BigInt(token));
  if (/^#\d+$/.test(token)) return bound(Number(token.slice(1)));
  const [name, type] = token.split(':');
  return type ? param(name, type as Type) : make(operator(token));
}

/** Throws if the text is not a well-typed term. */
export function readTerm(text: string): Term {
  const tokens = (text.match(/[()]|[^\s()]+/g) ?? []).reverse();
  const next = (): Term => {
    const token = tokens.pop();
    if (token === undefined) throw new Error('a term is cut short');
    if (token !== '(') return leaf(token);
    const op = operator(tokens.pop());
    const args: Term[] = [];
    while (tokens.at(-1) !== ')') args.push(next());
    tokens.pop();
    return make(op, ...args);
  };
  const term = next();
  if (tokens.length > 0) throw new Error('text follows a term');
  return term;
}
