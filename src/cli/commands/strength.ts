import { STATUS } from '../../api/status.js';
import { strengthOfPaths, strengthReport } from '../../api/strength.js';
import { toJson } from '../../support/json.js';
import { defineCommand } from '../command.js';
import { describeStrength } from '../strength-report.js';
import { print, printDiagnostics, showProgress } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    parser
      .positional('paths', { type: 'string', array: true, demandOption: true, describe: '.idx files and folders' })
      .option('json', { type: 'boolean', describe: 'Print the report as JSON' }),

  examples: [['Show where the propagators of sum.idx could prune more', 'idxprove strength sum.idx']],

  run: ({ paths, json }) => {
    const findings = strengthOfPaths(paths, (name) => showProgress(`testing ${name}`));
    printDiagnostics(findings.diagnostics);
    if (json) print(toJson(strengthReport(findings)));
    else if (findings.rows.length > 0) print(describeStrength(findings.rows));
    return findings.diagnostics.length > 0 ? STATUS.badInput : STATUS.proved;
  },
});
