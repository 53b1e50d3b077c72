import { abstract } from '../ir/binders.js';
import type { Site } from '../ir/definition.js';
import { OPERATORS, type Op } from '../ir/operators.js';
import { make, param, type Term } from '../ir/term.js';
import type { Type } from '../ir/types.js';
import type { Located, Name } from '../syntax/ast.js';
import { SourceError, withoutRepeats, type Diagnostic } from '../syntax/diagnostics.js';
import { describeLimit, LIMITS } from '../syntax/limits.js';
import { TOO_DEEP } from '../syntax/parser.js';
import type { Source } from '../syntax/source.js';
import { CHAIN_HINT, type Budget } from './budget.js';
import type { Entry, Module } from './modules.js';
import { termValue, type Value } from './values.js';

/** The names in force, innermost first. A name whose definition had an error has no value. */
export interface Scope {
  readonly name: string;
  readonly value: Value | undefined;
  readonly outer: Scope | undefined;
}

/** What one def's or rule's elaboration shares with the calls that it inlines. */
export interface Work {
  readonly budget: Budget;
  /** The defs that are being elaborated, outermost first. */
  readonly callers: readonly Entry[];
  /** The digests of the defs that it calls. */
  readonly callees: Set<string>;
  diagnostics: Diagnostic[];
  failed: boolean;
  /** How many `?` parameters `opposite` has made. */
  unknowns: number;
}

export interface Context {
  readonly work: Work;
  readonly source: Source;
  /** Where constraint names are looked up. A rule has none. */
  readonly module?: Module;
  /** The def whose text this is. */
  readonly entry?: Entry;
  readonly scope?: Scope;
  /**
   * What the text is part of. A propagator reads a store; the next three read an assignment, where a checker may
   * use only `val`, while in a `requires` or in the `posts` that stand for a checker the bounds equal the value.
   */
  readonly part: 'propagator' | 'checker' | 'requires' | 'posts' | 'rule';
  /** Set in a callee's `requires`, which speaks of every assignment within the store: `val` is then `sol`. */
  readonly onSolution?: boolean;
  /** The propagator's table of sites, and the `post` that is being inlined. */
  readonly sites?: Site[];
  readonly caller?: Site;
}

export function startWork(budget: Budget, callers: readonly Entry[] = []): Work {
  return { budget, callers, callees: new Set(), diagnostics: [], failed: false, unknowns: 0 };
}

/** Runs a step. If it has an error, notes that and goes on, so that one run reports many. */
export function recovering<Result>(work: Work, step: () => Result): Result | undefined {
  if (work.diagnostics.length > LIMITS.errors) return undefined;
  try {
    return step();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    work.failed = true;
    work.diagnostics = withoutRepeats([...work.diagnostics, ...error.diagnostics]);
    return undefined;
  }
}

export function extend(context: Context, name: string, value: Value | undefined): Context {
  return { ...context, scope: { name, value, outer: context.scope } };
}

export function lookUp({ scope }: Context, name: string): Value | undefined {
  for (let link = scope; link; link = link.outer) {
    if (link.name !== name) continue;
    if (!link.value) throw new SourceError([]);
    return link.value;
  }
  return undefined;
}

export function namesInScope({ scope }: Context): string[] {
  const names: string[] = [];
  for (let link = scope; link; link = link.outer) names.push(link.name);
  return names;
}

const ATOMS = Object.values(OPERATORS).filter(({ notation }) => notation === 'atom');

export function checkName(context: Context, { name, at }: Name, type: Type): void {
  const { source, part } = context;
  if (ATOMS.some(({ text }) => text === name)) throw source.error(at, `\`${name}\` is a constant of the language`);
  if (part === 'rule' || type.startsWith('cstr')) return;
  const isVariable = type.startsWith('vint');
  if (isVariable === /^[A-Z]/.test(name)) return;
  const initial = isVariable ? name[0].toUpperCase() : name[0].toLowerCase();
  const message = isVariable
    ? 'the name of a decision variable starts with an uppercase letter'
    : 'the name of a constant starts with a lowercase letter';
  throw source.error(at, message, name[0] === '_' ? undefined : `call it \`${initial}${name.slice(1)}\``);
}

export function checkDistinct(source: Source, names: readonly Name[]): void {
  const seen = new Set<string>();
  for (const { name, at } of names) {
    if (seen.has(name)) throw source.error(at, `\`${name}\` is declared twice`);
    seen.add(name);
  }
}

/** Passes a term that the later stages can bear. */
export function withinLimits({ source }: Context, node: Located, term: Term): Term {
  if (term.depth > LIMITS.depth) throw source.error(node.at, TOO_DEEP, CHAIN_HINT);
  if (term.size <= LIMITS.size) return term;
  const message = `after inlining, this is larger than the limit of ${describeLimit(LIMITS.size)} nodes`;
  throw source.error(node.at, message, 'a name or an argument is written out in full at each use');
}

/** Builds `op(index in set)(body)`, where the operator may depend on the body's type. */
export function binding(context: Context, index: Name, set: Term, build: (inner: Context) => [Op, Term]): Term {
  recovering(context.work, () => checkName(context, index, 'int'));
  const { budget } = context.work;
  // No name in a file has this form, and the binders that are open at one time differ in depth.
  const opened = param(`#index${budget.depth}`, 'int');
  const [op, body] = build(extend(context, index.name, termValue(opened)));
  budget.spend(context.source, index, body.size);
  return make(op, set, abstract(body, opened));
}
