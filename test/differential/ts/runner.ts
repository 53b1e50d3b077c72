import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { typeScriptTarget } from '../../../src/compile/targets/ts/target.js';
import { MAX_VALUE, Model, OverflowError, RequiresError } from '../../../src/solver/index.js';
import { Propagation } from '../../../src/solver/kernel/scheduler.js';
import type { Variable } from '../../../src/solver/kernel/variable.js';
import { rootStore } from '../../../src/solver/model.js';
import * as runtime from '../../../src/solver/runtime.js';
import { VALUE_ORDERS, VARIABLE_ORDERS } from '../../../src/solver/search/orders.js';
import { bundled } from '../../../src/support/paths.js';
import { Random } from '../../../src/support/random.js';
import { rangesOf, toSet, type Outcome, type Ranges } from '../protocol.js';
import { argumentsOf, functionDriver, unitOf, writeFiles, type Runner } from '../runner.js';
import { allowedBy, type Step, type Trial } from '../trials.js';

type Post = (model: Model, ...args: unknown[]) => void;

const MUTATORS = { '<=': 'setMax', '>=': 'setMin', '!=': 'remove', '=': 'assign' } as const;

function checkTypes(files: readonly string[]): void {
  const program = ts.createProgram(files, {
    strict: true,
    types: [],
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    paths: { 'idxprove/solver/runtime': [bundled('src/solver/runtime.ts')] },
  });
  const sources = files.map((file) => program.getSourceFile(file));
  const problems = sources.flatMap((source) => ts.getPreEmitDiagnostics(program, source));
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems.slice(0, 20), ts.createCompilerHost({})));
}

/** Binds the module to the solver's sources, not to its build. */
function load(file: string): Record<string, Post> {
  const code = ts.transpile(readFileSync(file, 'utf8'), {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2023,
  });
  const exports = {};
  new Function('require', 'exports', code)(() => runtime, exports);
  return exports;
}

/** The modelling API takes no single decisions, so this goes to the kernel. */
function stages(model: Model, variables: readonly Variable[], steps: readonly Step[]): (Ranges[] | null)[] {
  if (!model.propagate()) return [null];
  const store = rootStore(model);
  const found = [variables.map((variable) => variable.ranges())];
  for (const step of steps) {
    const chosen = variables[step.variable];
    const before = toSet(chosen.ranges());
    const after = before.inter(allowedBy(step));
    if (after.isEmpty) return [...found, null];
    store.push();
    // A mutator expects to remove a value and to leave one.
    if (!after.equals(before)) chosen[MUTATORS[step.relation]](step.value);
    if (store.propagate(Infinity) === Propagation.Failed) return [...found, null];
    found.push(variables.map((each) => each.ranges()));
  }
  return found;
}

function run(trial: Trial, post: Post): Outcome {
  const model = new Model();
  const variables = trial.store.domains.map((domain) => model.intVar(rangesOf(domain)) as Variable);
  try {
    post(model, ...argumentsOf(trial, { variable: (id) => variables[id], set: (set) => set, array: (array) => array }));
  } catch (error) {
    if (error instanceof RequiresError) return { error: 'requires' };
    if (error instanceof OverflowError) return { error: 'overflow' };
    throw error;
  }
  const random = new Random(trial.seed);
  const branch = { variables, variable: random.pick(VARIABLE_ORDERS), value: random.pick(VALUE_ORDERS) };
  return {
    stages: stages(model, variables, trial.steps),
    solutions: trial.solutions === undefined ? undefined : model.solutions({ branch }).count(),
  };
}

export const typeScriptRunner: Runner = {
  target: typeScriptTarget,
  limits: { largest: MAX_VALUE, wideHoles: true },

  async build(units, _subjects, folder) {
    const files = writeFiles(folder, typeScriptTarget.emit(units, {}));
    checkTypes(files);
    const modules = files.map(load);
    return functionDriver((trial) => run(trial, modules[unitOf(trial.subject, units)][trial.subject.postName]));
  },
};
