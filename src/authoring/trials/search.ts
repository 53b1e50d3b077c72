// Looks for an instance on which a rule fails. Finding none proves nothing.
import { TRUE, type Term } from '../../ir/term.js';
import { mentions, subterms } from '../../ir/traverse.js';
import { fill } from '../../rewrite/bindings.js';
import type { FamilyRule } from '../../rulebook/book.js';
import { SampleConstraint, Variable, type Value } from '../../semantics/store.js';
import { Random } from '../../support/random.js';
import { printTerm } from '../../syntax/printer.js';
import { randomInstance, triesAllAssignments, type Instance, type Landmarks } from './instances.js';
import { showOutcome } from './outcomes.js';
import { shrink } from './shrink.js';
import { trial, type Failure } from './trial.js';

/** An instance that the reference interpreter has found to fail. */
export interface RuleCounterexample {
  /** The rule with values written in. */
  readonly instance: string;
  /** The variables and arrays that it reads, one to a line. */
  readonly store: readonly string[];
  readonly left: string;
  readonly right: string;
}

export interface Search {
  readonly counterexample?: RuleCounterexample;
  /** The left side of an instance to which the rule applied. */
  readonly applied?: Term;
}

/** The numerals of the rule with their neighbours: a rule that is wrong far out is usually wrong at one of these. */
export function landmarksOf({ left, right, condition }: FamilyRule): bigint[] {
  const numerals = subterms(left, right, condition).filter(({ op }) => op === 'num');
  return [...new Set(numerals.flatMap(({ value }) => [value - 1n, value, value + 1n, -value]))];
}

function describeValue(name: string, value: Value, failure: Failure): string[] {
  if (Array.isArray(value) && value.some((entry) => entry instanceof Variable || entry instanceof SampleConstraint)) {
    return value.flatMap((entry, index) => describeValue(`${name}[${index}]`, entry, failure));
  }
  if (value instanceof SampleConstraint) {
    const [own] = describeValue('its variable', value.own!, failure);
    return [`${name} holds if its variable, plus any argument, is in ${value.allowed}; ${own}`];
  }
  if (!(value instanceof Variable)) return [`${name} = ${showOutcome(value)}`];
  const { domains, stronger, assignment } = failure;
  const later = stronger && !stronger[value.id].equals(domains[value.id]) ? `, and then in ${stronger[value.id]}` : '';
  const assigned = assignment && !domains[value.id].isSingleton ? `, assigned ${assignment[value.id].min}` : '';
  return [`${name} in ${domains[value.id]}${later}${assigned}`];
}

function describe(rule: FamilyRule, { bindings, store }: Instance, failure: Failure): RuleCounterexample {
  const sides = [rule.left, rule.right, rule.condition].map((side) => fill(side, bindings));
  const [left, right, condition] = sides.map(printTerm);
  const isAssigned = triesAllAssignments(rule) || sides.some((side) => mentions(side, 'sol'));
  const shown = isAssigned ? failure : { ...failure, assignment: undefined };
  const parameters = subterms(...sides).filter(({ op }) => op === 'param');
  return {
    instance: `${left} => ${right}${rule.condition === TRUE ? '' : ` when ${condition}`}`,
    store: parameters.flatMap(({ name }) => describeValue(name, store.values.get(name)!, shown)),
    left: failure.left,
    right: failure.right,
  };
}

/** The same rule, count and landmarks always give the same result. */
export function search(rule: FamilyRule, count: number, landmarks: Landmarks): Search {
  const random = new Random(rule.left.hash + count);
  const fails = (instance: Instance): boolean => typeof trial(rule, instance) === 'object';
  let applied: Term | undefined;
  for (let tried = 0; tried < count; tried++) {
    const instance = randomInstance(rule, random, landmarks);
    const result = trial(rule, instance);
    if (result !== 'does not apply') applied ??= fill(rule.left, instance.bindings);
    if (typeof result === 'object') {
      const smallest = shrink(instance, fails);
      return { applied, counterexample: describe(rule, smallest, trial(rule, smallest) as Failure) };
    }
  }
  return { applied };
}
