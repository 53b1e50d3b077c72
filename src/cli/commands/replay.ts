import { DEFAULT_TIMEOUT_SECONDS, proverOptions } from '../../api/options.js';
import { checkedRulebook } from '../../api/proving.js';
import { STATUS, worstStatus } from '../../api/status.js';
import { replayFiles, type Replayed, type ReplayFindings } from '../../records/replay-files.js';
import { toJson } from '../../support/json.js';
import { findFiles } from '../../support/walk.js';
import { defineCommand, last } from '../command.js';
import { counted } from '../table.js';
import { complain, print, showProgress } from '../terminal.js';

const EXIT_STATUS = {
  valid: STATUS.proved,
  invalid: STATUS.refuted,
  outdated: STATUS.unproved,
  undecided: STATUS.unproved,
} as const;

function describe({ records, scripts, cvc5 }: ReplayFindings): string[] {
  const having = (wanted: Replayed['status']): Replayed[] => records.filter(({ status }) => status === wanted);
  const statuses = Object.keys(EXIT_STATUS) as Replayed['status'][];
  const totals = statuses.filter((status) => having(status).length > 0).map((s) => `${having(s).length} ${s}`);
  return [
    ...records.flatMap(({ file, status, reason }) => (reason ? `${file}: ${status}: ${reason}` : [])),
    `${counted(records.length, 'saved proof')}: ${totals.join(', ')}`,
    `Z3: ${counted(scripts, 'script')} unsatisfiable`,
    ...(cvc5 ? [`cvc5: ${cvc5.unsat} unsatisfiable, ${cvc5.sat} satisfiable, ${cvc5.undecided} undecided`] : []),
  ];
}

export default defineCommand({
  options: (parser) =>
    parser
      .positional('paths', { type: 'string', array: true, demandOption: true, describe: 'Saved proofs or folders' })
      .option('cvc5', { type: 'boolean', describe: 'Also give each script to the cvc5 on the PATH' })
      .option('json', { type: 'boolean', describe: 'Print the report as JSON' })
      .option('rules', {
        type: 'string',
        array: true,
        requiresArg: true,
        describe: 'The extra rules that the proofs were made with, checked first',
      })
      .option('timeout', {
        type: 'number',
        requiresArg: true,
        coerce: last<number>,
        describe: 'Seconds of Z3 per proof',
        defaultDescription: String(DEFAULT_TIMEOUT_SECONDS),
      })
      .option('jobs', { type: 'number', requiresArg: true, coerce: last<number>, describe: 'Solvers at a time' })
      .epilogue('Exit status: 0 all valid, 1 one is invalid, 2 bad input or usage, 3 one is outdated or undecided.'),

  examples: [['Check every saved proof, with a second opinion', 'idxprove replay proofs/ --cvc5']],

  async run({ paths, cvc5 = false, json, rules = [], timeout, jobs }) {
    const settings = proverOptions({ timeout, jobs });
    const { files, problems } = findFiles(paths, '.json');
    for (const { message } of problems) complain(message);
    const findings = await replayFiles(files, await checkedRulebook(rules, settings), {
      ...settings,
      cvc5,
      onProgress: (done, total) => showProgress(`replayed ${done} of ${total} proofs`),
    });
    if (json) print(toJson({ format: 1, ...findings }));
    else if (files.length > 0) print(describe(findings).join('\n'));
    if (problems.length > 0) return STATUS.badInput;
    return worstStatus(findings.records.map(({ status }) => EXIT_STATUS[status]));
  },
});
