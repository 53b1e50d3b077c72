import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pascalCase } from '../../../src/compile/names.js';
import type { Unit } from '../../../src/compile/target.js';
import { scampiTarget } from '../../../src/compile/targets/scampi/target.js';
import { compileQuietly, programDriver, readerOf, unitOf, writeFiles, type Runner } from '../runner.js';
import type { Subject } from '../subjects.js';

const PACKAGE = 'org.example.generated';
const DOUBLE = path.join(import.meta.dirname, 'double/scampi/cp/core');

function posting(subject: Subject, units: readonly Unit[]): string {
  const { number, postName, definition } = subject;
  const { stem } = units[unitOf(subject, units)];
  const args = ['in.store', ...definition.parameters.map(({ type }) => `in.${readerOf(type)}()`)];
  return `case ${number}: return ${PACKAGE}.${pascalCase(stem)}.${postName}(${args.join(', ')});`;
}

/** Compiles against the classes that `SCAMPI_CLASSPATH` names, or else with the test double. Gives the class path. */
export async function compileJava(sources: readonly string[], folder: string): Promise<string> {
  const real = process.env.SCAMPI_CLASSPATH;
  const scampi = real ? ['-cp', real] : readdirSync(DOUBLE).map((file) => path.join(DOUBLE, file));
  await compileQuietly('javac', '-J-XX:TieredStopAtLevel=1', '-Xlint:all', '-d', folder, ...scampi, ...sources);
  return real ? folder + path.delimiter + real : folder;
}

export function javaCommand(classPath: string, mainClass: string): string[] {
  return ['java', '-ea', '-Xmx256m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', classPath, mainClass];
}

export const scampiRunner: Runner = {
  target: scampiTarget,
  limits: { largest: 2 ** 31 - 2, wideHoles: false },
  tool: 'a JDK',

  async build(units, subjects, folder) {
    const lines = [
      'final class Subjects { static scampi.cp.core.CPOutcome post(int subject, Driver in) { switch (subject) {',
      ...subjects.map((subject) => posting(subject, units)),
      'default: throw new AssertionError(subject); } } }',
    ];
    const files = [
      ...scampiTarget.emit(units, { packageName: PACKAGE }),
      { path: 'Subjects.java', text: lines.join('\n') },
    ];
    const classPath = await compileJava(
      [...writeFiles(folder, files), path.join(import.meta.dirname, 'Driver.java')],
      folder,
    );
    return programDriver(...javaCommand(classPath, 'Driver'));
  },
};
