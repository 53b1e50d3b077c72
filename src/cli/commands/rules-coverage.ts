import { proveAll, tasksOf, withProver } from '../../api/proving.js';
import { STATUS } from '../../api/status.js';
import { countFirings, PROVING_FAMILIES } from '../../authoring/coverage.js';
import { loadPaths } from '../../elaborate/load.js';
import { placeOf, shortPath } from '../../rulebook/describe.js';
import { toJson } from '../../support/json.js';
import { defineCommand } from '../command.js';
import { showProofProgress } from '../report.js';
import { FAMILY_FLAG, RULES_FLAG } from '../rule-options.js';
import { alignColumns, counted } from '../table.js';
import { colours, print, printDiagnostics } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    parser
      .positional('paths', { type: 'string', array: true, demandOption: true, describe: '.idx files and folders' })
      .options({
        family: { ...FAMILY_FLAG, choices: PROVING_FAMILIES, describe: 'Only the rules of this family' },
        rules: { ...RULES_FLAG, describe: 'A file or folder of extra rules, checked first' },
        json: { type: 'boolean', describe: 'Print the counts as JSON' },
      }),

  examples: [['See which rules a library needs', 'idxprove rules coverage lib/ --rules mine.rules']],

  async run(args) {
    const { definitions, diagnostics } = loadPaths(args.paths);
    printDiagnostics(diagnostics);
    if (definitions.length === 0 && diagnostics.length > 0) return STATUS.badInput;
    const counts = await withProver({ smt: false, rules: args.rules }, async ({ prover, rulebook }) => {
      const firings = countFirings(rulebook);
      await proveAll(prover, tasksOf(definitions), showProofProgress);
      const rules = (args.family ? [args.family] : PROVING_FAMILIES).flatMap((family) => rulebook.rulesOf(family));
      return rules.map((rule) => ({ rule, firings: firings.get(rule.name) ?? 0 }));
    });

    if (args.json) {
      const rules = counts.map(({ rule: { name, file, line, family }, firings }) => {
        return { name, file: shortPath(file), line, family, firings };
      });
      print(toJson({ rules }));
    } else {
      const rows = counts
        .toSorted((left, right) => right.firings - left.firings)
        .map(({ rule, firings }) => [String(firings || 'never'), rule.name, rule.family, colours.dim(placeOf(rule))]);
      const idle = counts.filter(({ firings }) => firings === 0).length;
      const titles = ['fired', 'rule', 'family', 'source'].map((title) => colours.bold(title));
      print(alignColumns([titles, ...rows]).join('\n'));
      print(`\n${counted(counts.length, 'rule')}: ${counts.length - idle} fired, ${idle} never fired`);
    }
    return diagnostics.length > 0 ? STATUS.badInput : 0;
  },
});
