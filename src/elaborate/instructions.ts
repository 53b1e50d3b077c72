import type { Site } from '../ir/definition.js';
import { FAIL, make, num, param, SKIP, type Term } from '../ir/term.js';
import type { Block, Declaration, Instruction, Let } from '../syntax/ast.js';
import { describeLimit, LIMITS } from '../syntax/limits.js';
import { BudgetError } from './budget.js';
import { elaborateInvocation, pin } from './constraints.js';
import { binding, checkDistinct, checkName, extend, recovering, withinLimits, type Context } from './context.js';
import { elaborate, expectTerm } from './expressions.js';
import { inlinePost } from './inlining.js';
import { wrongType } from './type-errors.js';
import { coerce, standsFor, termValue, typeOf, type Invocation, type Value } from './values.js';

/** What a parameter stands for while nothing is passed for it. */
export function parameterValue({ name, type }: Declaration): Value {
  const term = param(name, type);
  return type.startsWith('cstr') ? { kind: 'parameter', term, signature: {} } : termValue(term);
}

export function checkParameters(context: Context, parameters: readonly Declaration[]): void {
  for (const parameter of parameters) recovering(context.work, () => checkName(context, parameter, parameter.type));
  checkDistinct(context.source, parameters);
}

function closure(context: Context, { value }: Let, parameters: readonly Declaration[]): Value {
  checkParameters(context, parameters);
  const invoke = (args: readonly Value[]): Invocation => {
    const inner = parameters.reduce((outer, { name }, position) => extend(outer, name, args[position]), context);
    return elaborateInvocation(inner, value);
  };
  // Its errors show here, even if it is never used.
  const trial = invoke(parameters.map(parameterValue));
  return {
    kind: 'closure',
    types: parameters.map(({ type }) => type),
    invoke: parameters.length ? invoke : () => trial,
  };
}

function namedValue(context: Context, node: Let): Value {
  const { declared, parameters } = node;
  checkName(context, declared, declared.type);
  if (parameters && declared.type !== 'cstr')
    throw context.source.error(node.at, 'only a `cstr` name takes parameters');
  if (parameters || (declared.type === 'cstr' && node.value.kind === 'call')) {
    return closure(context, node, parameters ?? []);
  }
  const value = pin(context, node.value, elaborate(context, node.value));
  if (!standsFor(typeOf(value), declared.type)) throw wrongType(context, node.value, typeOf(value), declared.type);
  return coerce(value, declared.type);
}

/** The context of the rest of the block. */
export function declare(context: Context, node: Let): Context {
  const value = recovering(context.work, () => namedValue(context, node));
  return extend(context, node.declared.name, value);
}

function elaborateBlock(context: Context, block: Block): Term {
  const instructions: Term[] = [];
  let inner = context;
  for (const statement of block.body) {
    if (statement.kind === 'let') inner = declare(inner, statement);
    else instructions.push(recovering(context.work, () => elaborateInstruction(inner, statement)) ?? SKIP);
  }
  return instructions.length === 1 ? instructions[0] : make('seq', ...instructions);
}

function elaborateTell(context: Context, node: Extract<Instruction, { kind: 'tell' }>): Term {
  const variable = elaborate(context, node.variable);
  if (!('term' in variable) || typeOf(variable) !== 'vint') {
    if (typeOf(variable).endsWith('[]')) throw wrongType(context, node.variable, typeOf(variable), 'vint');
    const hint =
      node.variable.kind === 'call'
        ? 'put the variable itself before `in`, as in `X in s;`'
        : 'to test a constant, write `once(not k memberOf s) fail;`';
    throw context.source.error(node.at, 'only a decision variable can be narrowed by `in`', hint);
  }
  const set = expectTerm(context, node.set, 'set');
  if (variable.kind !== 'fixed') return make('tell', variable.term, set);
  return make('once', make('not', make('member', variable.term, set)), FAIL);
}

function dispatch(context: Context, node: Instruction, site: Site | undefined): Term {
  switch (node.kind) {
    case 'block':
      return elaborateBlock(context, node);
    case 'tell':
      return elaborateTell(context, node);
    case 'fail':
      return FAIL;
    case 'once': {
      const test = recovering(context.work, () => expectTerm(context, node.test, 'bool'));
      const body = elaborateInstruction(context, node.body);
      return test ? make('once', test, body) : SKIP;
    }
    case 'forall': {
      const set = expectTerm(context, node.set, 'set');
      return binding(context, node.index, set, (inner) => ['forall', elaborateInstruction(inner, node.body)]);
    }
    case 'post':
      return inlinePost({ ...context, caller: site }, node);
    case 'splice':
      return expectTerm(context, node.value, 'instr');
  }
}

const LONGEST_QUOTE = 240;

function siteOf({ source, caller }: Context, node: Instruction): Site {
  const { line, column } = source.position(node.at);
  const whole = source.lineText(line);
  const text = whole.length > LONGEST_QUOTE ? `${whole.slice(column - 1, column + LONGEST_QUOTE)} ...` : whole.trim();
  return { file: source.file, line, column, text, ...(caller && { caller }) };
}

/** In a propagator, each instruction is wrapped in its `site`. */
export function elaborateInstruction(context: Context, node: Instruction): Term {
  const { sites, source, work } = context;
  const site = sites && node.kind !== 'block' ? siteOf(context, node) : undefined;
  const position = site && sites && num(sites.push(site) - 1);
  if (site && sites && sites.length > LIMITS.instructions) {
    const limit = `the limit of ${describeLimit(LIMITS.instructions)} instructions`;
    throw new BudgetError(source.diagnostic(node.at, `after inlining, the propagator is longer than ${limit}`));
  }
  const term = work.budget.descend(source, node, () => dispatch(context, node, site));
  return withinLimits(context, node, position ? make('site', position, term) : term);
}
