// How the rules of each family are run.
import { definedness } from '../ir/definedness.js';
import { and } from '../ir/logic.js';
import { pattern, type Term } from '../ir/term.js';
import { flatten, mapBottomUp, subterms } from '../ir/traverse.js';
import { isArrayType, type ArrayType } from '../ir/types.js';
import { RewriteSystem, type Mechanism, type Rule } from '../rewrite/system.js';
import type { Family } from './families.js';
import { assume, ranges } from './mechanisms/assume.js';
import { cases } from './mechanisms/cases.js';
import { constantFolding } from './mechanisms/folding.js';
import { finiteness, firstAndRest, form, infinity, mirrorImage } from './mechanisms/forms.js';
import { linearComparison, linearSum } from './mechanisms/linear.js';

const ARRAY_TYPES: readonly ArrayType[] = ['int[]', 'bool[]', 'set[]', 'vint[]', 'cstr[]'];
const EVERYWHERE = [form, finiteness];
const SIMPLIFYING = [constantFolding, infinity, linearSum, linearComparison, ranges, assume, cases];
/** The other families give back what the user wrote, and should leave its operands where they stand. */
const MATCH_MIRROR_IMAGES: readonly Family[] = ['monotonicity', 'entailment'];

/** A rule is proved where its left side and its condition are defined, so that is where it may be used. */
function whereDefined(rule: Rule): Rule {
  const parts = [definedness(rule.left), definedness(rule.condition), rule.condition];
  return { ...rule, condition: and(...parts.flatMap((part) => flatten('and', part))) };
}

/** A rule that asks only for the `rng` of an array holds whatever the array's entries are. */
function forEveryArrayType(rule: Rule): Rule[] {
  const sides = [rule.left, rule.right, rule.condition];
  const users = subterms(...sides).filter(({ args }) => args.some(({ type }) => isArrayType(type)));
  if (users.length !== 1 || users[0].op !== 'rng') return [rule];
  const [array] = users[0].args;
  return ARRAY_TYPES.map((type) => {
    const retyped = pattern(array.name, type, array.args);
    const retype = (part: Term): Term => (part === array ? retyped : part);
    const [left, right, condition] = sides.map((side) => mapBottomUp(side, retype));
    return { ...rule, left, right, condition };
  });
}

export function simplificationSystem(rules: readonly Rule[], mechanisms: readonly Mechanism[]): RewriteSystem {
  return new RewriteSystem({
    rules: rules.flatMap(forEveryArrayType).map(whereDefined),
    mechanisms: [...mechanisms, ...EVERYWHERE, ...SIMPLIFYING],
    unordered: true,
    split: firstAndRest,
  });
}

/** Keeps the order of operands, on which short circuit depends. Simplification finishes the side conditions. */
export function orderedSystem(
  family: Family,
  rules: readonly Rule[],
  mechanisms: readonly Mechanism[],
  simplification: () => RewriteSystem,
): RewriteSystem {
  return new RewriteSystem({
    rules,
    mechanisms: [...mechanisms, ...EVERYWHERE],
    unordered: false,
    split: firstAndRest,
    mirror: MATCH_MIRROR_IMAGES.includes(family) ? mirrorImage : undefined,
    conditions: simplification,
  });
}
