// A derivation as lines of text: `rule key: before => after`. The key is a hash of the rewritten subterm, which
// finds it again. The steps of a side condition follow their step, indented and without the terms.
import type { Term } from '../ir/term.js';
import { printTerm } from '../syntax/printer.js';
import { fill } from './bindings.js';
import type { Derivation, Step } from './derivation.js';
import { isMechanism } from './system.js';

const TERM_WIDTH = 60;

export function keyOf(term: Term): string {
  return term.hash.toString(36);
}

/** A step's two sides, without the operands of a longer chain that it left alone. */
export function changedPart({ rule, match, before, after }: Omit<Step, 'condition'>): [Term, Term] {
  if (isMechanism(rule) || !match || match.rest.length === 0) return [before, after];
  return [fill(rule.left, match.bindings), fill(rule.right, match.bindings)];
}

function abridged(term: Term): string {
  const text = printTerm(term);
  return text.length > TERM_WIDTH ? `${text.slice(0, TERM_WIDTH - 4)} ...` : text;
}

export function lineFor(step: Omit<Step, 'condition'>, depth: number): string {
  const ordinal = step.match && step.match.ordinal > 1 ? `/${step.match.ordinal}` : '';
  const head = `${step.rule.name}${ordinal} ${keyOf(step.before)}`;
  return depth > 0 ? `${'  '.repeat(depth)}${head}` : `${head}: ${changedPart(step).map(abridged).join(' => ')}`;
}

export function parseLine(line: string): { name: string; ordinal: number; key: string } | undefined {
  const parts = /^ *([^\s/]+)(?:\/(\d+))? (\w+)/.exec(line);
  return parts ? { name: parts[1], ordinal: Number(parts[2] ?? 1), key: parts[3] } : undefined;
}

/** A derivation that reached no fixpoint changed nothing, so it has no lines. */
export function record({ steps, ending }: Derivation): string[] {
  const lines: string[] = [];
  const seen = new Set<Step>();
  const write = (step: Step, depth: number): void => {
    if (seen.has(step)) return;
    seen.add(step);
    lines.push(lineFor(step, depth));
    for (const premise of step.condition.flat()) write(premise, depth + 1);
  };
  if (ending.kind === 'fixpoint') steps.forEach((step) => write(step, 0));
  return lines;
}
