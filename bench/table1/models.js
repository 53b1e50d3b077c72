// Builds and runs models.cpp.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { bundled } from '../../dist/support/paths.js';

/** `free`: no variable depends on the others, so there is no dummy problem with as many solutions. */
export const CONSTRAINTS = [
  { name: 'MAXIMUM', propagator: 'bounds', file: 'extrema', inTable: true },
  { name: 'SUM', propagator: 'bounds', file: 'linear', inTable: true },
  { name: 'EXACTLY', propagator: 'domain', file: 'counting', inTable: true },
  { name: 'ELEMENT', propagator: 'domain', file: 'element', inTable: true },
  { name: 'LINEAR_LEQ', propagator: 'bounds', file: 'linear', free: true },
  { name: 'AMONG', propagator: 'domain', file: 'counting' },
  { name: 'LEX_LEQ', propagator: 'bounds', file: 'ordering', free: true },
  { name: 'MINIMUM', propagator: 'bounds', file: 'extrema' },
];

const LIBRARIES = ['-lgecodesearch', '-lgecodeint', '-lgecodekernel', '-lgecodesupport'];

function run(command, args) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  } catch (error) {
    if (error.code !== 'ENOENT') throw error;
    throw new Error(`${command} is missing: the benchmark needs Debian's g++, libgecode-dev and valgrind`, {
      cause: error,
    });
  }
}

export class Models {
  /** Compiles the corpus's propagators with the command line, as a user would, and then the models. */
  constructor(folder, disabled) {
    this.folder = folder;
    this.program = path.join(folder, 'models');
    const files = [...new Set(CONSTRAINTS.map(({ file }) => bundled('corpus', `${file}.idx`)))];
    const only = CONSTRAINTS.map(({ name, propagator }) => `${name}.${propagator}`).join();
    const flags = ['--target', 'gecode', '--out', folder, '--only', only, ...(disabled ? ['--disable', disabled] : [])];
    run(process.execPath, [bundled('dist', 'cli', 'main.js'), 'compile', ...files, ...flags]);
    const source = bundled('bench', 'table1', 'models.cpp');
    run('g++', ['-std=c++17', '-O2', '-DNDEBUG', '-I', folder, source, '-o', this.program, ...LIBRARIES]);
  }

  /** `task` is the command line of models.cpp. */
  timed(task) {
    return JSON.parse(run(this.program, task.map(String)));
  }

  counted(task) {
    const profile = path.join(this.folder, 'callgrind.out');
    const tool = ['--quiet', '--tool=callgrind', '--toggle-collect=measured*', `--callgrind-out-file=${profile}`];
    const counts = JSON.parse(run('valgrind', [...tool, this.program, ...task.map(String)]));
    return { ...counts, instructions: Number(/^totals: (\d+)/m.exec(fs.readFileSync(profile, 'utf8'))[1]) };
  }
}
