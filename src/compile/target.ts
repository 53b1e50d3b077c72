import { InputError } from '../support/errors.js';
import type { Program, Routine } from './lowered.js';

declare const admitted: unique symbol;

/** What one input file compiles to. Only `lowerUnit` makes one, and only from what the gate has admitted. */
export interface Unit {
  readonly [admitted]: true;
  /** The input file's name without its folder and its extension. Any text: see `names.ts` before using it in code. */
  readonly stem: string;
  /** The lines of the opening comment: source, version, verdicts, unproved marks. Each is safe after `//` or `%`. */
  readonly header: readonly string[];
  /** In the order of the source. */
  readonly programs: readonly Program[];
  /** What the programs call, each routine after those that it calls. */
  readonly routines: readonly Routine[];
}

export interface OutputFile {
  /** Relative to the output folder, with `/` between folders. */
  readonly path: string;
  readonly text: string;
}

export interface EmitOptions {
  /** `--package`, which `checkPackageName` has accepted. */
  readonly packageName?: string;
}

export interface Target {
  /** What follows `--target`. */
  readonly name: string;
  /** One line for `--help`. */
  readonly description: string;
  /**
   * The integer that stands for plus infinity. The target must compute exactly within twice that, in either
   * direction. The post function raises an overflow error unless every finite value stays below it.
   */
  readonly sup: bigint;
  /** False if the solver can neither walk a domain by ranges nor narrow it: then no `walk`, `narrow` or `interval`. */
  readonly hasRanges: boolean;
  /** False if the solver has no backtrackable integers: then no state, `save`, `swap` or `unsubscribe`. */
  readonly hasState: boolean;
  /** If holes in wide domains are dear: how far apart the bounds of a domain with one may be. See wide-holes.ts. */
  readonly widestWithHoles?: bigint;
  /** If its code can be put in a package: throws a `CompileError` for a name that it cannot use. */
  checkPackageName?(name: string): void;
  /** The same units must give the same bytes. Two files with one path are reported as bad input. */
  emit(units: readonly Unit[], options: EmitOptions): OutputFile[];
}

/** The input cannot be compiled as asked, through no fault of the product. */
export class CompileError extends InputError {}
