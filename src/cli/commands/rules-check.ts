import { DEFAULT_TIMEOUT_SECONDS, proverOptions } from '../../api/options.js';
import { checkRules } from '../../authoring/check.js';
import { bundled } from '../../support/paths.js';
import { defineCommand, last } from '../command.js';
import { printRuleCheck } from '../rule-report.js';
import { showProgress } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    parser
      .positional('paths', { type: 'string', array: true, describe: '.rules files and folders (default: bundled)' })
      .option('json', { type: 'boolean', describe: 'Print the report as JSON' })
      .option('timeout', {
        type: 'number',
        requiresArg: true,
        coerce: last<number>,
        describe: 'Seconds of Z3 per rule',
        defaultDescription: String(DEFAULT_TIMEOUT_SECONDS),
      })
      .option('jobs', { type: 'number', requiresArg: true, coerce: last<number>, describe: 'Z3 workers at a time' })
      .epilogue('Exit status: 0 proved, 1 refuted, 2 bad input or usage, 3 not proved.'),

  examples: [['Prove each rule of a file, or show where it fails', 'idxprove rules check mine.rules']],

  async run({ paths = [], json, timeout, jobs, '--': afterDashes = [] }) {
    const given = [...paths, ...(afterDashes as string[])];
    const check = await checkRules(given.length > 0 ? given : [bundled('rules')], {
      ...proverOptions({ timeout, jobs }),
      onProgress: (done, total) => showProgress(`checked ${done} of ${total} rules`),
    });
    return printRuleCheck(check, json);
  },
});
