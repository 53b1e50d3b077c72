// How a rule is read once its family is known.
//
// Whoever writes `increasing(min(X))` has one variable in mind, but a `vint` also matches `A[min(I)]`, which is
// another variable in another store. So a rule that does not ask about X gets the condition that X is a definite one.
import { and, not } from '../ir/logic.js';
import { make, num, withArgs, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import type { Rule } from '../rewrite/system.js';
import { familyOf, type Family } from './families.js';

const IS_DEFINITE: Partial<Record<Family, (variable: Term) => Term>> = {
  monotonicity: (variable) => make('constant', variable),
  entailment: (variable) => not(make('waits', variable)),
};

/** The `vint` and `cstr` pattern variables of which the rule does not ask whether they stay the same. */
function unquestioned({ left, right, condition }: Rule): Term[] {
  const questions = subterms(right, condition).filter(({ op }) => ['fixed', 'constant', 'waits'].includes(op));
  const questioned = questions.map(({ args: [operand] }) => operand.name);
  return subterms(left)
    .filter(({ op, type, name }) => op === 'pattern' && ['vint', 'cstr'].includes(type) && !questioned.includes(name))
    .map((variable) =>
      withArgs(
        variable,
        variable.args.map(() => num(0)),
      ),
    );
}

/** The rule as it is both checked and run. */
export function inFamily<Written extends Rule>(rule: Written): Written & { readonly family: Family } {
  const family = familyOf(rule);
  const isDefinite = IS_DEFINITE[family];
  const implicit = isDefinite ? [...new Set(unquestioned(rule))].map(isDefinite) : [];
  return { ...rule, family, condition: and(...implicit, rule.condition) };
}
