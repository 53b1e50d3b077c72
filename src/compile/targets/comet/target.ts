// One Comet file for each input file: post functions, and a class for each propagator.
// Comet has no namespaces, so each class holds the helpers that it calls, and files can be included together.
import type { Field, Program, WakeEvent } from '../../lowered.js';
import { entryPoints, pascalCase, signatureText, type EntryPoint } from '../../names.js';
import type { OutputFile, Target, Unit } from '../../target.js';
import { braced, spaced } from '../c-like.js';
import { CometPrinter, mayBeCometsOwn, prefixed, SUP, TYPES } from './printer.js';
import { HEAP_FIELD, HEAP_SETUP, METHODS } from './runtime.js';
import { NOT_RUN, UNCONFIRMED, UNCONFIRMED_NAMES } from './unconfirmed.js';

const PARAMETER_TYPES: Readonly<Record<string, string>> = {
  int: 'int',
  bool: 'bool',
  set: 'set{int}',
  vint: TYPES.var,
  'int[]': 'int[]',
  'bool[]': 'bool[]',
  'set[]': 'set{int}[]',
  'vint[]': TYPES.vars,
};

const COPIERS: Readonly<Record<string, string>> = {
  set: 'idxCopySet',
  'int[]': 'idxCopyInts',
  'bool[]': 'idxCopyBools',
  'set[]': 'idxCopySets',
};

const SUBSCRIPTIONS: Readonly<Record<WakeEvent, readonly string[]>> = {
  min: [UNCONFIRMED.wakeOnMin],
  max: [UNCONFIRMED.wakeOnMax],
  bounds: [UNCONFIRMED.wakeOnMin, UNCONFIRMED.wakeOnMax],
  // Whether the subscription to fixing leads to `propagate` is in doubt.
  fixed: [UNCONFIRMED.wakeOnDomain],
  domain: [UNCONFIRMED.wakeOnDomain],
};

/** Overloading is not attested, so each overload but the first has its parameter types in its name. */
export function cometEntryPoints({ programs }: Unit): EntryPoint[] {
  const taken = new Set<string>();
  return entryPoints(programs, { isReserved: mayBeCometsOwn, typeKey: (type) => type }).map(({ name, program }) => {
    const types = program.fields.map(({ parameter }) => parameter.type.replace('[]', 's'));
    let free = name;
    while (taken.has(free)) free = `${free}_${types.join('_')}`;
    taken.add(free);
    return { name: free, program };
  });
}

function classOf(program: Program, unit: Unit): string {
  return `Idx${pascalCase(unit.stem)}_${program.className}`;
}

function declared({ name, parameter }: Field, prefix = ''): string {
  return `${PARAMETER_TYPES[parameter.type]} ${prefix}${name}`;
}

function postFunction({ name, program }: EntryPoint, unit: Unit): string[] {
  const { fields } = program;
  const parameters = ['Solver<CP> idxSolver', ...fields.map((field) => declared(field))];
  const constraint = `${classOf(program, unit)}(${fields.map((field) => field.name).join(', ')})`;
  return [
    `// Posts ${signatureText(program)}, propagator ${program.propagator}.`,
    ...braced(`function void ${name}(${parameters.join(', ')})`, [`idxSolver.post(${constraint});`]),
  ];
}

function copyOfArgument({ name, parameter }: Field): string {
  const copier = COPIERS[parameter.type];
  return `${name} = ${copier ? `${copier}(idxGiven_${name})` : `idxGiven_${name}`};`;
}

function subscription({ name, type, event }: Field): string[] {
  if (!event) return [];
  const calls = (variable: string): string[] => SUBSCRIPTIONS[event].map((method) => `${variable}.${method}(this);`);
  return type === 'var' ? calls(name) : braced(`forall(idxAt in ${name}.getRange())`, calls(`${name}[idxAt]`));
}

/** Those of the methods that the code calls, directly or not. Each calls only those before it. */
function calledBy(code: readonly string[], methods: readonly (readonly [string, string[]])[]): string[][] {
  let text = code.join('\n');
  const called: string[][] = [];
  for (const [name, lines] of methods.toReversed()) {
    if (!new RegExp(`(?<![\\w.])${name}\\(`).test(text)) continue;
    called.unshift(lines);
    text += lines.join('\n');
  }
  return called;
}

/** Comet is not known to see that an endless loop needs no `return` after it. */
function endingInReturn(body: readonly string[]): string[] {
  return body.at(-1)?.startsWith('return') ? [...body] : [...body, 'return Suspend;'];
}

function constraintClass(program: Program, unit: Unit): string[] {
  const { fields, buffers } = program;
  const printer = new CometPrinter(program);
  const hasLists = buffers.length > 0 || fields.some(({ parameter }) => parameter.type in COPIERS);
  const parameters = fields.map((field) => declared(field, 'idxGiven_'));
  const members = spaced([
    [
      ...fields.map(({ name, type }) => `${TYPES[type]} ${name};`),
      ...buffers.map((name) => `${TYPES.buffer} ${name};`),
      ...(hasLists ? HEAP_FIELD : []),
    ],
    braced(`${classOf(program, unit)}(${parameters.join(', ')}) : UserConstraint<CP>()`, [
      ...(hasLists ? HEAP_SETUP : []),
      ...fields.map(copyOfArgument),
      ...buffers.map((name) => `${name} = idxNewList();`),
    ]),
    braced('Outcome<CP> post(Consistency<CP> idxLevel)', [
      ...printer.block(program.checks),
      ...fields.flatMap(subscription),
      'return propagate();',
    ]),
    // No way to tell that two positions hold one variable is attested, so `distinct` is of no use.
    braced('Outcome<CP> propagate()', endingInReturn(printer.block(program.general))),
  ]);
  const helpers = calledBy(members, [
    ...Object.entries(METHODS).map(([name, text]) => [name, text.split('\n')] as const),
    ...unit.routines.map((routine) => [prefixed(routine.name), printer.routine(routine)] as const),
  ]);
  return braced(`class ${classOf(program, unit)} extends UserConstraint<CP>`, spaced([members, ...helpers]));
}

function cometFile(unit: Unit): OutputFile {
  const posts = cometEntryPoints(unit);
  const lines = spaced([
    [...unit.header, NOT_RUN, UNCONFIRMED_NAMES].map((line) => `// ${line}`.trimEnd()),
    ['import cotfd;'],
    ...unit.programs.flatMap((program) => [
      ...posts.filter((post) => post.program === program).map((post) => postFunction(post, unit)),
      constraintClass(program, unit),
    ]),
  ]);
  return { path: `${unit.stem}.co`, text: `${lines.join('\n')}\n` };
}

export const cometTarget: Target = {
  name: 'comet',
  description: `Comet classes. ${NOT_RUN} ${UNCONFIRMED_NAMES}`,
  sup: SUP,
  hasRanges: false,
  hasState: false,
  // A gap can only be removed value by value.
  widestWithHoles: 2n ** 22n,
  emit: (units) => units.map(cometFile),
};
