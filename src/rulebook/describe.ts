// Rules and steps in words, for people.
import path from 'node:path';
import { SKIP, TRUE, type Term } from '../ir/term.js';
import type { Step } from '../rewrite/derivation.js';
import { changedPart } from '../rewrite/record.js';
import { isMechanism, type Mechanism, type Rule } from '../rewrite/system.js';
import { bundled } from '../support/paths.js';
import { printTerm } from '../syntax/printer.js';

/** A bundled file as `rules/...`, and any other as it was given. */
export function shortPath(file: string): string {
  return file.startsWith(bundled('rules') + path.sep) ? path.relative(bundled(), file) : file;
}

export function placeOf(rule: Rule | Mechanism): string {
  return isMechanism(rule) ? 'built in' : `${shortPath(rule.file)}:${rule.line}`;
}

function printSide(side: Term): string {
  const needsBraces = side.type === 'instr' && side.op !== 'pattern' && side !== SKIP;
  return needsBraces ? `do { ${printTerm(side)} }` : printTerm(side);
}

export function printRule({ left, right, condition }: Rule): string {
  const [before, after] = [left, right].map(printSide);
  return `${before} => ${after}${condition === TRUE ? '' : ` when ${printTerm(condition)}`}`;
}

/** Numbered steps, each with its rule and the rule's place. With `conditions`, their steps follow, indented. */
export function describeSteps(steps: readonly Step[], conditions = false, prefix = ''): string[] {
  return steps.flatMap((step, position) => {
    const number = `${prefix}${position + 1}.`;
    const [before, after] = changedPart(step).map(printTerm);
    const premises = conditions ? describeSteps(step.condition.flat(), true, number) : [];
    return [
      `${number} ${step.rule.name} (${placeOf(step.rule)})`,
      ...[`   ${before}`, `=> ${after}`, ...premises].map((line) => `    ${line}`),
    ];
  });
}
