// How the rules of each family are run.
import { definedness } from '../ir/definedness.js';
import { and } from '../ir/logic.js';
import { RewriteSystem, type Mechanism, type Rule } from '../rewrite/system.js';
import { assume, ranges } from './mechanisms/assume.js';
import { cases } from './mechanisms/cases.js';
import { constantFolding } from './mechanisms/folding.js';
import { finiteness, firstAndRest, form, infinity } from './mechanisms/forms.js';
import { linearComparison, linearSum } from './mechanisms/linear.js';

const EVERYWHERE = [form, finiteness];
const SIMPLIFYING = [constantFolding, infinity, linearSum, linearComparison, ranges, assume, cases];

/** A rule is proved where its left side and its condition are defined, so that is where it may be used. */
function whereDefined(rule: Rule): Rule {
  return { ...rule, condition: and(definedness(rule.left), definedness(rule.condition), rule.condition) };
}

export function simplificationSystem(rules: readonly Rule[], mechanisms: readonly Mechanism[]): RewriteSystem {
  return new RewriteSystem({
    rules: rules.map(whereDefined),
    mechanisms: [...mechanisms, ...EVERYWHERE, ...SIMPLIFYING],
    unordered: true,
    split: firstAndRest,
  });
}

/** Keeps the order of operands, on which short circuit depends. Simplification finishes the side conditions. */
export function orderedSystem(
  rules: readonly Rule[],
  mechanisms: readonly Mechanism[],
  simplification: () => RewriteSystem,
): RewriteSystem {
  return new RewriteSystem({
    rules,
    mechanisms: [...mechanisms, ...EVERYWHERE],
    unordered: false,
    split: firstAndRest,
    conditions: simplification,
  });
}
