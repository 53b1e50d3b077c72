// Why a rule took no part in a derivation.
import { OPERATORS } from '../ir/operators.js';
import { TRUE, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import { fill } from '../rewrite/bindings.js';
import { canonical, operandsOf } from '../rewrite/chains.js';
import { allSteps, type Derivation } from '../rewrite/derivation.js';
import { firstMatch } from '../rewrite/match.js';
import { rewrite } from '../rewrite/rewrite.js';
import type { RewriteSystem, Rule } from '../rewrite/system.js';
import { printTerm } from '../syntax/printer.js';

const CLASH = 'a variable would stand for two different terms, or for one with an index that it does not take';

function quoted(term: Term): string {
  return `\`${printTerm(term)}\``;
}

/** What is left of a side condition when the rules are done with it. */
function settle(condition: Term, system: RewriteSystem): Term {
  const { term } = rewrite(system, condition);
  const { conditions } = system.options;
  return conditions ? rewrite(conditions(), term).term : term;
}

/** For a subterm that the rule matches: why it was not rewritten by it. */
function whyPassedOver(rule: Rule, term: Term, system: RewriteSystem, derivation: Derivation): string | undefined {
  const conditions: Term[] = [];
  const applies = firstMatch(rule.left, term, system.options, ({ bindings }) => {
    conditions.push(fill(rule.condition, bindings));
    return settle(conditions.at(-1)!, system) === TRUE || undefined;
  });
  if (conditions.length === 0) return undefined;
  const matches = `it matches ${quoted(term)}, but`;
  if (!applies) {
    const left = settle(conditions[0], system);
    const outcome = left === conditions[0] ? 'cannot be shown' : `comes to ${quoted(left)}, not to true`;
    return `${matches} there it needs ${quoted(conditions[0])}, which ${outcome}`;
  }
  const rival = derivation.steps.find(({ before }) => before === term);
  return rival ? `${matches} ${rival.rule.name} came first` : `${matches} its operands were rewritten first`;
}

/** Whether the pattern would match if each use of a variable were free to stand for anything. */
function hasShape(pattern: Term, term: Term, system: RewriteSystem): boolean {
  return difference(pattern, term, system) === undefined;
}

/** The innermost part of the pattern that finds nothing of its shape in the term. */
function difference(pattern: Term, term: Term, system: RewriteSystem): string | undefined {
  if (pattern.op === 'pattern' && pattern.type === term.type) return undefined;
  const isAlike = pattern.op === term.op && pattern.args.length === term.args.length && pattern.value === term.value;
  if (!isAlike) return `it wants ${quoted(pattern)} where there is ${quoted(term)}`;
  if (system.options.unordered && OPERATORS[term.op].commutative) {
    const missing = operandsOf(pattern).find((part) => !operandsOf(term).some((own) => hasShape(part, own, system)));
    return missing && `no operand has the form ${quoted(missing)}`;
  }
  return pattern.args.map((part, position) => difference(part, term.args[position], system)).find(Boolean);
}

/** One sentence for each subterm that came close. The system has the rule, and made the derivation. */
export function whyNot(name: string, system: RewriteSystem, derivation: Derivation): string[] {
  const rules = system.options.rules.filter((rule) => rule.name === name);
  const sides = allSteps(derivation.steps).flatMap(({ before, after }) => [before, after]);
  const seen = subterms(derivation.start, ...sides, derivation.term);
  const { left } = rules[0];
  const alike = seen.filter(({ op }) => op === left.op);
  const candidates = system.options.unordered ? [...new Set(alike.map(canonical))] : alike;
  if (candidates.length === 0) {
    return [`no subterm has \`${OPERATORS[left.op].text}\` at its head, with operands of the types in ${quoted(left)}`];
  }
  const passedOver = candidates.flatMap((term) =>
    rules.flatMap((rule) => whyPassedOver(rule, term, system, derivation) ?? []),
  );
  if (passedOver.length > 0) return passedOver;
  return candidates.map((term) => `it does not match ${quoted(term)}: ${difference(left, term, system) ?? CLASH}`);
}
