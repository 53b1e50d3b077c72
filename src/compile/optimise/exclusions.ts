// Part of `algebra`: a test `i != k` in a loop over i becomes a hole in the loop's set, `s minus {k}`, which is the
// form that `all-but-one` and `pairs` look for. No rule can say this: it holds only if k is a name, and so is defined.
import { instantiate, shift } from '../../ir/binders.js';
import { and, implies } from '../../ir/logic.js';
import { bound, make, num, TRUE, type Term } from '../../ir/term.js';
import { flatten } from '../../ir/traverse.js';
import type { Forall, Step } from '../plan.js';

/** The name k, if the test is `index != k`. */
function excludedBy({ op, args }: Term, index: Term): Term | undefined {
  const others = args.filter((side) => side !== index);
  return op === 'ne' && others.length === 1 && ['param', 'bound'].includes(others[0].op) ? others[0] : undefined;
}

/** A name that the test sets apart from the index, and the rest of the test. */
function splitExclusion(test: Term, index: Term): [Term, Term] | undefined {
  const conjuncts = flatten('and', test);
  const exclusion = conjuncts.find((conjunct) => excludedBy(conjunct, index));
  return exclusion && [excludedBy(exclusion, index)!, and(...conjuncts.filter((other) => other !== exclusion))];
}

/** The test that an index must pass to count in the binder, and how to make its body with another test. */
function entryTest({ op, args: [, body] }: Term): [Term, (test: Term) => Term] | undefined {
  if (op === 'filter' || op === 'any') return [body, (test) => test];
  if (op === 'all' && body.op === 'implies') return [body.args[0], (test) => implies(test, body.args[1])];
  if (op !== 'sum') return undefined;
  if (body.op === 'b2i') return [body.args[0], (test) => make('b2i', test)];
  const [condition, then, otherwise] = body.args;
  return body.op === 'if' && otherwise === num(0)
    ? [condition, (test) => make('if', test, then, otherwise)]
    : undefined;
}

export function leavingOut(term: Term): Term {
  const entry = entryTest(term);
  const split = entry && splitExclusion(entry[0], bound(0));
  if (!entry || !split) return term;
  const [excluded, rest] = split;
  const set = make('minus', term.args[0], make('setOf', shift(excluded, -1)));
  return term.op === 'filter' && rest === TRUE ? set : make(term.op, set, entry[1](rest));
}

function plainLoop(loop: Forall): Forall {
  const { set, index, body } = loop;
  if (set.op === 'filter' && !set.reads) {
    const once: Step = { kind: 'once', condition: instantiate(set.args[1], index), body };
    return plainLoop({ ...loop, set: set.args[0], body: [once] });
  }
  const [first] = body;
  if (body.length !== 1 || first.kind !== 'once') return loop;
  const split = splitExclusion(first.condition, index);
  if (!split) return loop;
  const [excluded, condition] = split;
  const rest = condition === TRUE ? first.body : [{ ...first, condition }];
  return { ...loop, set: make('minus', set, make('setOf', excluded)), body: rest };
}

/** The same for each `forall`. One over a constant filter becomes a loop over the whole set, with a test. */
export function withPlainLoops(steps: readonly Step[]): Step[] {
  return steps.map((step) => {
    if (!('body' in step)) return step;
    const within = { ...step, body: withPlainLoops(step.body) };
    return within.kind === 'forall' ? plainLoop(within) : within;
  });
}
