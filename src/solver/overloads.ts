import { describe, isIterable } from './arguments.js';
import { Variable } from './kernel/variable.js';
import type { ParameterType, PropagatorClass } from './runtime.js';

/** How well an argument suits a parameter: 0 exactly, 1 with integers for variables, `Infinity` not at all. */
function distance(type: ParameterType, value: unknown): number {
  if (type === 'vint') return value instanceof Variable ? 0 : 1 + distance('int', value);
  if (type === 'int') return typeof value === 'number' ? 0 : Infinity;
  if (type === 'bool') return typeof value === 'boolean' ? 0 : Infinity;
  if (type === 'set') return isIterable(value) && !(Array.isArray(value) && value.some(isNoSetEntry)) ? 0 : Infinity;
  if (!Array.isArray(value)) return Infinity;
  const entryType = type.slice(0, -2) as ParameterType;
  return value.reduce((worst: number, entry) => Math.max(worst, distance(entryType, entry)), 0);
}

function isNoSetEntry(entry: unknown): boolean {
  return typeof entry !== 'number' && !Array.isArray(entry);
}

export function signature(name: string, { parameters }: PropagatorClass): string {
  return `${name}(${parameters.map((parameter) => parameter.join(' ')).join(', ')})`;
}

/** The overload that needs the fewest integers turned into variables; of equals, the first. */
export function resolve(name: string, overloads: readonly PropagatorClass[], args: unknown[]): PropagatorClass {
  const candidates = overloads.filter(({ parameters }) => parameters.length === args.length);
  // Converting its arguments will say more exactly what is wrong with them.
  if (candidates.length === 1) return candidates[0];

  let best: PropagatorClass | undefined;
  let shortest = Infinity;
  for (const candidate of candidates) {
    const total = candidate.parameters.reduce((sum, [type], i) => sum + distance(type, args[i]), 0);
    if (total < shortest) [best, shortest] = [candidate, total];
  }
  if (best !== undefined) return best;
  const expected = overloads.map((overload) => signature(name, overload)).join(' or ');
  throw new TypeError(`Expected ${expected}, but after the model came (${args.map(describe).join(', ')}).`);
}
