import type { IntVar, Model } from '../solver/index.js';

/** A variable of the solver, or a constant in its place. Booleans are 0 and 1. */
export type Cell = IntVar | number;

type Post = (model: Model, ...args: unknown[]) => void;

/** The package's own solver: `Model`, and a post function for each constraint of the corpus. */
export type NativeSolver = { readonly Model: new () => Model } & Readonly<Record<string, Post>>;

/** The post functions are generated after this file is compiled, so they have to be imported by name. */
export async function loadNativeSolver(): Promise<NativeSolver> {
  const name: string = 'idxprove/solver';
  return (await import(name)) as NativeSolver;
}

/** A model on which constraints of the corpus are posted by name. That is the only way to constrain it. */
export class Poster {
  readonly model: Model;

  constructor(private readonly solver: NativeSolver) {
    this.model = new solver.Model();
  }

  /** Throws a `RangeError`, and changes nothing, if the propagator might overflow on the present domains. */
  post(constraint: string, ...args: unknown[]): void {
    this.solver[constraint](this.model, ...args);
  }
}

export function lowest(cell: Cell): number {
  return typeof cell === 'number' ? cell : cell.min;
}

export function highest(cell: Cell): number {
  return typeof cell === 'number' ? cell : cell.max;
}
