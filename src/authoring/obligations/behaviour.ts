// Monotonicity rules: between a store and a stronger one, the right side implies the left. A pattern variable has a
// value, and may be undefined, in each of the two.
import { definedness, finite } from '../../ir/definedness.js';
import { and, implies, or } from '../../ir/logic.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import { inStore, STRONGER } from '../../ir/stores.js';
import { make, num, param, TRUE, withArgs, type Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { hasJudgement } from '../../derive/forms.js';
import type { Rule } from '../../rewrite/system.js';
import { atMost } from './bounds.js';
import { asFormulas, KEEPS_SOLUTION } from './instructions.js';
import { mapDemand, type Obligation } from './obligation.js';
import { companion, equal, FORM_TESTS, formFacts, mapVariables, partial, read, variableReads } from './patterns.js';
import { withFormsKnown, type Reading } from './patterns.js';
import { StandIns } from './stand-ins.js';

/** The judgements whose operand may only rise as the store narrows. */
export const RISING: readonly Op[] = ['monotonic', 'increasing', 'growing'];

/** A variable or a constraint argument may be another one in the stronger store, so it is picked by a key. */
function withKeys(root: Term): Term {
  return mapVariables(root, (variable) => {
    if (variable.type !== 'vint' && variable.type !== 'cstr') return variable;
    return make('index', param(`${variable.name}.all`, `${variable.type}[]`), companion(variable, 'key', 'int'));
  });
}

function same(earlier: Term, later: Term): Term {
  const isPicked = earlier.type === 'vint' || earlier.type === 'cstr';
  return isPicked ? equal(earlier.args[1], later.args[1]) : equal(earlier, later);
}

/** The stronger store is as it was after the instruction has run on the store that it is read in. */
function keepsStronger(instruction: Term, store: number): Term {
  const tell = (variable: Term, allowed: Term): Term =>
    make('subset', make('dom', store === STRONGER ? variable : make('at', num(STRONGER), variable)), allowed);
  return asFormulas(instruction, { ...KEEPS_SOLUTION, tell });
}

class TwoStores {
  readonly standIns = new StandIns();
  /** The variables whose form the rule asks about. */
  private readonly tested: ReadonlySet<string>;

  constructor({ right, condition }: Rule) {
    const tests = subterms(right, condition).filter(({ op }) => FORM_TESTS.includes(op));
    this.tested = new Set(subterms(...tests).map(({ name }) => name));
  }

  weaker(term: Term): Reading {
    const { defined, value } = read(partial(term));
    return { defined: withKeys(defined), value: withKeys(value) };
  }

  private stronger(term: Term): Reading {
    const later = (variable: Term): Term => {
      const changed = companion(variable, 'stronger', variable.type);
      const mayBeConstant = this.tested.has(variable.name.split('.')[0]);
      return mayBeConstant ? make('if', variableReads(variable), changed, variable) : changed;
    };
    const { defined, value } = this.weaker(term);
    return {
      defined: inStore(STRONGER, mapVariables(defined, later)),
      value: inStore(STRONGER, mapVariables(value, later)),
    };
  }

  /** Rules and Z3 may read an undefined operation differently, so a rule must not rely on either reading. */
  private plain(term: Term): Term {
    const defined = definedness(term);
    if (defined === TRUE) return withKeys(term);
    return this.standIns.for(term, (arbitrary) => make('if', withKeys(defined), withKeys(term), arbitrary));
  }

  private meaning({ op, args: [operand, limit] }: Term): Term {
    if (op === 'monotonicInstr') return this.ofInstruction(operand);
    const [earlier, later] = [this.weaker(operand), this.stronger(operand)];
    if (op === 'atLeast') return implies(later.defined, atMost(this.plain(limit), later.value));
    if (op === 'atMost') return implies(later.defined, atMost(later.value, this.plain(limit)));
    const [low, high] = RISING.includes(op) ? [earlier.value, later.value] : [later.value, earlier.value];
    return implies(and(earlier.defined, later.defined), op === 'fixed' ? same(low, high) : atMost(low, high));
  }

  private ofInstruction(instruction: Term): Term {
    // A constraint argument is monotonic by assumption. Of two different ones, nothing is known.
    if (instruction.op === 'post') {
      return or(this.meaning(make('fixed', instruction.args[0])), param('post.keeps', 'bool'));
    }
    const keeps = this.weaker(keepsStronger(instruction, 0));
    const rests = this.stronger(keepsStronger(instruction, STRONGER));
    return implies(and(keeps.defined, rests.defined, rests.value), keeps.value);
  }

  /** A formula in which judgements occur only positively. */
  formula(term: Term): Term {
    if (OPERATORS[term.op].judgement) return this.meaning(term);
    if (!hasJudgement(term)) return this.plain(term);
    if (term.op !== 'all')
      return withArgs(
        term,
        term.args.map((arg) => this.formula(arg)),
      );
    const set = this.plain(term.args[0]);
    return implies(finite(set), make('all', set, this.formula(term.args[1])));
  }
}

export function behaviour(rule: Rule): Obligation {
  const stores = new TwoStores(rule);
  const premises = [stores.formula(withFormsKnown(rule.condition)), ...formFacts(rule.right, rule.condition)];
  const demand = mapDemand(
    {
      says: 'the right side implies the left between a store and a stronger one',
      hypotheses: [...premises, stores.formula(withFormsKnown(rule.right))],
      goal: stores.formula(rule.left),
    },
    (formula) => stores.standIns.writeIn(formula),
  );
  return { premises: demand.hypotheses.slice(0, premises.length), demands: [demand] };
}
