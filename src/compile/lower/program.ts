import { isDeepStrictEqual } from 'node:util';
import type { GuardedPropagator, Parameter } from '../../ir/definition.js';
import type { ParameterType } from '../../ir/types.js';
import { namesIn, statementsIn } from '../code/visit.js';
import type { Library } from '../code/writer.js';
import type { Block, Field, Program } from '../lowered.js';
import { identifier } from '../names.js';
import { optimise, type Optimised, type Optimiser } from '../optimise/optimise.js';
import { eventFor, parameterOf } from '../reads.js';
import { requiresTest } from '../requires.js';
import { lowerChecks } from './checks.js';
import { LIVE_LENGTH, LiveRows } from './live-rows.js';
import { Lowering, type Surroundings } from './lowering.js';
import { lowerRun } from './run.js';

const FIELD_TYPES: Partial<Record<ParameterType, Field['type']>> = {
  int: 'int',
  bool: 'bool',
  set: 'list',
  vint: 'var',
  'int[]': 'list',
  'bool[]': 'list',
  'set[]': 'lists',
  'vint[]': 'vars',
};

function fieldOf(parameter: Parameter, { plans, watched }: Optimised, exactEvents: boolean): Field {
  const type = FIELD_TYPES[parameter.type]!;
  const reads = watched.filter(({ variable }) => parameterOf(variable).name === parameter.name);
  const isColumn = plans[0].rows?.columns.some(({ name }) => name === parameter.name);
  return {
    // The prefix keeps a user's name clear of keywords, macros and the generated names.
    name: `p_${identifier(`x${parameter.name}`).slice(1)}`,
    type,
    parameter,
    event: type !== 'var' && type !== 'vars' ? undefined : exactEvents ? eventFor(reads) : 'domain',
    liveLength: isColumn ? LIVE_LENGTH : undefined,
  };
}

function loopDepth(block: Block): number {
  const depths = block.map((statement) => {
    if (statement.kind === 'if') return Math.max(loopDepth(statement.then), loopDepth(statement.otherwise));
    return 'body' in statement ? loopDepth(statement.body) + (statement.kind === 'for' ? 1 : 0) : 0;
  });
  return Math.max(0, ...depths);
}

function costOf(run: Block, fields: readonly Field[]): Program['cost'] {
  if (loopDepth(run) > 1) return 'quadratic';
  const loops = statementsIn(run).some(({ kind }) => kind === 'for');
  return loops || fields.some(({ type }) => type === 'vars') ? 'linear' : 'constant';
}

export async function lowerProgram(
  propagator: GuardedPropagator,
  className: string,
  library: Library,
  optimiser: Optimiser,
): Promise<Program> {
  const { definition } = propagator;
  const { uses, simplify, rulebook } = optimiser;
  const optimised = await optimise(propagator, optimiser);
  const { plans } = optimised;
  const fields = definition.parameters.map((parameter) => fieldOf(parameter, optimised, uses('events')));
  const { rows } = plans[0];
  const live = rows && new LiveRows(rows);
  const surroundings: Surroundings = { library, fields, uses, simplify, live };

  const lowerings = plans.map((plan) => new Lowering(surroundings, plan));
  const [general, distinct] = lowerings.map(lowerRun);
  const { checks, buffers } = lowerChecks(surroundings, plans, simplify(requiresTest(definition, rulebook)));

  const everything = [...checks, ...general, ...distinct];
  const [usedFields, usedState] = [namesIn(everything, 'field'), namesIn(everything, 'state')];
  const allBuffers = new Set([...buffers, ...lowerings.flatMap(({ code }) => code.buffers)]);
  return {
    definition,
    propagator: propagator.name,
    className,
    fields,
    state: live?.state(lowerings[0].field(rows!.columns[0])).filter(({ name }) => usedState.has(name)) ?? [],
    buffers: [...allBuffers].filter((name) => usedFields.has(name)),
    keepsBuffers: uses('scratch'),
    checks,
    general,
    distinct: isDeepStrictEqual(general, distinct) ? undefined : distinct,
    cost: costOf(distinct, fields),
  };
}
