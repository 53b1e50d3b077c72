import path from 'node:path';
import { isMetaConstraint } from '../ir/definition.js';
import type { Rulebook } from '../rulebook/rulebook.js';
import { callsIn, expressionsIn } from './code/visit.js';
import { Library } from './code/writer.js';
import { unproved, type Admitted } from './gate.js';
import { headerOf, labelOf } from './header.js';
import { lowerProgram } from './lower/program.js';
import type { Block, Program, Routine } from './lowered.js';
import { pascalCase } from './names.js';
import type { Optimisation } from './optimisations.js';
import { simplified } from './optimise/algebra.js';
import type { Oracle } from './optimise/knowledge.js';
import type { Optimiser } from './optimise/optimise.js';
import { CompileError, type Target, type Unit } from './target.js';
import { postponeWideHoles } from './wide-holes.js';

export interface LoweringOptions {
  readonly target: Target;
  readonly rulebook: Rulebook;
  /** Without it, the optimisations that need a proof do not apply. */
  readonly oracle?: Oracle;
  readonly disabled?: readonly Optimisation[];
}

function optimiserFor(admitted: Admitted, { target, rulebook, oracle, disabled = [] }: LoweringOptions): Optimiser {
  const off = new Set(disabled);
  if (!target.hasState) off.add('drop').add('pairs');
  // These rest on the proofs.
  if (unproved(admitted).length > 0) off.add('subsume').add('all-but-one').add('reorder');
  return {
    rulebook,
    oracle,
    uses: (optimisation) => !off.has(optimisation),
    simplify: (term) => (off.has('algebra') ? term : simplified(term, rulebook)),
  };
}

function classNames(results: readonly Admitted[]): string[] {
  const names: string[] = [];
  for (const { propagator } of results) {
    const stem = pascalCase(`${propagator.definition.name}_${propagator.name}`.toLowerCase());
    let name = `${stem}Propagator`;
    for (let count = 2; names.includes(name); count++) name = `${stem}Propagator${count}`;
    names.push(name);
  }
  return names;
}

function codeOf({ checks, general, distinct = [] }: Program): Block {
  return [...checks, ...general, ...distinct];
}

function checkLiterals(program: Program, target: Target, label: string): void {
  for (const part of expressionsIn(codeOf(program))) {
    if (part.kind === 'int' && (part.value >= target.sup - 1n || -part.value >= target.sup - 1n)) {
      throw new CompileError(`${label} needs the number ${part.value}, which is too large for ${target.name}`);
    }
  }
}

/** Tidying may have removed the only call of a routine. */
function neededRoutines(routines: readonly Routine[], programs: readonly Program[]): Routine[] {
  const called = new Set(callsIn(programs.flatMap(codeOf)));
  for (const { name, body } of routines.toReversed()) {
    if (called.has(name)) callsIn(body).forEach((callee) => called.add(callee));
  }
  return routines.filter(({ name }) => called.has(name));
}

/** Lowers the propagators of one file. A meta-constraint is compiled only where a def gives it its arguments. */
export async function lowerUnit(file: string, results: readonly Admitted[], options: LoweringOptions): Promise<Unit> {
  const { target } = options;
  const library = new Library(target);
  const concrete = results.filter(({ propagator }) => !isMetaConstraint(propagator.definition));
  const names = classNames(concrete);
  const programs: Program[] = [];
  for (const [position, admitted] of concrete.entries()) {
    const program = await lowerProgram(admitted.propagator, names[position], library, optimiserFor(admitted, options));
    checkLiterals(program, target, labelOf(admitted));
    programs.push(target.widestWithHoles ? postponeWideHoles(program, target.widestWithHoles) : program);
  }
  const routines = neededRoutines(library.routines, programs);
  const unit = { stem: path.parse(file).name, header: headerOf(file, results), programs, routines };
  return unit satisfies Omit<Unit, symbol> as unknown as Unit;
}
