// Programs that some tests need. Without one, a test says what it skipped; under CI=true it fails.
import { spawnSync } from 'node:child_process';
import type { TestContext } from 'vitest';

const PROBES = {
  'g++ with Gecode': "echo '#include <gecode/support/config.hpp>' | g++ -E -x c++ -",
  'a JDK': 'javac -version && java -version',
  MiniZinc: 'minizinc --version',
  cvc5: 'cvc5 --version',
};

export type Tool = keyof typeof PROBES;

const found = new Map<Tool, boolean>();

/** Call it first in a test, with the test's context. */
export function needs(tool: Tool, context: TestContext): void {
  if (!found.has(tool)) found.set(tool, spawnSync('sh', ['-c', PROBES[tool]], { stdio: 'ignore' }).status === 0);
  if (found.get(tool)) return;
  if (process.env.CI === 'true') throw new Error(`this test needs ${tool}, and CI may not skip it`);
  console.warn(`Skipped "${context.task.name}": it needs ${tool}.`);
  context.skip();
}
