// Checks a recorded derivation. It chooses nothing: each line names the rule, the subterm and the way they match,
// and a side condition must reach `true` by the lines that follow.
import { TRUE, type Term } from '../ir/term.js';
import { fill } from './bindings.js';
import type { Step } from './derivation.js';
import { firstMatch } from './match.js';
import { keyOf, lineFor, parseLine } from './record.js';
import { mapOperands, replacement } from './rewrite.js';
import { isMechanism, type RewriteSystem } from './system.js';

export type Replayed = { readonly term: Term } | { readonly error: string };

class Invalid extends Error {}

class Replay {
  position = 0;
  private readonly results = new Map<RewriteSystem, Map<Term, Term>>();

  constructor(private readonly lines: readonly string[]) {}

  follow(system: RewriteSystem, term: Term, depth: number): Term {
    if (!this.results.has(system)) this.results.set(system, new Map());
    const results = this.results.get(system)!;
    let result = results.get(term);
    if (result) return result;

    let next = this.take(system, term, depth, true);
    next ??= mapOperands(term, system.options, (operand) => this.follow(system, operand, depth));
    if (next === term) next = this.take(system, term, depth, false) ?? term;
    result = next === term ? term : this.follow(system, next, depth);
    results.set(term, result);
    return result;
  }

  /** What the next line makes of the term, if it is about this term. */
  private take(system: RewriteSystem, before: Term, depth: number, isOutside: boolean): Term | undefined {
    const step = this.nextStep(system, before, isOutside);
    if (!step) return undefined;
    const number = ++this.position;
    if (lineFor(step, depth) !== this.lines[number - 1]) {
      throw new Invalid(`step ${number} is not what ${step.rule.name} gives`);
    }
    if (step.match && !isMechanism(step.rule)) {
      let condition = this.follow(system, fill(step.rule.condition, step.match.bindings), depth + 1);
      const { conditions } = system.options;
      if (condition !== TRUE && conditions) condition = this.follow(conditions(), condition, depth + 1);
      if (condition !== TRUE) throw new Invalid(`step ${number} does not show the condition of ${step.rule.name}`);
    }
    return step.after;
  }

  private nextStep(system: RewriteSystem, before: Term, isOutside: boolean): Omit<Step, 'condition'> | undefined {
    const line = parseLine(this.lines[this.position] ?? '');
    if (line?.key !== keyOf(before)) return undefined;
    for (const rule of system.mechanismsFor(before)) {
      const after = rule.name === line.name && isOutside === (rule.stage === 'outside') && rule.apply(before);
      if (after && after !== before) return { rule, before, after };
    }
    for (const rule of isOutside ? [] : system.rulesFor(before).filter(({ name }) => name === line.name)) {
      const match = firstMatch(rule.left, before, system.options, (way) =>
        way.ordinal === line.ordinal ? way : undefined,
      );
      if (match) return { rule, before, after: replacement(rule, match), match };
    }
    return undefined;
  }
}

/** The term that the lines lead to from `start`, or what is wrong with them. */
export function replay(system: RewriteSystem, start: Term, lines: readonly string[]): Replayed {
  const run = new Replay(lines);
  try {
    const term = run.follow(system, start, 0);
    return run.position === lines.length ? { term } : { error: `step ${run.position + 1} applies nowhere` };
  } catch (error) {
    if (error instanceof Invalid) return { error: error.message };
    throw error;
  }
}
