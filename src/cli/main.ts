#!/usr/bin/env node
import { createRequire } from 'node:module';
import type { Argv } from 'yargs';
import { InputError } from '../support/errors.js';
import { version } from '../support/version.js';
import { COMMANDS, type Listing } from './command-list.js';
import { handleStrayFailures, reportFailure } from './failure.js';

// The CommonJS build starts faster than the ES module, and wraps help between words rather than within them.
const yargs = createRequire(import.meta.url)('yargs/yargs') as (args: string[]) => Argv;

const HELP_WIDTH = 100;

function register(parser: Argv, listing: Listing): Argv {
  if ('subcommands' in listing) {
    return parser.command(listing.usage, listing.summary, (inner) =>
      listing.subcommands.reduce(register, inner).demandCommand(1, 'name a subcommand'),
    );
  }
  return parser.command(
    listing.usage,
    listing.summary,
    async (inner) => (await listing.load()).default.options(inner),
    async (args) => {
      process.exitCode = await (await listing.load()).default.run(args);
    },
  );
}

function refuseUsage(message: string | null, error: Error | undefined): never {
  if (error && error.name !== 'YError') throw error;
  const problem = (message ?? error?.message ?? '').replace(/^[A-Z]/, (initial) => initial.toLowerCase());
  throw new InputError(`${problem}\nSee idxprove --help.`);
}

handleStrayFailures();
try {
  await COMMANDS.reduce(register, yargs(process.argv.slice(2)))
    .scriptName('idxprove')
    .locale('en')
    .parserConfiguration({
      'boolean-negation': false,
      'dot-notation': false,
      'greedy-arrays': false,
      'parse-positional-numbers': false,
      'populate--': true,
    })
    .strict()
    .version(version())
    .alias('help', 'h')
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .exitProcess(false)
    .fail(refuseUsage)
    .parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
