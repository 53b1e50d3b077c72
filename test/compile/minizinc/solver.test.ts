// Runs docs/minizinc.md, then adds more constraints to the solver that it builds and compares them with decompositions.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { idxprove } from '../../support/cli.js';
import { runPage } from '../../support/docs.js';
import { GECODE, minizinc, outputOf, parseOutput } from '../../support/minizinc.js';
import { needs } from '../../support/tools.js';

// Its name is that of a MiniZinc global, its parameters are keywords, and its PEAK is not that of the manual.
const AMONG = `
def PEAK(vint[] X, vint P, int gap) {
  propagator { P in {gap}; }
  checker { val(P) = gap }
}
def ALLOWED(vint[] X, set[] var, bool[] where, bool output, set default) {
  requires { card(rng(var)) = card(rng(X)) and card(rng(where)) = card(rng(X)) }
  propagator(domain) {
    forall(i in rng(X)) {
      once(where[i] = output) X[i] in var[i];
      once(where[i] != output) X[i] in default;
    }
  }
  checker { and(i in rng(X))(if where[i] = output then val(X[i]) memberOf var[i] else val(X[i]) memberOf default) }
}
def SHARE(vint X, vint Y, int[] w) {
  propagator(value) { once(val(Y) != 0 and not floordiv(val(X), val(Y)) memberOf union(i in rng(w))({w[i]})) fail; }
  checker { val(Y) = 0 or floordiv(val(X), val(Y)) memberOf union(i in rng(w))({w[i]}) }
}
def SHARE(vint X, int k) {
  propagator { X in univ minus {k}; }
  checker { val(X) != k }
}
`;

const peak = (x: string, p: string, gap: number) =>
  `${p} in index_set(${x}) /\\ forall(i in index_set(${x}))(i = ${p} \\/ ${x}[i] + ${gap} <= ${x}[${p}])`;

/** The file to include, variables, a call, and what the call means. */
const USES = [
  ['peak', 'array[1..4] of var 0..3: x; var 0..5: p', 'PEAK(x, p, 1)', peak('x', 'p', 1)],
  ['peak', 'array[5..7] of var 0..3: x; var {0, 5, 7}: p', 'PEAK_1(x, p, 2)', peak('x', 'p', 2)],
  ['peak', 'array[1..3] of var bool: x', 'PEAK(x, 2, 0)', peak('x', '2', 0)],
  ['peak', 'var 1..3: a; var 0..3: b; array[1..3] of var int: x = [a, b, a]', 'PEAK(x, a, 0)', peak('x', 'a', 0)],
  ['among', 'var 0..3: p', 'PEAK([], p, 2)', 'p = 2'],
  [
    'among',
    'array[1..3] of var 0..4: x',
    'ALLOWED_domain(x, [{0, 4}, {}, 1..3], [true, false, true], true, 2..3)',
    'x[1] in {0, 4} /\\ x[2] in 2..3 /\\ x[3] in 1..3',
  ],
  [
    'among',
    'var -5..5: x; var -2..2: y',
    'SHARE(x, y, [-1, 2]) /\\ SHARE(x, 4)',
    'x != 4 /\\ (y = 0 \\/ exists(q in [-1, 2])(if y > 0 then x - q * y in 0..y - 1 else x - q * y in y + 1..0 endif))',
  ],
];

test('the manual builds a solver in which new constraints have the solutions of their decompositions', (context) => {
  needs('MiniZinc', context);
  needs('g++ with Gecode', context);
  const folder = runPage('docs/minizinc.md');
  const write = (name: string, text: string) => fs.writeFileSync(path.join(folder, name), text);
  write('among.idx', AMONG);
  expect(idxprove(['compile', 'among.idx', '--target', 'minizinc', '--out', 'solver'], folder).status).toBe(0);
  outputOf('env', ['CXXFLAGS=-O0 -UNDEBUG -Wall -Wextra -Werror', 'sh', 'solver/build.sh'], folder);

  const solve = (solver: string[], model: string) => {
    write('model.mzn', `include "globals.mzn"; var bool: holds; ${model};`);
    return parseOutput(minizinc([...solver, '-a', '--non-unique', 'model.mzn'], folder)).solutions.sort();
  };
  for (const [file, variables, call, meaning] of USES) {
    const solver = ['--solver', `solver/${file}.msc`];
    const expected = solve(GECODE, `${variables}; constraint holds <-> (${meaning})`);
    const accepted = expected.filter((solution) => solution.includes('holds = true'));
    expect(accepted.length, call).toBeGreaterThan(0);
    expect(accepted.length, call).toBeLessThan(expected.length);

    const head = `include "idx_${file}.mzn"; ${variables}`;
    expect(solve(solver, `${head}; constraint holds <-> (${call})`), call).toEqual(expected);
    expect(solve(solver, `${head}; constraint holds /\\ ${call}`), call).toEqual(accepted);
    const flat = minizinc([...solver, '--compile', '--no-output-ozn', '--output-fzn-to-stdout', 'model.mzn'], folder);
    expect(flat, call).toMatch(/^constraint idx_/m);
  }

  for (const use of ['', 'not']) {
    write('broken.mzn', `include "idx_among.mzn"; var 0..1: x; constraint ${use} ALLOWED([x], [], [], true, 0..1);`);
    const run = spawnSync('minizinc', ['--solver', 'solver/among.msc', 'broken.mzn'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect([run.status, run.stderr]).toEqual([1, expect.stringContaining('requires')]);
  }
});
