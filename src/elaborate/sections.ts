// The parts of a def, and the rules on which of them it may have.
import type { Def, Expression, PropagatorSection } from '../syntax/ast.js';
import type { Source } from '../syntax/source.js';
import { checkDistinct } from './context.js';

export function formulaOf(def: Def, kind: 'requires' | 'checker'): Expression | undefined {
  const section = def.sections.find((candidate) => candidate.kind === kind);
  return section && 'formula' in section ? section.formula : undefined;
}

export function propagatorsOf(def: Def): PropagatorSection[] {
  return def.sections.filter((section) => section.kind === 'propagator');
}

export function checkSections(source: Source, def: Def): void {
  const { name } = def.name;
  for (const kind of ['requires', 'checker']) {
    const [, second] = def.sections.filter((section) => section.kind === kind);
    if (second) throw source.error(second.at, `\`${name}\` has a \`${kind}\` already`, 'join the two with `and`');
  }
  const requires = def.sections.find((section) => section.kind === 'requires');
  if (requires && requires !== def.sections[0]) throw source.error(requires.at, '`requires` comes first in a def');
  const propagators = propagatorsOf(def);
  if (propagators.length === 0) throw source.error(def.name.at, `\`${name}\` has no propagator`);
  const names = propagators.flatMap((propagator) => propagator.name ?? []);
  checkDistinct(source, names);
}
