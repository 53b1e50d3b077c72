import { listRules } from '../../authoring/listing.js';
import { placeOf, printRule, shortPath } from '../../rulebook/describe.js';
import { loadRulebook } from '../../rulebook/rulebook.js';
import { toJson } from '../../support/json.js';
import { defineCommand, last } from '../command.js';
import { FAMILY_FLAG, RULES_FLAG } from '../rule-options.js';
import { counted } from '../table.js';
import { colours, print } from '../terminal.js';

export default defineCommand({
  options: (parser) =>
    parser.options({
      family: { ...FAMILY_FLAG, describe: 'Only the rules of this family' },
      operator: {
        type: 'string',
        requiresArg: true,
        coerce: last<string>,
        describe: 'Only the rules with this operator on their left side',
      },
      rules: RULES_FLAG,
      json: { type: 'boolean', describe: 'Print the list as JSON' },
    }),

  examples: [['What is known about mod', 'idxprove rules list --family simplification --operator mod']],

  run(args) {
    const rules = listRules(loadRulebook(args.rules), args.family, args.operator);
    if (args.json) {
      const entries = rules.map((rule) => {
        const { name, file, line, family, comment } = rule;
        return { name, file: shortPath(file), line, family, text: printRule(rule), comment };
      });
      print(toJson({ rules: entries }));
    } else {
      const entries = rules.map((rule) => {
        const origin = colours.dim(`(${rule.family}, ${placeOf(rule)})`);
        return `${colours.bold(rule.name)} ${origin}\n    ${printRule(rule)}`;
      });
      print([...entries, counted(rules.length, 'rule')].join('\n'));
    }
    return 0;
  },
});
