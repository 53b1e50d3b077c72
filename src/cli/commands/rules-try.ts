import { readExpression } from '../../authoring/expression.js';
import { ruleNamed } from '../../authoring/listing.js';
import { whyNot } from '../../authoring/why-not.js';
import { STATUS } from '../../api/status.js';
import { tidy } from '../../derive/tidy.js';
import { allSteps, describeEnding } from '../../rewrite/derivation.js';
import { describeSteps, placeOf, printRule } from '../../rulebook/describe.js';
import { familyOfHead } from '../../rulebook/families.js';
import { loadRulebook } from '../../rulebook/rulebook.js';
import { InputError } from '../../support/errors.js';
import { printTerm } from '../../syntax/printer.js';
import { defineCommand, last } from '../command.js';
import { FAMILY_FLAG, RULES_FLAG } from '../rule-options.js';
import { print } from '../terminal.js';

const TEXT = { type: 'string', requiresArg: true, coerce: last<string> } as const;

export default defineCommand({
  options: (parser) =>
    parser
      .positional('expression', { type: 'string', describe: 'In the syntax of rules; after `--` if it starts with -' })
      .options({
        vars: { ...TEXT, describe: 'Declares names, as in "vint X, set s"; the types of the others are guessed' },
        rule: { ...TEXT, describe: 'Say why this rule did not fire' },
        family: { ...FAMILY_FLAG, describe: 'The rules to use', defaultDescription: 'by the outermost judgement' },
        without: { type: 'string', array: true, requiresArg: true, describe: 'Switch this rule off' },
        conditions: { type: 'boolean', describe: 'Show the steps of side conditions too' },
        rules: RULES_FLAG,
      }),

  examples: [
    ['Simplify, and follow one rule', 'idxprove rules try "min(i in 1 .. n)(i)" --rule min_over_range'],
    ['Derive an entailment test', 'idxprove rules try "entailed(val(X) <= val(Y))"'],
  ],

  run(args) {
    const afterDashes = (args['--'] as string[] | undefined) ?? args._.slice(2);
    const text = args.expression ?? afterDashes.join(' ');
    if (text.trim() === '') throw new InputError('give the expression to rewrite\nSee idxprove rules try --help.');
    const complete = loadRulebook(args.rules);
    const rulebook = complete.without(...(args.without ?? []).map((name) => ruleNamed(complete, name).name));
    const asked = args.rule === undefined ? undefined : ruleNamed(rulebook, args.rule);
    const { term, declarations } = readExpression(text, args.vars);
    const family = args.family ?? familyOfHead(term.op) ?? 'simplification';
    const derivation = rulebook.rewrite(family, term);
    const { ending, steps } = derivation;

    print(`${family} of ${printTerm(term)}${declarations === '' ? '' : `, with ${declarations}`}`);
    for (const line of describeSteps(steps, args.conditions)) print(line);
    if (ending.kind === 'fixpoint') print(`result: ${printTerm(derivation.term)}`);
    else print(`no result: ${describeEnding(ending)}`);
    const tidied = family === 'simplification' ? derivation.term : tidy(derivation.term);
    if (tidied !== derivation.term) print(`that is: ${printTerm(tidied)}`);

    if (asked && allSteps(steps).some(({ rule }) => rule.name === asked.name)) {
      print(`\n${asked.name} fired`);
    } else if (asked) {
      const isElsewhere = asked.family !== family;
      const reasons = isElsewhere
        ? [`it belongs to the ${asked.family} rules`]
        : whyNot(asked.name, rulebook.system(family), derivation);
      print(`\n${asked.name} (${placeOf(asked)}) did not fire: ${printRule(asked)}`);
      for (const reason of reasons) print(`  ${reason}`);
    }
    return ending.kind === 'fixpoint' ? 0 : STATUS.unproved;
  },
});
