import { requiredProperties } from '../../api/options.js';
import { tasksOf, withProver } from '../../api/proving.js';
import { rowOf } from '../../api/report.js';
import { InputError } from '../../support/errors.js';
import { defineCommand } from '../command.js';
import { explanation } from '../explanation.js';
import { proveOptionsOf, provingFlags } from '../proving-options.js';
import { printReport } from '../report.js';
import { definitionsNamed } from '../selection.js';
import { print } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    provingFlags(parser)
      .hide('proofs')
      .hide('json')
      .positional('file', { type: 'string', demandOption: true, describe: 'An .idx file' })
      .positional('name', { type: 'string', describe: 'One def, or one propagator as in SUM.bounds' })
      .option('conditions', { type: 'boolean', describe: 'Show the steps of side conditions too' }),

  examples: [['See how far the rules get', 'idxprove explain mine.idx SUM.bounds --no-smt']],

  async run(args) {
    if (args.json) throw new InputError('explain writes for people: `idxprove --json` gives the verdicts as JSON');
    // A saved proof would leave nothing to watch.
    const options = { ...proveOptionsOf(args), proofs: undefined };
    const tasks = tasksOf(definitionsNamed(args.file, args.name));
    const results = await withProver(options, async ({ prover, rulebook }) => {
      const proved = await Promise.all(tasks.map(({ definition, propagator }) => prover.prove(definition, propagator)));
      proved.forEach((result, position) => {
        print(`${explanation(tasks[position].propagator, result, rulebook, args.conditions).join('\n')}\n`);
      });
      return proved;
    });
    return printReport({ rows: results.map(rowOf), diagnostics: [], required: requiredProperties(options) }, false);
  },
});
