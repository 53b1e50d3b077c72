// The flags of every command that proves.
import type { Argv } from 'yargs';
import { DEFAULT_REQUIRED, DEFAULT_TIMEOUT_SECONDS, type ProveOptions } from '../api/options.js';
import { PROPERTIES, type Property } from '../search/types.js';
import { last } from './command.js';
import { tell } from './terminal.js';

export interface ProvingFlags {
  json: boolean | undefined;
  'no-smt': boolean | undefined;
  timeout: number | undefined;
  jobs: number | undefined;
  rules: string[] | undefined;
  proofs: string | undefined;
  require: string[] | undefined;
}

const GROUP = 'Proving:';

export function provingFlags<Given>(parser: Argv<Given>): Argv<Given & ProvingFlags> {
  const valued = { group: GROUP, requiresArg: true } as const;
  return parser.options({
    json: { group: GROUP, type: 'boolean', describe: 'Print the report as JSON' },
    'no-smt': { group: GROUP, type: 'boolean', describe: 'Use the rules alone, without Z3' },
    timeout: {
      ...valued,
      type: 'number',
      coerce: last<number>,
      describe: 'Seconds per propagator',
      defaultDescription: String(DEFAULT_TIMEOUT_SECONDS),
    },
    jobs: {
      ...valued,
      type: 'number',
      coerce: last<number>,
      describe: 'Z3 workers at a time',
      defaultDescription: 'one per core, up to 4',
    },
    rules: { ...valued, type: 'string', array: true, describe: 'A file or folder of extra rules, checked first' },
    proofs: {
      ...valued,
      type: 'string',
      coerce: last<string>,
      describe: 'Save proofs in this folder, and reuse the unchanged ones',
    },
    require: {
      ...valued,
      type: 'string',
      array: true,
      describe: `The properties that decide the exit status, of ${PROPERTIES.join(', ')}`,
      defaultDescription: DEFAULT_REQUIRED.join(),
    },
  }) as Argv<Given & ProvingFlags>;
}

/** The flags as options of the API, which checks their values. */
export function proveOptionsOf(flags: ProvingFlags): ProveOptions {
  return {
    smt: !flags['no-smt'],
    timeout: flags.timeout,
    jobs: flags.jobs,
    rules: flags.rules,
    proofs: flags.proofs,
    require: flags.require?.flatMap((list) => list.split(',')).map((name) => name.trim() as Property),
    onNotice: tell,
  };
}
