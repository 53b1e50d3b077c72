// How a propagator was proved, or how far the proof got.
import { entailmentTest, satisfiabilityTest, type Derived } from '../derive/entailment.js';
import { guardInstruction } from '../derive/guards.js';
import { plain } from '../ir/annotations.js';
import type { Propagator } from '../ir/definition.js';
import type { Attempt, Result, Rewriting } from '../prove/verdict.js';
import { describeEnding } from '../rewrite/derivation.js';
import { acceptanceClaim } from '../rulebook/acceptance.js';
import type { Rulebook } from '../rulebook/book.js';
import { describeSteps } from '../rulebook/describe.js';
import type { Family } from '../rulebook/families.js';
import { printInstructions, printSignature, printTerm } from '../syntax/printer.js';
import { colours } from './terminal.js';

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function section(title: string, lines: readonly string[]): string[] {
  return ['', colours.bold(title), ...indented(lines)];
}

function outcomeOf({ outcome, residue }: Attempt): string {
  if (outcome === 'rules') return 'settled by the rules';
  const formula = printTerm(residue);
  return outcome === 'smt' ? `left to Z3, which found no model of: ${formula}` : `left open: ${formula}`;
}

class Explainer {
  constructor(
    private readonly rulebook: Rulebook,
    private readonly conditions: boolean,
  ) {}

  derived(title: string, { term, steps }: Derived): string[] {
    const shown = term.type === 'instr' ? printInstructions(plain(term)) : [printTerm(term)];
    return section(title, [...shown, ...indented(describeSteps(steps, this.conditions))]);
  }

  attempt(attempt: Attempt): string[] {
    const { property, claim, site, rewritings, used, outcome } = attempt;
    const place = site ? `, line ${site.line}, \`${site.text}\`` : '';
    const aside = outcome !== 'open' && !used ? ' (no verdict rests on it)' : '';
    const steps = rewritings.flatMap((rewriting) => this.rewriting(rewriting));
    return section(`${property}${place}: ${claim}`, [...steps, `${outcomeOf(attempt)}${aside}`]);
  }

  private rewriting({ family, start, result }: Rewriting): string[] {
    if (family === 'simplification' && start === result && result.op === 'false') return [];
    const { steps, ending } = this.rulebook.rewrite(family as Family, start);
    const isDenial = family === 'simplification';
    return [
      `${isDenial ? 'to be brought to false' : `by the ${family} rules`}: ${printTerm(start)}`,
      ...indented(describeSteps(steps, this.conditions)),
      ...(ending.kind === 'fixpoint' ? [] : [describeEnding(ending)]),
      ...(isDenial ? [] : [`which gives: ${printTerm(result)}`]),
    ];
  }
}

/** `written` is the propagator before its guards went in. */
export function explanation(written: Propagator, result: Result, rulebook: Rulebook, conditions = false): string[] {
  const { definition, body, name, line } = result.propagator;
  const { checker, requires } = definition;
  const explainer = new Explainer(rulebook, conditions);
  const guarding = guardInstruction(plain(written.body), rulebook, requires);
  return [
    colours.bold(`${printSignature(definition)}, propagator ${name} (${definition.file}:${line})`),
    ...explainer.derived('guarded propagator', { term: body, steps: guarding.steps }),
    ...explainer.derived('C(P)', rulebook.rewrite('acceptance', acceptanceClaim(body))),
    ...(checker ? section('checker', [printTerm(plain(checker))]) : []),
    ...(checker ? explainer.derived('entailment test', entailmentTest(checker, rulebook)) : []),
    ...(checker ? explainer.derived('satisfiability test', satisfiabilityTest(checker, rulebook)) : []),
    ...result.attempts.flatMap((attempt) => explainer.attempt(attempt)),
  ];
}
