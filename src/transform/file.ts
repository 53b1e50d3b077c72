import { loadSource } from '../elaborate/load.js';
import type { Definition } from '../ir/definition.js';
import type { Prover } from '../prove/prover.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';
import { printDefinition } from '../syntax/printer.js';
import { variableNames, type Request } from './request.js';
import { transform } from './transform.js';
import { wrapLines } from './wrap.js';

/** The defs that have all the variables to ground, and one of those that the level is for. */
function concerned(definitions: readonly Definition[], { only, ground }: Request): Definition[] {
  const known = new Set(definitions.flatMap(variableNames));
  const unknown = [...ground, ...(only ?? [])].find((name) => !known.has(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, known) ?? `the variables are ${[...known].join(', ') || 'none'}`;
    throw new InputError(`no def has a variable or an array of variables called \`${unknown}\`: ${hint}`);
  }
  const chosen = definitions.filter((definition) => {
    const has = (name: string): boolean => variableNames(definition).includes(name);
    return ground.every(has) && (only?.some(has) ?? true);
  });
  if (chosen.length === 0) throw new InputError('no def has all of the named variables');
  return chosen;
}

/** Grounding can give two overloads the same parameter types. */
function withDistinctNames(definitions: readonly Definition[]): Definition[] {
  const taken = new Set<string>();
  return definitions.map((definition) => {
    const types = definition.parameters.map(({ type }) => type).join();
    let { name } = definition;
    for (let copy = 2; taken.has(`${name} ${types}`); copy++) name = `${definition.name}_${copy}`;
    taken.add(`${name} ${types}`);
    return { ...definition, name };
  });
}

/** The text of an `.idx` file with the transformed form of each def that the request concerns. */
export async function transformAll(
  definitions: readonly Definition[],
  request: Request,
  prover: Prover,
): Promise<string> {
  const transformed: Definition[] = [];
  for (const definition of concerned(definitions, request)) {
    transformed.push(await transform(definition, request, prover));
  }
  const text = withDistinctNames(transformed).map(printDefinition).map(wrapLines).join('\n');
  const [problem] = loadSource(text, 'transformed.idx').diagnostics;
  if (problem) throw new InputError(`the result cannot be written in the language: ${problem.message}`);
  return text;
}
