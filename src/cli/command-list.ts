import type { Command } from './command.js';

/** A command's code is loaded only when it is run, which keeps start-up short. */
export type Listing = { readonly usage: string | readonly string[]; readonly summary: string } & (
  { readonly load: () => Promise<{ default: Command<unknown> }> } | { readonly subcommands: readonly Listing[] }
);

export const COMMANDS: readonly Listing[] = [
  {
    usage: ['prove [paths..]', '$0'],
    summary: 'Prove every propagator in these files and folders',
    load: () => import('./commands/prove.js'),
  },
  {
    usage: 'compile <paths..>',
    summary: 'Prove, then generate code for a solver',
    load: () => import('./commands/compile.js'),
  },
  {
    usage: 'explain <file> [name]',
    summary: 'Show each step of a proof, and what was left to Z3',
    load: () => import('./commands/explain.js'),
  },
  {
    usage: 'transform <file> [name]',
    summary: 'Change the level of reasoning, or ground a variable',
    load: () => import('./commands/transform.js'),
  },
  {
    usage: 'replay <paths..>',
    summary: 'Check saved proofs again',
    load: () => import('./commands/replay.js'),
  },
  {
    usage: 'rules',
    summary: 'Work on rewrite rules',
    subcommands: [
      {
        usage: 'check [paths..]',
        summary: 'Prove each rule, or show an instance on which it fails',
        load: () => import('./commands/rules-check.js'),
      },
      { usage: 'list', summary: 'List rules by family and operator', load: () => import('./commands/rules-list.js') },
      {
        usage: 'try [expression]',
        summary: 'Rewrite one expression and show each step',
        load: () => import('./commands/rules-try.js'),
      },
      {
        usage: 'coverage <paths..>',
        summary: 'Count how often each rule fires in proving these files',
        load: () => import('./commands/rules-coverage.js'),
      },
    ],
  },
  {
    usage: 'solve <model>',
    summary: 'Solve a FlatZinc model on proved propagators',
    load: () => import('./commands/solve.js'),
  },
  {
    usage: 'minizinc',
    summary: 'Say where the files for MiniZinc are',
    load: () => import('./commands/minizinc.js'),
  },
  {
    usage: 'strength <paths..>',
    summary: 'Test how much propagators prune, on small stores',
    load: () => import('./commands/strength.js'),
  },
];
