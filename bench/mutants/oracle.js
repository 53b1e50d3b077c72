// A second opinion on verdicts, by brute force on tiny stores. It shares only the interpreter with the product.
import { subterms } from '../../dist/ir/traverse.js';
import { Budget, OutOfSteps, Undefined } from '../../dist/semantics/errors.js';
import { evaluate, meetsRequires } from '../../dist/semantics/evaluate.js';
import { IntSet } from '../../dist/semantics/int-set.js';
import { propagate } from '../../dist/semantics/propagate.js';
import { isAssignment, isWithin, SampleConstraint, Variable } from '../../dist/semantics/store.js';

const UNDEFINED = 'undefined';
const MOST_ASSIGNMENTS = 150;

function guardedly(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Undefined) return UNDEFINED;
    throw error;
  }
}

/** The propagator and the checker as functions of the domains. A failed run gives `undefined`. */
function meaning({ body, definition }, values, budget) {
  return {
    run: (domains) => guardedly(() => propagate(body, { values, domains }, { budget })),
    check: (domains) =>
      guardedly(() => definition.checker && evaluate(definition.checker, { values, domains }, { budget })),
  };
}

/** Whether a run's result lacks a part of `kept`. */
function loses(result, kept) {
  return result !== UNDEFINED && (result === undefined || !isWithin(kept, result));
}

/** Whether the counterexample shows what the language's definition of the property asks for. */
export function confirms(propagator, property, { store, solution, stronger }) {
  const { domains } = store;
  if (domains.some((domain) => domain.isEmpty) || !meetsRequires(propagator.definition.requires, store)) return false;
  const { run, check } = meaning(propagator, store.values, new Budget());
  const result = run(domains);
  const answer = isAssignment(domains) ? check(domains) : undefined;
  const wronglyRejected = answer === true && result === undefined;
  const wronglyAccepted = answer === false && Array.isArray(result);
  switch (property) {
    case 'safe':
      return result === UNDEFINED || answer === UNDEFINED;
    case 'monotonic':
      return isWithin(stronger, domains) && Array.isArray(run(stronger)) && loses(result, run(stronger));
    case 'correct':
      return isWithin(solution, domains) && check(solution) === true && loses(result, solution);
    case 'singletonCorrect':
      return wronglyRejected;
    case 'singletonComplete':
      return wronglyAccepted;
    default:
      return wronglyRejected || wronglyAccepted;
  }
}

function randomStore({ parameters, requires }, random) {
  const [low, high] = random.pick([
    [0, 1],
    [0, 2],
    [-1, 1],
    [-1, 2],
    [0, 4],
    [-3, 3],
    [-7, 7],
  ]);
  const integer = () => BigInt(random.between(low, high));
  const some = (most) => IntSet.of(Array.from({ length: random.between(1, most) }, integer));
  const set = () => (random.chance(0.1) ? IntSet.EMPTY : some(3));
  const domains = [];
  const variable = () =>
    new Variable(
      domains.length > 0 && random.chance(0.04) ? random.between(0, domains.length - 1) : domains.push(some(4)) - 1,
    );
  const constraint = () => new SampleConstraint(random.chance(0.5) ? set() : set().complement(), variable());
  const makers = { int: integer, bool: () => random.chance(0.5), set, vint: variable, cstr: constraint };

  const usual = random.between(0, 4);
  const values = new Map();
  for (const { name, type } of parameters) {
    const make = makers[type.replace('[]', '')];
    const length = random.chance(0.8) ? usual : random.between(0, 4);
    values.set(name, type.endsWith('[]') ? Array.from({ length }, make) : make());
  }
  for (const { args } of subterms(requires).filter(({ op }) => op === 'opposite')) {
    const { allowed, own } = values.get(args[0].name);
    values.set(args[1].name, new SampleConstraint(allowed.complement(), own));
  }
  return { values, domains };
}

function allAssignments(domains) {
  const extend = (partials, domain) =>
    partials.flatMap((partial) => [...domain.values()].map((value) => [...partial, IntSet.of([value])]));
  return domains.reduce(extend, [[]]);
}

function substore(domains, random) {
  return domains.map((domain) => {
    const members = [...domain.values()];
    return IntSet.of([random.pick(members), ...members.filter(() => random.chance(0.5))]);
  });
}

/** Adds the properties that fail on the store, on all its assignments, or on a few stores in between. */
function collectFailures(failing, { run, check }, domains, random) {
  const assignments = allAssignments(domains).map((point) => ({ point, answer: check(point), result: run(point) }));
  for (const { answer, result } of assignments) {
    if (answer === UNDEFINED || result === UNDEFINED) failing.add('safe');
    if (answer === true && result === undefined) failing.add('singletonCorrect').add('correct').add('checking');
    if (answer === false && Array.isArray(result)) failing.add('singletonComplete').add('checking');
  }

  const stores = [domains, substore(domains, random), substore(domains, random), substore(domains, random)];
  const runs = stores.map((point) => ({ point, result: run(point) }));
  for (const { point: outer, result } of runs) {
    if (result === UNDEFINED) failing.add('safe');
    for (const inner of [...assignments, ...runs].filter(({ point }) => isWithin(point, outer))) {
      if (inner.answer === true && loses(result, inner.point)) failing.add('correct');
      if (Array.isArray(inner.result) && loses(result, inner.result)) failing.add('monotonic');
    }
  }
}

/** The properties that the interpreter sees fail within so many steps. */
export function failingProperties(propagator, random, steps) {
  const failing = new Set();
  const budget = new Budget(steps);
  try {
    for (;;) {
      budget.spend(50);
      const store = randomStore(propagator.definition, random);
      const count = store.domains.reduce((product, domain) => product * domain.size, 1n);
      if (count > MOST_ASSIGNMENTS || !meetsRequires(propagator.definition.requires, store, { budget })) continue;
      collectFailures(failing, meaning(propagator, store.values, budget), store.domains, random);
    }
  } catch (error) {
    if (error instanceof OutOfSteps) return failing;
    throw error;
  }
}
