import type { Routine } from '../../lowered.js';
import type { Target, Unit } from '../../target.js';
import { braced, spaced } from '../c-like.js';
import { postFunctions } from './post-functions.js';
import { INTRINSICS, routineName, SUP, TYPES, TypeScriptPrinter } from './printer.js';
import { propagatorClass } from './propagator-class.js';

function routine({ name, comment, parameters, result, body }: Routine, printer: TypeScriptPrinter): string[] {
  const list = parameters.map((parameter) => `${parameter.name}: ${TYPES[parameter.type]}`).join(', ');
  const head = `function ${routineName(name)}(${list}): ${result ? TYPES[result] : 'void'}`;
  return [`/** ${comment} */`, ...braced(head, printer.body(body))];
}

function moduleText({ header, routines, programs }: Unit): string {
  const printer = new TypeScriptPrinter();
  const code = [
    ...routines.filter(({ name }) => !INTRINSICS.has(name)).map((each) => routine(each, printer)),
    ...programs.map((program) => propagatorClass(program, printer)),
  ];
  const lines = spaced([
    header.map((line) => `// ${line}`.trimEnd()),
    [programs.length > 0 ? "import * as $ from 'idxprove/solver/runtime';" : 'export {};'],
    [...printer.declarations].sort(),
    ...postFunctions(programs),
    ...code,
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
