// A call of a `cstr` parameter waits as a whole for a `val` in its arguments. With a constraint written in, the parts
// that do not read that value run earlier. So a proof covers every constraint only if the text itself does the waiting.
import { withoutNeeds } from '../ir/annotations.js';
import type { Propagator, Site } from '../ir/definition.js';
import { TRUE, type Term } from '../ir/term.js';
import { Facts, mapInContext } from './facts.js';
import { mentioning } from './forms.js';
import { groundTests } from './readiness.js';

const hasCall = mentioning('apply');

/** The first instruction that gives a `cstr` parameter a `val` for which no `ground` around it has waited. */
export function siteOfOpenArgument({ body, sites }: Propagator): Site | undefined {
  let found: Site | undefined;
  const visit = (term: Term, facts: Facts, enclosing: Site): Term => {
    if (!hasCall(term)) return term;
    const site = term.op === 'site' ? sites[Number(term.args[0].value)] : enclosing;
    const isOpen = (argument: Term): boolean => groundTests(withoutNeeds(argument), facts) !== TRUE;
    if (term.op === 'apply' && term.args.slice(1).some(isOpen)) found ??= site;
    return mapInContext(term, facts, (operand, known) => visit(operand, known, site));
  };
  visit(body, Facts.NONE, sites[0]);
  return found;
}
