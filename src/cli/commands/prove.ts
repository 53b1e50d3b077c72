import { findingsOf, proveAll, tasksOf } from '../../api/proving.js';
import { loadPaths } from '../../elaborate/load.js';
import { InputError } from '../../support/errors.js';
import { defineCommand } from '../command.js';
import { proveOptionsOf, provingFlags } from '../proving-options.js';
import { printReport, showProofProgress } from '../report.js';

export default defineCommand({
  options: (parser) =>
    provingFlags(parser)
      .positional('paths', { type: 'string', array: true, describe: '.idx files, and folders to search for them' })
      .option('watch', { type: 'boolean', describe: 'Keep running, and prove again what an edit affects' })
      .epilogue('Exit status: 0 proved, 1 refuted, 2 bad input or usage, 3 not proved.'),

  examples: [
    ['Prove the propagators of one file', 'idxprove mine.idx'],
    ['Prove a folder, and reuse what is unchanged', 'idxprove lib/ --proofs proofs/'],
    ['Choose what decides the exit status', 'idxprove lib/ --require safe,monotonic --json'],
    ['Show the flags of another command', 'idxprove compile --help'],
  ],

  async run(args) {
    const afterDashes = (args['--'] as string[] | undefined) ?? [];
    const paths = [...(args.paths ?? []), ...afterDashes];
    if (paths.length === 0) throw new InputError('name the .idx files or folders to prove\nSee idxprove --help.');
    const options = proveOptionsOf(args);
    if (args.watch) return (await import('../watch.js')).watch(paths, options, args.json);

    const { definitions, diagnostics } = loadPaths(paths);
    const findings = await findingsOf(diagnostics, options, ({ prover }) =>
      proveAll(prover, tasksOf(definitions), showProofProgress),
    );
    return printReport(findings, args.json);
  },
});
