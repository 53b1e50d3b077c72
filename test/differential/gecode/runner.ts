import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { gecodeTarget } from '../../../src/compile/targets/gecode/target.js';
import { compileQuietly, programDriver, readerOf, writeFiles, type Runner } from '../runner.js';
import type { Subject } from '../subjects.js';

const FLAGS = [
  ...['-std=c++17', '-Wall', '-Wextra', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
  // Gecode's kernel decrements a null pointer when it narrows a variable that nothing subscribes to.
  '-fno-sanitize=pointer-overflow',
  // Gecode forces inlining even without optimisation, and instrumenting all the copies takes over twice as long.
  '-D__always_inline__=__unused__',
];
const LIBRARIES = ['-lgecodeint', '-lgecodekernel', '-lgecodesupport'];

function posting({ number, postName, definition }: Subject): string {
  // C++ evaluates arguments in no fixed order.
  const reads = definition.parameters.map(({ type }, position) => `const auto a${position} = in.${readerOf(type)}();`);
  const args = ['in.model', ...definition.parameters.map((_, position) => `a${position}`)];
  return `case ${number}: { ${reads.join(' ')} return idx::${postName}(${args.join(', ')}); }`;
}

let driverObject: Promise<string> | undefined;

async function compileDriver(folder: string): Promise<string> {
  mkdirSync(folder, { recursive: true });
  const object = path.join(folder, 'driver.o');
  await compileQuietly('g++', ...FLAGS, '-c', path.join(import.meta.dirname, 'driver.cpp'), '-o', object);
  return object;
}

export const gecodeRunner: Runner = {
  target: gecodeTarget,
  limits: { largest: 2 ** 31 - 2, wideHoles: true },
  tool: 'g++ with Gecode',

  async build(units, subjects, folder) {
    const headers = writeFiles(folder, gecodeTarget.emit(units, {}));
    const lines = [
      ...[...headers, path.join(import.meta.dirname, 'driver.hh')].map((header) => `#include "${header}"`),
      'void driver::post(int subject, Input& in) { switch (subject) {',
      ...subjects.map(posting),
      '} }',
    ];
    const [source] = writeFiles(folder, [{ path: 'subjects.cpp', text: lines.join('\n') }]);
    const program = path.join(folder, 'driver');
    driverObject ??= compileDriver(path.dirname(folder));
    await compileQuietly('g++', ...FLAGS, source, await driverObject, ...LIBRARIES, '-o', program);
    return programDriver(program);
  },
};
