import { withProver } from '../../api/proving.js';
import { transformAll } from '../../transform/file.js';
import { LEVELS } from '../../transform/request.js';
import { InputError } from '../../support/errors.js';
import { defineCommand, last } from '../command.js';
import { definitionsNamed } from '../selection.js';
import { print } from '../terminal.js';

const NAMES = { type: 'string', array: true, requiresArg: true } as const;

function names(lists: readonly string[]): string[] {
  return lists.flatMap((list) => list.split(',')).map((name) => name.trim());
}

export default defineCommand({
  options: (parser) =>
    parser
      .positional('file', { type: 'string', demandOption: true, describe: 'An .idx file' })
      .positional('name', { type: 'string', describe: 'One def, or one propagator as in SUM.bounds' })
      .options({
        level: {
          choices: LEVELS,
          requiresArg: true,
          coerce: last<(typeof LEVELS)[number]>,
          describe: 'Read only the bounds of variables, or only their values',
        },
        only: { ...NAMES, implies: 'level', describe: 'The variables that --level is for', defaultDescription: 'all' },
        ground: { ...NAMES, describe: 'Make a constant of this variable or array' },
        'no-smt': { type: 'boolean', describe: 'Drop only the checks that the rules alone show redundant' },
      }),

  examples: [
    ['Use only the bounds of X and Y', 'idxprove transform mine.idx --level bounds --only X,Y'],
    ['Specialise EQ to a constant', 'idxprove transform mine.idx EQ --ground Y'],
  ],

  async run(args) {
    const request = { level: args.level, only: args.only && names(args.only), ground: names(args.ground ?? []) };
    if (!request.level && request.ground.length === 0) {
      throw new InputError('say what to do, with --level or --ground\nSee idxprove transform --help.');
    }
    const definitions = definitionsNamed(args.file, args.name);
    const text = await withProver({ smt: !args['no-smt'] }, ({ prover }) => transformAll(definitions, request, prover));
    print(text.trimEnd());
    return 0;
  },
});
