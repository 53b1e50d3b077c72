import { version } from '../../../support/version.js';
import type { Program } from '../../lowered.js';
import { identifier } from '../../names.js';
import type { OutputFile, Target, Unit } from '../../target.js';
import { gecodeEntryPoints, gecodeTarget } from '../gecode/target.js';
import { BUILD_SCRIPT, EXECUTABLE, MAIN, registrationText } from './executable.js';
import { HELPERS } from './helpers.js';
import { HELPERS_FILE, predicatesText } from './predicates.js';

// Debian's library for Gecode does not go with `globals.mzn`, so the folder has its own, with the commonest global.
const ALL_DIFFERENT = `predicate all_different_int(array[int] of var int: x);
predicate fzn_all_different_int(array[int] of var int: x) = all_different_int(x);
`;

function configuration(name: string): string {
  const fields = {
    id: `org.idxprove.gecode.${name}`,
    name: `Gecode with ${name}`,
    version: version(),
    executable: EXECUTABLE,
    mznlib: 'lib',
    tags: ['cp', 'int', 'float', 'set'],
    stdFlags: ['-a', '-f', '-n', '-p', '-r', '-s', '-t'],
    supportsMzn: false,
    supportsFzn: true,
    needsSolns2Out: true,
  };
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

function filesOf(unit: Unit): OutputFile[] {
  const name = identifier(unit.stem);
  const entries = gecodeEntryPoints(unit);
  const postName = (program: Program): string => entries.find((entry) => entry.program === program)!.name;
  return [
    { path: `${unit.stem}.msc`, text: configuration(name) },
    // Without the prefix, `among.idx` would hide MiniZinc's own `among.mzn`.
    { path: `lib/idx_${name}.mzn`, text: predicatesText(unit) },
    { path: `propagators/${name}.hh`, text: gecodeTarget.emit([unit], {})[0].text },
    { path: `propagators/${name}.cpp`, text: registrationText(unit, `${name}.hh`, postName) },
  ];
}

export const miniZincTarget: Target = {
  ...gecodeTarget,
  name: 'minizinc',
  description: 'A MiniZinc solver on Gecode, with its library and build script',
  emit: (units) => [
    ...units.flatMap(filesOf),
    { path: `lib/${HELPERS_FILE}`, text: HELPERS },
    { path: 'lib/fzn_all_different_int.mzn', text: ALL_DIFFERENT },
    { path: 'main.cpp', text: MAIN },
    { path: 'build.sh', text: BUILD_SCRIPT },
  ],
};
