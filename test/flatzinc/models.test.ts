// The native solver against Gecode on MiniZinc models: the same solutions, or the same optimum.
import fs from 'node:fs';
import path from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { bundled } from '../../src/support/paths.js';
import { folderWith } from '../support/cli.js';
import { GECODE, minizinc, NATIVE, outputOf, parseOutput } from '../support/minizinc.js';
import { needs } from '../support/tools.js';
import { solveText } from './run.js';

const FOLDER = bundled('test', 'flatzinc', 'models');
const MODELS = fs.readdirSync(FOLDER);
const COMPLETE = '==========';

describe('a model', () => {
  beforeEach((context) => needs('MiniZinc', context));

  test.each(MODELS)('%s', (name) => {
    const model = path.join(FOLDER, name);
    const flat = path.join(folderWith(), 'model.fzn');
    minizinc([...GECODE, '--compile', '--no-output-ozn', model, '--fzn', flat]);
    const text = fs.readFileSync(flat, 'utf8');
    const standard = solveText(text, { all: true });

    if (/^solve.*imize/m.test(text)) {
      const optimum = `_objective = ${standard.statistics.objective};`;
      expect(standard.status).toBe(COMPLETE);
      for (const solver of [GECODE, NATIVE]) {
        const answer = parseOutput(minizinc([...solver, '--output-objective', model]));
        expect(answer).toEqual({ solutions: [expect.stringContaining(optimum)], status: COMPLETE });
      }
    } else {
      const gecode = parseOutput(outputOf('fzn-gecode', ['-a', flat]));
      const own = parseOutput(minizinc([...NATIVE, '-a', '--non-unique', model]));
      expect(gecode.status).toBe(name === 'pigeons.mzn' ? '=====UNSATISFIABLE=====' : COMPLETE);
      expect([standard.status, own.status]).toEqual([gecode.status, gecode.status]);
      expect(standard.solutions.sort()).toEqual(gecode.solutions.sort());
      expect(own.solutions).toHaveLength(gecode.solutions.length);
    }
  });
});
