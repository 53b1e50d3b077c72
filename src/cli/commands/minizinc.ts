import { bundled } from '../../support/paths.js';
import { defineCommand } from '../command.js';
import { print } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    parser
      .option('config', { type: 'boolean', describe: 'Print only the path of the solver configuration' })
      .option('library', { type: 'boolean', conflicts: 'config', describe: 'Print only the path of the library' }),

  examples: [['Solve a MiniZinc model', 'minizinc --solver "$(idxprove minizinc --config)" model.mzn']],

  run: (args) => {
    const config = bundled('minizinc', 'idxprove.msc');
    const library = bundled('minizinc', 'lib');
    if (args.config || args.library) print(args.config ? config : library);
    else print(`configuration  ${config}\nlibrary        ${library}`);
    return 0;
  },
});
