import { compile, reportOfCompilation } from '../../api/compile.js';
import { OPTIMISATIONS } from '../../compile/optimisations.js';
import { TARGETS } from '../../compile/targets/index.js';
import { toJson } from '../../support/json.js';
import { defineCommand, last } from '../command.js';
import { proveOptionsOf, provingFlags } from '../proving-options.js';
import { printProblems, printReport, showProofProgress } from '../report.js';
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
    const compilation = await compile(args.paths ?? [], options, showProofProgress);
    const { findings, written, warnings } = compilation;
    const report = reportOfCompilation(compilation);
    if (written || args.json) printProblems(findings);
    else printReport(findings, false);
    warnings.forEach(warn);
    if (args.json) print(toJson(report));
    else written?.forEach((file) => print(`wrote ${file}`));
    if (!written) tell('Nothing was written.');
    return report.status;
  },
});
