import type { Routine } from '../../lowered.js';
import type { Target, Unit } from '../../target.js';
import { braced, spaced } from '../c-like.js';
import { postFunctions } from './post-functions.js';
import { routineName, SUP, TYPES, TypeScriptPrinter } from './printer.js';
import { propagatorClass } from './propagator-class.js';

function routine({ name, comment, parameters, result, body }: Routine, printer: TypeScriptPrinter): string[] {
  const list = parameters.map((parameter) => `${parameter.name}: ${TYPES[parameter.type]}`).join(', ');
  const head = `function ${routineName(name)}(${list}): ${result ? TYPES[result] : 'void'}`;
  return [`/** ${comment} */`, ...braced(head, printer.body(body))];
}

/** Those that the code so far calls, and their callees, which stand before them. An intrinsic's are left out. */
function calledRoutines(routines: readonly Routine[], printer: TypeScriptPrinter): string[][] {
  const texts: string[][] = [];
  for (const each of routines.toReversed()) {
    if (printer.called.has(each.name)) texts.unshift(routine(each, printer));
  }
  return texts;
}

function moduleText({ header, routines, programs }: Unit): string {
  const printer = new TypeScriptPrinter();
  const classes = programs.map((program) => propagatorClass(program, printer));
  const functions = calledRoutines(routines, printer);
  const lines = spaced([
    header.map((line) => `// ${line}`.trimEnd()),
    [programs.length > 0 ? "import * as $ from 'idxprove/solver/runtime';" : 'export {};'],
    [...printer.declarations].sort(),
    ...postFunctions(programs),
    ...functions,
    ...classes,
  ]);
  return `${lines.join('\n')}\n`;
}

export const typeScriptTarget: Target = {
  name: 'ts',
  description: 'TypeScript modules for idxprove/solver',
  sup: SUP,
  hasRanges: true,
  hasState: true,
  emit: (units) => units.map((unit) => ({ path: `${unit.stem}.ts`, text: moduleText(unit) })),
};
