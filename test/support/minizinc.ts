// Runs MiniZinc and Gecode's FlatZinc interpreter.
import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';
import { bundled } from '../../src/support/paths.js';

/** Gecode on the standard library: the one that Debian ships for it does not go with `globals.mzn`. */
export const GECODE = ['--solver', 'gecode', '-G', 'std'];
export const NATIVE = ['--solver', bundled('minizinc', 'idxprove.msc')];

/** Gives the stdout of a program that must succeed. */
export function outputOf(program: string, args: string[], cwd?: string): string {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  expect(status, `${program} ${args.join(' ')}\n${stderr}`).toBe(0);
  return stdout;
}

export function minizinc(args: string[], cwd?: string): string {
  return outputOf('minizinc', args, cwd);
}

/** A solver's output as its solutions, each with its lines sorted, and what follows them. */
export function parseOutput(output: string): { solutions: string[]; status: string } {
  const parts = output.replace(/^%.*\n/gm, '').split('----------\n');
  const solutions = parts.slice(0, -1).map((part) => part.trim().split('\n').sort().join(' '));
  return { solutions, status: parts.at(-1)!.trim() };
}
