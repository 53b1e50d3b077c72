// Changes one token of a propagator, as a slip of the hand or of the mind would.
import { readdirSync, readFileSync } from 'node:fs';
import { loadSource } from '../../dist/elaborate/load.js';
import { bundled } from '../../dist/support/paths.js';

const TOKEN = /\/\/.*|[A-Za-z_]\w*|\d+|\.\.|:=|[<>!]=|\S/g;

/** Any token of a group may take the place of another. */
const GROUPS = [
  ['min', 'max', 'val'],
  ['sum', 'min', 'max'],
  ['inf', 'sup'],
  ['+', '-', '*'],
  ['/', 'mod', '*'],
  ['<', '<=', '>', '>=', '=', '!='],
  ['and', 'or'],
  ['not', ''],
  ['union', 'inter', 'minus'],
  ['univ', 'emptyset'],
  ['floordiv', 'ceildiv'],
  ['entailed', 'satisfiable'],
  ['EQ', 'NEQ', 'LEQ', 'LT', 'GEQ', 'GT'],
];

function replacements(token, names) {
  if (/^\d+$/.test(token)) return [String(Number(token) + 1), String(Number(token) - 1)];
  const isVariable = (name) => /^[A-Z]/.test(name);
  const others = names.has(token)
    ? [...names].filter((name) => isVariable(name) === isVariable(token))
    : GROUPS.filter((group) => group.includes(token)).flat();
  return [...new Set(others)].filter((other) => other !== token);
}

/** The tokens between the braces of each propagator. */
function propagatorTokens(source) {
  const bodies = [];
  let depth = 0;
  let body;
  for (const token of source.matchAll(TOKEN)) {
    if (token[0] === 'propagator') bodies.push((body = []));
    if (token[0] === '}' && --depth === 1) body = undefined;
    if (depth > 1) body?.push(token);
    if (token[0] === '{') depth++;
  }
  return bodies;
}

/** Every one-token change to a propagator of a source with one def. Some of them are not well typed. */
export function mutationsOf(source) {
  const declarations = source.matchAll(/\b(?:v?int|bool|set|cstr)(?:\[\])? (\w+)|[({](\w+) in /g);
  const names = new Set([...declarations].map((match) => match[1] ?? match[2]));
  return propagatorTokens(source).flatMap((tokens, position) =>
    tokens.flatMap(({ 0: token, index }) =>
      replacements(token, names).map((other) => ({
        source: source.slice(0, index) + other + source.slice(index + token.length),
        position,
        change: `line ${source.slice(0, index).split('\n').length}: ${token} becomes ${other || 'nothing'}`,
      })),
    ),
  );
}

/** The mutation with its def and its propagator, or `undefined` if it does not load. */
export function loaded(mutation) {
  const [definition] = loadSource(mutation.source, 'mutant.idx').definitions;
  return definition && { ...mutation, definition, propagator: definition.propagators[mutation.position] };
}

/** The text of each def of the corpus. What it calls is found in the bundled corpus. */
export function corpusSources() {
  const files = readdirSync(bundled('corpus')).filter((name) => name.endsWith('.idx'));
  return files.sort().flatMap((name) => readFileSync(bundled('corpus', name), 'utf8').match(/^def [^]*?^}/gm));
}

/** That many different mutants of the sources, all of which load. Each source is as likely as any other. */
export function sampleMutants(sources, count, random) {
  const pools = sources.map(mutationsOf);
  const mutants = [];
  while (mutants.length < count && pools.some((pool) => pool.length > 0)) {
    const pool = random.pick(pools);
    const mutant = pool.length > 0 && loaded(pool.splice(random.between(0, pool.length - 1), 1)[0]);
    if (mutant) mutants.push(mutant);
  }
  return mutants;
}
