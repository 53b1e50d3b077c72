// `one-pass`, by proof. While no other pass has been asked for, every step so far leaves the store as it is. A tell
// need not ask for one if that is proved to be still so after its change. The variables must be distinct.
import { and } from '../../ir/logic.js';
import { INF, make, SUP, type Term } from '../../ir/term.js';
import { flatten, mapBottomUp, subterms } from '../../ir/traverse.js';
import { tellsIn, type Step, type Tell } from '../plan.js';
import { affected, changeOf, parameterOf, readsOf } from '../reads.js';
import { idle } from './idleness.js';
import type { Knowledge } from './knowledge.js';

/** Past these sizes, and with products, a proof is unlikely and takes long to give up. */
const LARGEST_CLAIM = 400;
const MOST_HYPOTHESES = 40;
const NON_LINEAR: readonly Term['op'][] = ['mul', 'div', 'mod', 'floordiv', 'ceildiv', 'setMul', 'setDiv', 'setMod'];

/** What each accessor gives for one variable. */
type Readings = Partial<Record<Term['op'], Term>>;

function newBounds({ variable, set }: Tell, dom: Term): [Term, Term] {
  if (set.op !== 'range') return [make('setMin', dom), make('setMax', dom)];
  const [low, high] = set.args;
  const [min, max] = [make('min', variable), make('max', variable)];
  return [low === INF ? min : make('max2', min, low), high === SUP ? max : make('min2', max, high)];
}

/** The variable after the tell. New bounds are taken to be values of the domain: `ifHole` tests that. */
function narrowed(tell: Tell): { readings: Readings; given: Term } {
  const dom = make('inter', make('dom', tell.variable), tell.set);
  const [min, max] = newBounds(tell, dom);
  const given = and(make('member', min, dom), make('member', max, dom));
  return { readings: { dom, min, max, val: min, ground: make('eq', min, max) }, given };
}

/** The formula as read after the variable has changed. Another entry of its array may be the same one. */
function after(formula: Term, { variable }: Tell, readings: Readings): Term {
  return mapBottomUp(formula, (term) => {
    const reading = readings[term.op];
    const [subject] = term.args;
    if (!reading || parameterOf(subject) !== parameterOf(variable)) return term;
    if (subject.op === 'param') return reading;
    return make('if', make('eq', subject.args[1], variable.args[1]), reading, term);
  });
}

/** Where a tell stands: the steps that have had their turn, and what is known on reaching it. */
interface Place {
  /** The steps before it, and then these at its own position. */
  readonly upTo: (last: readonly Step[]) => readonly Step[];
  readonly conditions: readonly Term[];
}

class Idempotence {
  /** After one failure the pass has to be able to repeat anyway, so further proofs gain little. */
  private hopeful = true;

  constructor(private readonly knowledge: Knowledge) {}

  async refined(steps: readonly Step[], place: Place): Promise<Step[]> {
    const result: Step[] = [];
    for (const [position, step] of steps.entries()) {
      if (!this.hopeful) return [...result, ...steps.slice(position)];
      const before = steps.slice(0, position);
      const isCurrent = (condition: Term): boolean =>
        tellsIn(before).every((tell) => affected(readsOf(condition), changeOf(tell), true).length === 0);
      const upTo: Place['upTo'] = (last) => place.upTo([...before, ...last]);
      const conditions = place.conditions.filter(isCurrent);
      if (step.kind === 'once') {
        const inner: Place = {
          upTo: (body) => upTo([{ ...step, body }]),
          conditions: [...conditions, step.condition],
        };
        result.push({ ...step, body: await this.refined(step.body, inner) });
      } else if (step.kind === 'tell' && step.repeat !== 'never' && (await this.settles(step, { upTo, conditions }))) {
        result.push({ ...step, repeat: step.set.op === 'range' ? 'ifHole' : 'never' });
      } else {
        result.push(step);
      }
    }
    return result;
  }

  private async settles(tell: Tell, { upTo, conditions }: Place): Promise<boolean> {
    const known = flatten('and', idle(upTo([])));
    const { readings, given } = narrowed(tell);
    const wanted = flatten('and', idle(upTo([tell]))).map((formula) => after(formula, tell, readings));
    const goal = and(...wanted.filter((formula) => !known.includes(formula)));
    // An index that reads its own array would name another variable afterwards.
    const namesOneVariable = affected(readsOf(tell.variable), changeOf(tell), true).length === 0;
    const isSmall = goal.size <= LARGEST_CLAIM && known.length <= MOST_HYPOTHESES;
    const isEasy = isSmall && !subterms(goal).some(({ op }) => NON_LINEAR.includes(op));
    this.hopeful = namesOneVariable && isEasy && (await this.knowledge.proves([...known, ...conditions, given], goal));
    return this.hopeful;
  }
}

/** The steps must be as written, with their repeats. */
export function withProvedRepeats(steps: readonly Step[], knowledge: Knowledge): Promise<Step[]> {
  return new Idempotence(knowledge).refined(steps, { upTo: (last) => last, conditions: [] });
}
