import { param, pattern, TRUE, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import type { Type } from '../ir/types.js';
import type { Expression, PatternVariable, Rule } from '../syntax/ast.js';
import { parseWithCache } from '../syntax/cache.js';
import { SourceError, type Diagnostic } from '../syntax/diagnostics.js';
import { tokenise } from '../syntax/lexer.js';
import { parseTokens } from '../syntax/parser.js';
import { Source } from '../syntax/source.js';
import { Budget, BudgetError } from './budget.js';
import { checkDistinct, checkName, extend, recovering, startWork, type Context } from './context.js';
import { elaborate, expectTerm } from './expressions.js';
import { elaborateEach, readSource, tidyDiagnostics } from './problems.js';
import { termValue, type Value } from './values.js';

export interface RuleVariable {
  readonly name: string;
  readonly type: Type;
  /** How many indices it takes: 1 for `int e(int)`. */
  readonly arity: number;
}

export interface RuleDeclaration {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The comment directly above the rule, without its markers. */
  readonly comment: string;
  readonly variables: readonly RuleVariable[];
  readonly left: Term;
  /** Has the type of `left`. Like `condition`, it mentions only variables that `left` does. */
  readonly right: Term;
  /** `true` if the rule has no `when`. */
  readonly condition: Term;
}

export interface LoadedRules {
  readonly rules: RuleDeclaration[];
  readonly diagnostics: Diagnostic[];
}

type Leaf = 'param' | 'pattern';

function variableValue({ name, type, arity }: RuleVariable, as: Leaf): Value {
  if (arity > 0) return { kind: 'function', name, type, arity };
  if (as === 'pattern') return termValue(pattern(name, type));
  const term = param(name, type);
  return type.startsWith('cstr') ? { kind: 'parameter', term, signature: {} } : termValue(term);
}

function declareVariables(context: Context, variables: readonly PatternVariable[], as: Leaf): Context {
  checkDistinct(context.source, variables);
  for (const variable of variables) checkName(context, variable, variable.type);
  return variables.reduce((outer, variable) => extend(outer, variable.name, variableValue(variable, as)), context);
}

function anyTerm(context: Context, node: Expression): Term {
  const value = elaborate(context, node);
  if ('term' in value) return value.term;
  throw context.source.error(node.at, 'a rule cannot name a constraint');
}

function elaborateRule(outside: Context, rule: Rule, comment: string): RuleDeclaration {
  const { source, work } = outside;
  const context = declareVariables(outside, rule.variables, 'pattern');
  const left = anyTerm(context, rule.left);
  const matched = new Set(subterms(left).map(({ name }) => name));
  const built = (node: Expression, type: Type): Term => {
    const term = expectTerm(context, node, type);
    const unbound = subterms(term).find(({ op, name }) => op === 'pattern' && !matched.has(name));
    if (!unbound || work.failed) return term;
    throw source.error(node.at, `\`${unbound.name}\` does not occur on the left side, so nothing gives it a value`);
  };
  return {
    name: rule.name.name,
    file: source.file,
    line: source.position(rule.at).line,
    comment,
    variables: rule.variables.map(({ name, type, arity }) => ({ name, type, arity })),
    left,
    right: built(rule.right, left.type),
    condition: rule.condition ? built(rule.condition, 'bool') : TRUE,
  };
}

function load(source: Source): LoadedRules {
  const { items, diagnostics } = parseWithCache('rules', source);
  const rules: RuleDeclaration[] = [];
  const inRules = elaborateEach(items, ({ item, comment }, budget) => {
    const work = startWork(budget);
    const rule = recovering(work, () => elaborateRule({ work, source, part: 'rule' }, item, comment));
    if (rule && !work.failed) rules.push(rule);
    return work.diagnostics;
  });
  return { rules, diagnostics: tidyDiagnostics(source.file, [...diagnostics, ...inRules]) };
}

export function loadRuleSource(text: string, file: string): LoadedRules {
  return load(new Source(file, text));
}

export function loadRuleFile(file: string): LoadedRules {
  const source = readSource(file);
  return source instanceof Source ? load(source) : { rules: [], diagnostics: [source] };
}

/**
 * Reads an expression or instructions in the syntax of rules, as in
 * `parseTerm('min(X) + k', 'vint X, int k', 'param')`.
 * Throws a `SourceError`.
 */
export function parseTerm(text: string, declarations: string, as: Leaf): Term {
  const work = startWork(new Budget());
  const declared = new Source('<variables>', declarations);
  const variables = parseTokens<PatternVariable[]>('rules', 'Variables', declared, tokenise(declared));
  const context = declareVariables({ work, source: declared, part: 'rule' }, variables, as);

  const source = new Source('<term>', text);
  const node = parseTokens<Expression>('rules', 'Term', source, tokenise(source));
  try {
    const term = recovering(work, () => anyTerm({ ...context, source }, node));
    if (!term || work.failed) throw new SourceError(work.diagnostics);
    return term;
  } catch (error) {
    throw error instanceof BudgetError ? new SourceError([error.diagnostic]) : error;
  }
}
