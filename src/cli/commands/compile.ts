import { compile } from '../../api/compile.js';
import { STATUS } from '../../api/status.js';
import { OPTIMISATIONS } from '../../compile/optimisations.js';
import { TARGETS } from '../../compile/targets/index.js';
import { defineCommand, last } from '../command.js';
import { proveOptionsOf, provingFlags } from '../proving-options.js';
import { printReport, showProofProgress } from '../report.js';
import { print, tell, warn } from '../terminal.js';

const SINGLE = { type: 'string', requiresArg: true, coerce: last<string> } as const;
const SEVERAL = { type: 'string', requiresArg: true, array: true } as const;

function split(lists: readonly string[] | undefined): string[] | undefined {
  return lists?.flatMap((list) => list.split(',')).map((name) => name.trim());
}

export default defineCommand({
  options: (parser) =>
    provingFlags(parser)
      .positional('paths', { type: 'string', array: true, describe: '.idx files, and folders to search for them' })
      .options({
        target: { ...SINGLE, demandOption: true, describe: 'The solver to compile for: see below' },
        out: { ...SINGLE, demandOption: true, describe: 'The folder to write to' },
        only: { ...SEVERAL, describe: 'Compile only this def, or DEF.propagator' },
        'allow-unproved': { type: 'boolean', describe: 'Let through what is neither proved nor refuted, and mark it' },
        package: { ...SINGLE, describe: 'The Java package, for scampi' },
        disable: { ...SEVERAL, describe: `Switch optimisations off: all, or some of ${OPTIMISATIONS.join(', ')}` },
      })
      .epilogue(['Targets:', ...TARGETS.map(({ name, description }) => `  ${name}: ${description}`)].join('\n'))
      .epilogue('Nothing is written unless every propagator is proved safe, correct and checking.'),

  examples: [['Prove a file, then write include/mine.hh', 'idxprove compile mine.idx --target gecode --out include/']],

  async run(args) {
    const { target, out, allowUnproved } = args;
    const choices = { only: split(args.only), disable: split(args.disable), package: args.package };
    const options = { ...proveOptionsOf(args), target, out, allowUnproved, ...choices };
    const { findings, written, warnings } = await compile(args.paths ?? [], options, showProofProgress);
    if (!written) {
      const status = printReport(findings, args.json);
      tell('Nothing was written.');
      return status;
    }
    warnings.forEach(warn);
    if (args.json) printReport(findings, true);
    else written.forEach((file) => print(`wrote ${file}`));
    return STATUS.proved;
  },
});
