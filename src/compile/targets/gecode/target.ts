import { createHash } from 'node:crypto';
import { namesIn } from '../../code/visit.js';
import type { Routine } from '../../lowered.js';
import { commentText, entryPoints, identifier, type EntryPoint } from '../../names.js';
import type { Target, Unit } from '../../target.js';
import { braced, spaced } from '../c-like.js';
import { GecodePrinter, TYPES } from './printer.js';
import { ARGUMENT_TYPES, argumentList, posting, propagatorClass } from './propagator-class.js';
import { isReserved } from './reserved.js';
import { NAMESPACE, RUNTIME, SUP } from './runtime.js';

function routine({ name, comment, parameters, result, body }: Routine): string[] {
  const read = namesIn(body, 'local');
  const list = parameters.map(({ name, type }) => (read.has(name) ? `${TYPES[type]} ${name}` : TYPES[type]));
  const head = `inline ${result ? TYPES[result] : 'void'} ${name}(${list.join(', ')})`;
  return [`// ${comment}`, ...braced(head, new GecodePrinter().block(body))];
}

/** The post functions of a unit, in namespace `idx`. */
export function gecodeEntryPoints({ programs }: Unit): EntryPoint[] {
  return entryPoints(programs, { isReserved, typeKey: (type) => ARGUMENT_TYPES[type]! });
}

function postFunction({ name, program }: EntryPoint, namespace: string): string[] {
  const comment = commentText(program.definition.comment);
  const head = `inline void ${name}(${argumentList(program)})`;
  return [...(comment === '' ? [] : [`// ${comment}`]), ...braced(head, posting(program, NAMESPACE, namespace))];
}

function headerText(unit: Unit): string {
  const code = spaced([...unit.routines.map(routine), ...unit.programs.map(propagatorClass)]);
  // Named after the content, so that files of one name from different folders can be included together.
  const digest = createHash('sha256')
    .update([...unit.header, ...code].join('\n'))
    .digest('hex');
  const namespace = `${identifier(unit.stem)}_${digest.slice(0, 8)}`.replace(/_+/g, '_');
  const guard = `IDXPROVE_${namespace.toUpperCase()}_HH`;
  const lines = spaced([
    unit.header.map((line) => `// ${line}`),
    [`#ifndef ${guard}`, `#define ${guard}`],
    ['#include <gecode/int.hh>', '', '#include <memory>', '#include <vector>'],
    [RUNTIME],
    [`namespace idx::${NAMESPACE}::${namespace} {`],
    code,
    [`}  // namespace idx::${NAMESPACE}::${namespace}`],
    ['namespace idx {'],
    ...gecodeEntryPoints(unit).map((entry) => postFunction(entry, namespace)),
    ['}  // namespace idx'],
    ['#endif'],
  ]);
  return `${lines.join('\n')}\n`;
}

export const gecodeTarget: Target = {
  name: 'gecode',
  description: 'C++17 headers for Gecode 6',
  sup: SUP,
  hasRanges: true,
  hasState: true,
  emit: (units) => units.map((unit) => ({ path: `${unit.stem}.hh`, text: headerText(unit) })),
};
