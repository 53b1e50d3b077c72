// Takes a propagator apart into steps, each with what is known when it runs.
//
// A condition is tested once, and the instructions under it then change the store. So a condition is a fact about
// an earlier, weaker store, unless it stays true. No step is assumed to leave any variable alone, which is why the
// proofs cover a variable that is passed twice.
import { plain, withoutNeeds } from '../ir/annotations.js';
import { instantiate } from '../ir/binders.js';
import type { GuardedPropagator, Site } from '../ir/definition.js';
import { and, implies } from '../ir/logic.js';
import { inStore } from '../ir/stores.js';
import { FALSE, make, param, TRUE, type Term } from '../ir/term.js';
import { flatten, subterms } from '../ir/traverse.js';
import { established, isSettled, staysTrue } from './lasting.js';

/** One instruction about to be evaluated. Loop indices are parameters, and store 0 is the store of that moment. */
export interface Step {
  /** For a `once` or `forall`, the step is the evaluation of its condition or set. */
  readonly instruction: Term;
  readonly site: Site | undefined;
  /** The enclosing conditions and loop memberships, as written. */
  readonly conditions: readonly Term[];
  /** The same, each in the store in which it is known. */
  readonly context: readonly Term[];
  /** What earlier instructions established for good. */
  readonly established: readonly Term[];
  /** What else they established, in terms of the stores that they ran on. Few steps need it, and it is large. */
  readonly history: () => readonly Term[];
}

/** An instruction of the outermost block. */
export interface Section {
  readonly instruction: Term;
  readonly site: Site | undefined;
  readonly established: readonly Term[];
  readonly steps: readonly Step[];
}

/** A formula that depends on how many narrowings have happened by now. */
type Timed = (now: number) => Term;

interface Scope {
  readonly site: Site | undefined;
  readonly depth: number;
  readonly conditions: readonly Term[];
  readonly context: readonly Timed[];
  /** The parts of the conditions that stay true. */
  readonly lasting: readonly Term[];
  readonly established: readonly Term[];
  readonly history: readonly Timed[];
}

const INDEX_NAMES = ['i', 'j', 'k', 'l', 'm', 'n'];

function facts(formulas: readonly Term[]): Term[] {
  return [...new Set(formulas.flatMap((formula) => flatten('and', formula)))].filter((formula) => formula !== TRUE);
}

function variablesIn(term: Term): Term[] {
  return subterms(term).filter(({ op, type }) => op === 'param' && /^(vint|cstr)/.test(type));
}

class Walk {
  readonly sections: Section[] = [];
  private steps: Step[] = [];
  /** Advances wherever the store may have narrowed. */
  private clock = 0;

  constructor(private readonly propagator: GuardedPropagator) {}

  /** Walks a block, or one instruction; gives the history that it adds. */
  block(instruction: Term, outer: Scope, isOutermost: boolean): Timed[] {
    let scope = outer;
    for (const [next, site] of this.instructionsOf(instruction, outer.site)) {
      if (isOutermost) this.steps = [];
      const added = this.instruction(next, { ...scope, site });
      const bare = plain(next);
      if (isOutermost)
        this.sections.push({ instruction: bare, site, established: scope.established, steps: this.steps });
      scope = {
        ...scope,
        established: [...scope.established, ...facts([established(bare)])],
        history: [...scope.history, ...added],
      };
    }
    return scope.history.slice(outer.history.length);
  }

  private instructionsOf(instruction: Term, site: Site | undefined): [Term, Site | undefined][] {
    const [first, second] = instruction.args;
    if (instruction.op === 'site') return this.instructionsOf(second, this.propagator.sites[Number(first.value)]);
    if (instruction.op === 'seq') return instruction.args.flatMap((next) => this.instructionsOf(next, site));
    return [[instruction, site]];
  }

  private asOfNow(term: Term): Timed {
    const then = this.clock;
    return (now) => inStore(then - now, term);
  }

  /** What is known for good of the term's variables. A later step has to be told that it held this early. */
  private background(term: Term, { lasting, established }: Scope): Timed {
    const variables = variablesIn(term);
    const isRelevant = (fact: Term): boolean => variablesIn(fact).some((variable) => variables.includes(variable));
    return this.asOfNow(and(...[...lasting, ...established].filter(isRelevant)));
  }

  private under(condition: Term, scope: Scope): Scope {
    const lasting = flatten('and', condition).filter(staysTrue);
    const conjuncts: Timed[] = lasting.map((part) => () => part);
    if (!staysTrue(condition)) conjuncts.push(this.asOfNow(condition), this.background(condition, scope));
    return {
      ...scope,
      conditions: [...scope.conditions, condition],
      context: [...scope.context, ...conjuncts],
      lasting: [...scope.lasting, ...lasting],
    };
  }

  private index(depth: number): Term {
    const taken = new Set(this.propagator.definition.parameters.map(({ name }) => name));
    const names = INDEX_NAMES.filter((name) => !taken.has(name));
    let name = names[depth] ?? `i${depth}`;
    while (taken.has(name)) name += '_';
    return param(name, 'int');
  }

  private instruction(instruction: Term, scope: Scope): Timed[] {
    const { clock } = this;
    const now = (timed: readonly Timed[]): Term[] => facts(timed.map((formula) => formula(clock)));
    const { site, conditions, established } = scope;
    this.steps.push({
      instruction,
      site,
      conditions,
      established,
      context: now(scope.context),
      history: () => now(scope.history),
    });

    const [first, second] = instruction.args;
    switch (instruction.op) {
      case 'once': {
        const condition = this.asOfNow(withoutNeeds(first));
        const inside = this.block(second, this.under(withoutNeeds(first), scope), false);
        return [(time) => implies(condition(time), and(...inside.map((formula) => formula(time))))];
      }
      case 'forall': {
        const index = this.index(scope.depth);
        const inner = this.under(make('member', index, withoutNeeds(first)), scope);
        // Earlier rounds of the loop have narrowed the store.
        this.clock++;
        this.block(instantiate(second, index), { ...inner, depth: scope.depth + 1 }, false);
        this.clock++;
        return [];
      }
      case 'tell': {
        const allowed = this.asOfNow(withoutNeeds(second));
        const background = this.background(second, scope);
        const variable = withoutNeeds(first);
        this.clock++;
        if (!isSettled(variable)) return [];
        const domain = this.asOfNow(make('dom', variable));
        return [(time) => make('subset', domain(time), allowed(time)), background];
      }
      case 'post':
        this.clock++;
        return [];
      default:
        return instruction.op === 'fail' ? [() => FALSE] : [];
    }
  }
}

export function sectionsOf(propagator: GuardedPropagator): Section[] {
  const walk = new Walk(propagator);
  const nothingKnown = { conditions: [], context: [], lasting: [], established: [], history: [] };
  walk.block(propagator.body, { site: undefined, depth: 0, ...nothingKnown }, true);
  return walk.sections;
}

/** Whether the step can change the store. */
export function narrows({ instruction }: Step): boolean {
  return instruction.op === 'tell' || instruction.op === 'fail' || instruction.op === 'post';
}
