import { expect, test } from 'vitest';
import { COMMANDS, type Listing } from '../../src/cli/command-list.js';
import { version } from '../../src/support/version.js';
import { folderWith, idxprove } from '../support/cli.js';
import { RIGHT } from './samples.js';

const MODEL = 'var 1..2: x :: output_var;\nsolve satisfy;\n';
const MINE = `
  def EQ(vint X, vint Y) { propagator { X in dom(Y); Y in dom(X); } checker { val(X) = val(Y) } }
  def SUM(vint X, vint Y) { propagator(bounds) { post(EQ(X, Y)); } }`;

/** What the examples name. */
const FILES = {
  'mine.idx': MINE,
  'sum.idx': RIGHT,
  'lib/right.idx': RIGHT,
  'mine.rules': 'rule mine(set s): s minus s => emptyset;',
  'queens.fzn': MODEL,
  'tour.fzn': MODEL,
};

function namesOf(listing: Listing): string[][] {
  const [name] = [listing.usage].flat()[0].split(' ');
  return 'subcommands' in listing ? listing.subcommands.flatMap(namesOf).map((rest) => [name, ...rest]) : [[name]];
}

function wordsOf(commandLine: string): string[] {
  return commandLine.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ''));
}

test('--version', () => {
  expect(idxprove(['--version'])).toEqual({ status: 0, stdout: `${version()}\n`, stderr: '' });
});

test('every command has examples in its --help, and they run', () => {
  const folder = folderWith(FILES);
  for (const name of COMMANDS.flatMap(namesOf)) {
    const examples = /^Examples:\n((?: .*\n?)+)/m.exec(idxprove([...name, '--help']).stdout)?.[1] ?? '';
    expect(examples, name.join(' ')).toContain(`idxprove ${name[0] === 'prove' ? '' : name.join(' ')}`);
    for (const [, commandLine] of examples.matchAll(/^ {2}idxprove (.*)/gm)) {
      // cvc5 is optional, and has tests of its own.
      const args = wordsOf(commandLine).filter((word) => word !== '--cvc5');
      expect(idxprove(args, folder), commandLine).toMatchObject({ status: 0, stderr: '' });
    }
  }
});
