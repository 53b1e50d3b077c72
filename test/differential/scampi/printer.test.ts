import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CompileError } from '../../../src/compile/target.js';
import { scampiTarget } from '../../../src/compile/targets/scampi/target.js';
import { loadSource } from '../../../src/elaborate/load.js';
import { folderWith } from '../../support/cli.js';
import { runPage } from '../../support/docs.js';
import { lowerUnproved } from '../../support/lower.js';
import { needs } from '../../support/tools.js';
import { lowerSubjects } from '../harness.js';
import { writeFiles } from '../runner.js';
import { loadSubjects } from '../subjects.js';
import { compileJava, javaCommand } from './runner.js';

const SOURCE = `def WITHIN(vint X, set[] s) {
  propagator { X in union(i in rng(s))(s[i]); }
  checker { or(i in rng(s))(val(X) memberOf s[i]) }
}`;

function unitNamed(stem) {
  return lowerUnproved(loadSource(SOURCE, `${stem}.idx`).definitions, scampiTarget, {});
}

describe('Java for Scampi', () => {
  it("meets Scampi's traps and gets past them", async (context) => {
    needs('a JDK', context);
    const folder = folderWith();
    const units = await lowerSubjects(loadSubjects(/^corpus\/comparison /), scampiTarget, 'on');
    const sources = [...writeFiles(folder, scampiTarget.emit(units, {})), path.join(import.meta.dirname, 'Traps.java')];
    const [java, ...args] = javaCommand(await compileJava(sources, folder), 'Traps');
    const claims = execFileSync(java, args, { encoding: 'utf8' }).trim().split('\n');
    expect(claims.filter((claim) => !claim.startsWith('yes: '))).toEqual([]);
    expect(claims).toHaveLength(16);
  });

  it('compiles when files are named like the classes that it uses', async (context) => {
    needs('a JDK', context);
    const stems = 'set list integer string math override object constraint store propagator longs CPVarInt 3d'.split(
      ' ',
    );
    const units = await Promise.all(stems.map(unitNamed));
    const folder = folderWith();
    await expect(compileJava(writeFiles(folder, scampiTarget.emit(units, {})), folder)).resolves.toContain(folder);
  });

  it.each([
    [undefined, 'LexOrder.java', /^(?!.*^package)/ms],
    ['org.acme', 'org/acme/LexOrder.java', /^package org\.acme;$/m],
  ])('with the package %s is written to %s', async (packageName, file, declaration) => {
    const files = scampiTarget.emit([await unitNamed('lex-order')], { packageName });
    expect(files).toEqual([{ path: file, text: expect.stringMatching(declaration) }]);
  });

  it.each(['', 'a..b', 'a.class', '../up', '1st', 'a-b', 'java.util'])('refuses the package %j', (packageName) => {
    expect(() => scampiTarget.checkPackageName(packageName)).toThrow(CompileError);
  });
});

it('runs the commands of docs/targets.md', async (context) => {
  needs('a JDK', context);
  vi.stubEnv('SCAMPI_CLASSPATH', process.env.SCAMPI_CLASSPATH || (await compileJava([], folderWith())));
  onTestFinished(() => void vi.unstubAllEnvs());
  runPage('docs/targets.md');
});
