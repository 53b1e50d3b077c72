// A call is inlined by elaborating the callee's text again, with its parameters standing for the arguments.
import { withoutNeeds } from '../ir/annotations.js';
import { bind } from '../ir/binders.js';
import { needsOf } from '../ir/definedness.js';
import { and } from '../ir/logic.js';
import { make, param, TRUE, type Term } from '../ir/term.js';
import { mentions } from '../ir/traverse.js';
import type { ParameterType } from '../ir/types.js';
import { didYouMean } from '../support/spelling.js';
import type { ExpressionOf, Located, Name, Post } from '../syntax/ast.js';
import { applyConstraint, elaborateInvocation, inferSignature, pin } from './constraints.js';
import { extend, withinLimits, type Context } from './context.js';
import { expectTerm } from './expressions.js';
import { declare, elaborateInstruction } from './instructions.js';
import type { Entry } from './modules.js';
import { formulaOf, propagatorsOf } from './sections.js';
import { wrongType } from './type-errors.js';
import { termValue, typeOf, type Invocation, type Value } from './values.js';

type Concrete = Extract<Invocation, { kind: 'concrete' }>;

/** The context of a part of the callee's text. It sees its own file's names, and none of the caller's. */
export function enter(context: Context, { entry, args }: Concrete, part: Context['part']): Context {
  const { module, def } = entry;
  const outside: Context = { ...context, source: module.source, module, entry, scope: undefined, part };
  return def.parameters.reduce((inner, { name }, position) => extend(inner, name, args[position]), outside);
}

export function requiresOf(context: Context, call: Concrete): Term {
  const formula = formulaOf(call.entry.def, 'requires');
  return formula ? expectTerm(enter(context, call, 'requires'), formula, 'bool') : TRUE;
}

function given(requires: Term, term: Term): Term {
  return requires === TRUE ? term : make('given', requires, term);
}

/** The checker as written, or else the conjunction of the checkers that the first propagator posts. */
export function checkerOf(context: Context, call: Concrete): Term | undefined {
  const formula = formulaOf(call.entry.def, 'checker');
  if (formula) return expectTerm(enter(context, call, 'checker'), formula, 'bool');

  let inner = enter(context, call, 'posts');
  let checker: Term | undefined;
  for (const statement of propagatorsOf(call.entry.def)[0].block.body) {
    if (statement.kind === 'let' && statement.declared.type === 'cstr') {
      inner = declare(inner, statement);
      continue;
    }
    if (statement.kind !== 'post') return undefined;
    const posted = elaborateInvocation(inner, statement.constraint);
    const verdict = inner.work.budget.descend(inner.source, statement, () => verdictOn(inner, posted));
    if (!verdict) return undefined;
    checker = withinLimits(inner, statement, checker ? make('and', checker, verdict) : verdict);
  }
  return checker;
}

/** Whether the assignment satisfies the constraint, if that has a checker. */
function verdictOn(context: Context, invocation: Invocation): Term | undefined {
  if (invocation.kind === 'abstract') return make(context.onSolution ? 'solves' : 'holds', invocation.term);
  const checker = checkerOf(context, invocation);
  return checker && given(requiresOf(context, invocation), checker);
}

function needChecker(context: Context, at: Located, invocation: Invocation, checker: Term | undefined): Term {
  if (checker) return checker;
  const name = invocation.kind === 'concrete' ? invocation.entry.def.name.name : '';
  throw context.source.error(at.at, `\`${name}\` has no checker, so it can only be posted`);
}

function allFixed({ args }: Concrete): Term {
  const variables = args.flatMap((arg) => (arg.kind === 'term' && arg.term.type.startsWith('vint') ? [arg.term] : []));
  const isFixed = (variable: Term): Term =>
    variable.type === 'vint'
      ? make('ground', variable)
      : bind('all', make('rng', variable), (index) => make('ground', make('index', variable, index)));
  return and(...variables.map(isFixed));
}

const JUDGEMENTS = { holds: 'check', entails: 'entailed', admits: 'satisfiable' } as const;

/** `check(c)`, `entailed(c)`, `satisfiable(c)` or `ground(c)`. */
export function ask(
  context: Context,
  at: Located,
  question: keyof typeof JUDGEMENTS | 'decided',
  invocation: Invocation,
): Term {
  if (context.part === 'checker' && question !== 'holds') {
    throw context.source.error(at.at, 'a checker sees only assignments, so it asks about a constraint with `check`');
  }
  if (context.part !== 'propagator') {
    return question === 'decided' ? TRUE : needChecker(context, at, invocation, verdictOn(context, invocation));
  }
  if (invocation.kind === 'abstract') return make(question, invocation.term);
  if (question === 'decided') {
    if (invocation.args.every((arg) => !typeOf(arg).startsWith('cstr'))) return allFixed(invocation);
    throw context.source.error(at.at, '`ground` cannot be asked of a meta-constraint');
  }
  const checker = needChecker(context, at, invocation, checkerOf(context, invocation));
  const onSolution = { ...context, onSolution: true };
  // The calls within the checker have their own `requires`, which this call has to meet as well.
  const nested = mentions(checker, 'given') ? needsOf(checkerOf(onSolution, invocation)!) : TRUE;
  return given(and(requiresOf(onSolution, invocation), nested), make(JUDGEMENTS[question], withoutNeeds(checker)));
}

function choosePropagator(context: Context, { def }: Entry, wanted: Name | null): number {
  if (!wanted) return 0;
  const names = propagatorsOf(def).map(({ name }, position) => name?.name ?? String(position + 1));
  const position = /^\d/.test(wanted.name) ? Number(wanted.name) - 1 : names.indexOf(wanted.name);
  if (position in names) return position;
  const hint = didYouMean(wanted.name, names) ?? `it has ${names.map((name) => `\`${name}\``).join(', ')}`;
  throw context.source.error(wanted.at, `\`${def.name.name}\` has no propagator \`${wanted.name}\``, hint);
}

export function inlinePost(context: Context, node: Post): Term {
  const invocation = elaborateInvocation(context, node.constraint);
  if (invocation.kind === 'abstract') {
    if (!node.propagator) return make('post', invocation.term);
    throw context.source.error(node.propagator.at, 'the propagator of a `cstr` parameter cannot be chosen');
  }
  const { block } = propagatorsOf(invocation.entry.def)[choosePropagator(context, invocation.entry, node.propagator)];
  const requires = requiresOf({ ...context, onSolution: true }, invocation);
  const body = elaborateInstruction(enter(context, invocation, 'propagator'), block);
  return requires === TRUE ? body : make('seq', make('need', requires), body);
}

function openTypes(value: Value): readonly ParameterType[] | undefined {
  if (value.kind === 'closure') return value.types;
  return value.kind === 'parameter' ? value.signature.types : undefined;
}

/** Stays abstract on two `cstr` parameters. Otherwise the checkers differ, with a `?` for each open argument. */
export function opposite(context: Context, node: ExpressionOf<'call'>, one: Value, other: Value): Term {
  const { source, work } = context;
  if (context.part !== 'requires') throw source.error(node.at, '`opposite` can only be used in a `requires`');
  const sides = [one, other].map((side, position) => {
    if (typeOf(side) !== 'cstr') throw wrongType(context, node.args[position], typeOf(side), 'cstr');
    return pin(context, node, side);
  });
  const [left, right] = sides;
  if (left.kind === 'parameter' && right.kind === 'parameter') {
    const types = left.signature.types ?? right.signature.types;
    if (types) for (const { signature } of [left, right]) inferSignature(context, node, signature, types);
    return make('opposite', left.term, right.term);
  }
  const types = openTypes(left) ?? openTypes(right) ?? [];
  if (types.some((type) => type.startsWith('cstr')) || (types.length > 0 && context.entry === work.callers.at(-1))) {
    throw source.error(node.at, 'here `opposite` needs two `cstr` parameters, or constraints with all their arguments');
  }
  const args = types.map((type) =>
    termValue(param(`?${++work.unknowns}`, type.replace('vint', 'int') as ParameterType)),
  );
  const verdicts = sides.map((side) => {
    const invocation = applyConstraint(context, node, side, args);
    return needChecker(context, node, invocation, verdictOn(context, invocation));
  });
  return make('xor', ...verdicts);
}
