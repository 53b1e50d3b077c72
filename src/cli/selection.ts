import { loadFile } from '../elaborate/load.js';
import type { Definition } from '../ir/definition.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';
import { SourceError } from '../syntax/diagnostics.js';

/** The file's defs; or those called `NAME`; or, for `NAME.propagator`, those with that propagator alone. */
export function definitionsNamed(file: string, name: string | undefined): Definition[] {
  const { definitions, diagnostics } = loadFile(file);
  if (diagnostics.length > 0) throw new SourceError(diagnostics);
  if (definitions.length === 0) throw new InputError(`there is no def in ${file}`);
  if (name === undefined) return definitions;

  const chosen = definitions.flatMap((definition) => {
    if (definition.name === name) return [definition];
    const propagators = definition.propagators.filter((propagator) => `${definition.name}.${propagator.name}` === name);
    return propagators.length > 0 ? [{ ...definition, propagators }] : [];
  });
  if (chosen.length > 0) return chosen;
  const labels = definitions.flatMap((definition) =>
    definition.propagators.map((propagator) => `${definition.name}.${propagator.name}`),
  );
  const hint = didYouMean(name, [...definitions.map((definition) => definition.name), ...labels]);
  throw new InputError(`there is no \`${name}\` in ${file}: ${hint ?? `it has ${[...new Set(labels)].join(', ')}`}`);
}
