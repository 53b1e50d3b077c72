import type { Unit } from '../../../src/compile/target.js';
import { cometEntryPoints, cometTarget } from '../../../src/compile/targets/comet/target.js';
import { rangesOf, toSet, type Outcome, type Ranges } from '../protocol.js';
import { argumentsOf, functionDriver, writeFiles, type Driver, type Runner } from '../runner.js';
import type { Subject } from '../subjects.js';
import { allowedBy, type Step, type Trial } from '../trials.js';
import { AssertionFailed, CometArray, CometSet, Machine } from './machine.js';
import { readComet } from './reader.js';
import { CometSolver } from './solver.js';

/** Far more than any trial needs, and far less than a walk through a wide domain. */
const FUEL = 20_000_000;

function decide(solver: CometSolver, step: Step): void {
  solver.decide(solver.variables[step.variable], rangesOf(allowedBy(step)));
}

function stages(solver: CometSolver, steps: readonly Step[]): (Ranges[] | null)[] {
  if (solver.failed) return [null];
  const domains = solver.variables.map(({ ranges }) => ranges);
  if (steps.length === 0) return [domains];
  decide(solver, steps[0]);
  return [domains, ...stages(solver, steps.slice(1))];
}

function countSolutions(solver: CometSolver, turn: number): number {
  if (solver.failed) return 0;
  const open = [...solver.variables.keys()].filter((id) => !solver.variables[id].bound());
  if (open.length === 0) return 1;
  const variable = open[turn % open.length];
  const { ranges } = solver.variables[variable];
  const value = ranges[turn % ranges.length][turn % 2];
  const branch = (relation: Step['relation']): number =>
    solver.tentatively(() => {
      decide(solver, { variable, relation, value });
      return countSolutions(solver, turn + 1);
    });
  return branch('=') + branch('!=');
}

function run(trial: Trial, post: (...args: unknown[]) => unknown): Outcome {
  const { store, seed, steps } = trial;
  const solver = new CometSolver(store.domains.map(rangesOf), seed % 2 === 0);
  let arrays = seed;
  const args = argumentsOf(trial, {
    variable: (id) => solver.variables[id],
    // Neither the order of a set nor the first index of an array may be relied on.
    set: (ranges) => new CometSet([...toSet(ranges).values()].map(Number).reverse()),
    array: (entries) => new CometArray([1, 0, -3][arrays++ % 3], entries),
  });
  try {
    post(solver, ...args);
  } catch (error) {
    if (error instanceof AssertionFailed)
      return { error: error.message.includes('overflow') ? 'overflow' : 'requires' };
    throw error;
  }
  return {
    stages: solver.tentatively(() => stages(solver, steps)),
    solutions: trial.solutions === undefined ? undefined : countSolutions(solver, seed),
  };
}

function cometDriver(texts: readonly string[], units: readonly Unit[]): Driver {
  const machine = new Machine();
  const functions = readComet(texts, machine);
  const posts = units.flatMap(cometEntryPoints);
  const nameOf = ({ definition, guarded, postName }: Subject): string =>
    posts.find(
      ({ name, program }) =>
        program.definition === definition && program.propagator === guarded.name && name.startsWith(postName),
    )!.name;
  return functionDriver((trial) => {
    machine.fuel = FUEL;
    return run(trial, functions[nameOf(trial.subject)]);
  });
}

export const cometRunner: Runner = {
  target: cometTarget,
  limits: { largest: Number(cometTarget.sup) - 1, wideHoles: false },

  async build(units, _subjects, folder) {
    const files = cometTarget.emit(units, {});
    writeFiles(folder, files);
    return cometDriver(
      files.map(({ text }) => text),
      units,
    );
  },
};
