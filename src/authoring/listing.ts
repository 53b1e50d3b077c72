import { OPERATORS, type Op } from '../ir/operators.js';
import { mentions } from '../ir/traverse.js';
import type { FamilyRule, Rulebook } from '../rulebook/book.js';
import type { Family } from '../rulebook/families.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';

/** The operators that are written so. `min` is one of several, told apart by their operands. */
function operatorsWritten(text: string): Op[] {
  const ops = (Object.keys(OPERATORS) as Op[]).filter((op) => OPERATORS[op].text === text);
  if (ops.length > 0) return ops;
  const hint = didYouMean(text, Object.values(OPERATORS).map((operator) => operator.text));
  throw new InputError(`there is no operator \`${text}\`: ${hint ?? 'write it as in a rule, such as + or memberOf'}`);
}

/** The rules of a family, or of all, whose left side has the operator. */
export function listRules(rulebook: Rulebook, family: Family | undefined, operator: string | undefined): FamilyRule[] {
  const ops = operator === undefined ? undefined : operatorsWritten(operator);
  return (family ? rulebook.rulesOf(family) : rulebook.rules).filter(({ left }) => !ops || mentions(left, ...ops));
}

export function ruleNamed(rulebook: Rulebook, name: string): FamilyRule {
  const { rules } = rulebook;
  const rule = rules.find((candidate) => candidate.name === name);
  if (rule) return rule;
  const hint = didYouMean(name, rules.map((candidate) => candidate.name));
  throw new InputError(`there is no rule \`${name}\`: ${hint ?? '`idxprove rules list` shows them all'}`);
}
