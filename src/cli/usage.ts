// Puts yargs's complaints about a command line into plain words, with what may have been meant.
import fs from 'node:fs';
import { InputError } from '../support/errors.js';
import { didYouMean, nearestName } from '../support/spelling.js';
import { COMMANDS, type Listing } from './command-list.js';

/** What is known of the command that was chosen. */
export interface Chosen {
  /** From the top level down, and empty for the default command. */
  readonly listings: readonly Listing[];
  readonly flags: readonly string[];
}

const VALUELESS_FLAGS = ['--json', '--no-smt', '--watch'];

function usageOf({ usage }: Listing): string {
  return typeof usage === 'string' ? usage : usage[0];
}

function nameOf(listing: Listing): string {
  return usageOf(listing).split(' ')[0];
}

function flag(name: string): string {
  return `\`${name.length > 1 ? '--' : '-'}${name}\``;
}

/** Until the command is known, yargs would take it for the value of a flag that has none. */
export function withCommandFirst(args: readonly string[]): string[] {
  const start = args.findIndex((arg) => !VALUELESS_FLAGS.includes(arg));
  if (!COMMANDS.map(nameOf).includes(args[start])) return [...args];
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return [...args.slice(start, end), ...args.slice(0, start), ...args.slice(end)];
}

/** A first word that is no command is taken for a path, which hides the real mistake. */
export function checkCommandName([word]: readonly string[]): void {
  const names = COMMANDS.map(nameOf);
  if (word === undefined || !/^[a-z]+$/i.test(word) || names.includes(word) || fs.existsSync(word)) return;
  const nearest = word === 'version' ? '--version' : nearestName(word, names);
  if (nearest) throw new InputError(`there is no command or file \`${word}\`: did you mean \`${nearest}\`?`);
}

function unknownWord(word: string, args: readonly string[], { listings, flags }: Chosen): string {
  const listing = listings.at(-1);
  if (!args.includes(word)) {
    const isForCompile = ['target', 'out'].includes(word) && !flags.includes(word);
    const near = nearestName(word, flags) ?? flags.find((name) => name.length > 1 && name.startsWith(word));
    const hint = isForCompile ? ': it belongs to `idxprove compile`' : near ? `: did you mean ${flag(near)}?` : '';
    return `there is no flag ${flag(word)}${hint}`;
  }
  if (!listing || !('subcommands' in listing)) return `\`${word}\` is one argument too many`;
  const names = listing.subcommands.map(nameOf);
  return `there is no subcommand \`${word}\`: ${didYouMean(word, names) ?? `choose from ${names.join(', ')}`}`;
}

function reword(complaint: string, args: readonly string[], chosen: Chosen): string {
  const [, kind = '', list = ''] = /^([^:]*): (.*)/s.exec(complaint) ?? [];
  const names = list.split(', ');
  const listing = chosen.listings.at(-1);
  if (kind.startsWith('Unknown argument')) return unknownWord(names[0], args, chosen);
  if (kind.startsWith('Missing required')) return `${names.map(flag).join(' and ')} must be given`;
  if (kind === 'Not enough arguments following') return `${flag(list)} needs a value`;
  if (kind === 'Not enough non-option arguments' && listing) {
    if ('subcommands' in listing) return `name a subcommand: ${listing.subcommands.map(nameOf).join(', ')}`;
    return `an argument is missing: write \`idxprove ${chosen.listings.map(usageOf).join(' ')}\``;
  }
  return complaint.replace(/^[A-Z]/, (initial) => initial.toLowerCase());
}

export function usageError(complaint: string, args: readonly string[], chosen: Chosen): InputError {
  const command = ['idxprove', ...chosen.listings.map(nameOf).filter((name) => args.includes(name))];
  return new InputError(`${reword(complaint, args, chosen)}\nSee ${command.join(' ')} --help.`);
}
