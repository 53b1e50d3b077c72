import type { Definition, Parameter, Propagator, Site } from '../ir/definition.js';
import { digestOf } from '../support/digest.js';
import type { Def, Located } from '../syntax/ast.js';
import { SourceError, type Diagnostic } from '../syntax/diagnostics.js';
import type { Budget } from './budget.js';
import { recovering, startWork, type Context } from './context.js';
import { checkerOf, enter, requiresOf } from './inlining.js';
import { checkParameters, elaborateInstruction, parameterValue } from './instructions.js';
import type { Entry } from './modules.js';
import { checkSections, formulaOf, propagatorsOf } from './sections.js';
import type { Value } from './values.js';

/** A def has a definition exactly if neither it nor anything that it calls has an error. */
export interface Outcome {
  readonly definition?: Definition;
  /** As in the definition, but a `cstr` that is never used has no signature, so that any constraint fits it. */
  readonly parameters: readonly Parameter[];
  readonly diagnostics: readonly Diagnostic[];
}

const outcomes = new WeakMap<Entry, Outcome>();

function parametersOf({ def }: Entry, args: readonly Value[]): Parameter[] {
  return def.parameters.map(({ name, type }, position) => {
    const value = args[position];
    return value.kind === 'parameter' ? { name, type, signature: value.signature.types } : { name, type };
  });
}

function withoutPositions(def: Def): string {
  return JSON.stringify(def, (key, value: unknown) => (key === 'at' || key === 'opAt' ? undefined : value));
}

function build(context: Context, entry: Entry, args: readonly Value[]): Definition | undefined {
  const { work, source } = context;
  const { def, comment } = entry;
  checkParameters(context, def.parameters);
  checkSections(source, def);
  const call = { kind: 'concrete', entry, args } as const;

  const propagators = propagatorsOf(def).map(({ name, block, at }, position): Propagator | undefined => {
    const sites: Site[] = [];
    const body = recovering(work, () => elaborateInstruction({ ...enter(context, call, 'propagator'), sites }, block));
    return body && { name: name?.name ?? String(position + 1), line: source.position(at).line, body, sites };
  });
  const checker =
    formulaOf(def, 'checker') || !work.failed ? recovering(work, () => checkerOf(context, call)) : undefined;
  // Last, since `opposite` hands on the signatures that the other parts have shown.
  const requires = recovering(work, () => requiresOf(context, call));
  if (work.failed || !requires) return undefined;

  const parameters = parametersOf(entry, args).map((parameter) =>
    parameter.type.startsWith('cstr') ? { ...parameter, signature: parameter.signature ?? [] } : parameter,
  );
  return {
    name: def.name.name,
    file: source.file,
    line: source.position(def.at).line,
    comment,
    digest: digestOf(withoutPositions(def), ...work.callees),
    parameters,
    requires,
    checker,
    propagators: propagators.flatMap((propagator) => propagator ?? []),
  };
}

/** Elaborates a def on its own, once. */
export function elaborateDef(entry: Entry, budget: Budget, callers: readonly Entry[] = []): Outcome {
  let outcome = outcomes.get(entry);
  if (!outcome) {
    const work = startWork(budget, [...callers, entry]);
    const context: Context = { work, source: entry.module.source, part: 'propagator' };
    const args = entry.def.parameters.map(parameterValue);
    const definition = recovering(work, () => build(context, entry, args));
    outcome = { definition, parameters: parametersOf(entry, args), diagnostics: work.diagnostics };
    outcomes.set(entry, outcome);
  }
  return outcome;
}

/** A callee is checked on its own before it is inlined, so its errors are reported once and in its own terms. */
export function checkCallee({ work, source }: Context, at: Located, entry: Entry): readonly Parameter[] {
  const { callers, budget } = work;
  if (callers.includes(entry)) {
    const cycle = [...callers.slice(callers.indexOf(entry)), entry].map(({ def }) => def.name.name);
    throw source.error(at.at, `recursion is not allowed: ${cycle.join(' calls ')}`);
  }
  const { definition, parameters, diagnostics } = budget.descend(source, at, () =>
    elaborateDef(entry, budget, callers),
  );
  if (!definition) throw new SourceError(diagnostics);
  work.callees.add(definition.digest);
  return parameters;
}
