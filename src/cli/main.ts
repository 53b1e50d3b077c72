#!/usr/bin/env node
import { createRequire } from 'node:module';
import type { Argv } from 'yargs';
import { version } from '../support/version.js';
import { COMMANDS, type Listing } from './command-list.js';
import type { Command } from './command.js';
import { handleStrayFailures, reportFailure } from './failure.js';
import { checkCommandName, usageError, withCommandFirst, type Chosen } from './usage.js';

// The CommonJS build starts faster than the ES module, and wraps help between words rather than within them.
const yargs = createRequire(import.meta.url)('yargs/yargs') as (args: string[]) => Argv;

const HELP_WIDTH = 100;

const args = withCommandFirst(process.argv.slice(2));
let chosen: Chosen = { listings: [], flags: [] };

/** yargs's typings leave out `getOptions`. */
function flagsOf(parser: Argv<unknown>): string[] {
  return Object.keys((parser as unknown as { getOptions(): { key: object } }).getOptions().key);
}

function declare<Options>(parser: Argv, command: Command<Options>): Argv<Options> {
  // Beside its purpose, where yargs would put it, a long command line is broken in two.
  for (const [purpose, commandLine] of command.examples) parser.example(`# ${purpose}\n${commandLine}`, '');
  return command.options(parser);
}

function register(parser: Argv, listing: Listing, above: readonly Listing[] = []): Argv {
  const listings = [...above, listing];
  const choose = <Options>(inner: Argv<Options>): Argv<Options> => {
    chosen = { listings, flags: flagsOf(inner) };
    return inner;
  };
  if ('subcommands' in listing) {
    return parser.command(listing.usage, listing.summary, (inner) =>
      listing.subcommands.reduce((group, each) => register(group, each, listings), choose(inner)).demandCommand(1),
    );
  }
  return parser.command(
    listing.usage,
    listing.summary,
    async (inner) => choose(declare(inner, (await listing.load()).default)),
    async (parsed) => {
      process.exitCode = await (await listing.load()).default.run(parsed);
    },
  );
}

function refuseUsage(message: string | null, error: Error | undefined): never {
  throw error ?? usageError(message ?? '', args, chosen);
}

handleStrayFailures();
try {
  checkCommandName(args);
  await COMMANDS.reduce((parser, listing) => register(parser, listing), yargs(args))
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
  const isUsage = error instanceof Error && error.name === 'YError';
  process.exitCode = reportFailure(isUsage ? usageError(error.message, args, chosen) : error);
}
