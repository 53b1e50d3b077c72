import type { Command } from './command.js';

/** A command's code is loaded only when it is run, which keeps start-up short. */
export type Listing = { readonly usage: string | readonly string[]; readonly summary: string } & (
  { readonly load: () => Promise<{ default: Command<unknown> }> } | { readonly subcommands: readonly Listing[] }
);

export const COMMANDS: readonly Listing[] = [
  // The default command.
];
