import type { ArgumentsCamelCase, Argv } from 'yargs';

/** The default export of a file in commands/. */
export interface Command<Options> {
  /** Declares the positionals and options. */
  options(parser: Argv): Argv<Options>;
  /** For `--help`. */
  readonly examples: readonly (readonly [purpose: string, commandLine: string])[];
  /** Gives the exit status. It may throw an `InputError` or a `SourceError`, which end the run with status 2. */
  run(args: ArgumentsCamelCase<Options>): number | Promise<number>;
}

/** Infers the type of `run`'s arguments from `options`. */
export function defineCommand<Options>(command: Command<Options>): Command<Options> {
  return command;
}

/** For `coerce`: of an option that is given several times, the last counts. */
export function last<Value>(given: Value | Value[]): Value {
  return Array.isArray(given) ? given[given.length - 1] : given;
}
