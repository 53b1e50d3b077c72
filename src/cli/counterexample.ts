// A counterexample in source syntax.
import path from 'node:path';
import { placesOf, showSample } from '../api/stores.js';
import type { Definition, Site } from '../ir/definition.js';
import type { Counterexample } from '../search/types.js';
import { SampleConstraint, Variable, type Domains, type Store, type Value } from '../semantics/store.js';
import { alignColumns } from './table.js';

/** With `fixed`, a variable is shown as `X = 1` rather than `X in {1}`. */
export function showStore({ parameters }: Definition, { values }: Store, domains: Domains, fixed: boolean): string {
  const statements = (place: string, value: Value, arity: number): string[] => {
    if (value instanceof Variable) {
      return [fixed ? `${place} = ${domains[value.id].min}` : `${place} in ${domains[value.id]}`];
    }
    if (value instanceof SampleConstraint) return [`${place} = ${showSample(value, arity, domains)}`];
    if (!Array.isArray(value)) return [`${place} = ${value}`];
    if (value.every((entry) => typeof entry !== 'object')) return [`${place} = [${value.join(', ')}]`];
    return value.flatMap((entry, index) => statements(`${place}[${index}]`, entry, arity));
  };
  const all = parameters.flatMap(({ name, signature }) => statements(name, values.get(name)!, signature?.length ?? 0));
  return all.map((statement) => `${statement};`).join(' ');
}

/** A bundled file's path is absolute; within the working folder, the short form is easier to read. */
function shortPath(file: string): string {
  const relative = path.relative('.', file);
  return path.isAbsolute(file) && !relative.startsWith('..') ? relative : file;
}

function showSite({ file, line, text }: Site, definition: Definition): string {
  return `${file === definition.file ? file : shortPath(file)}:${line}: ${text}`;
}

/** The instruction, and each `post` that leads to it. */
function siteRows(site: Site | undefined, definition: Definition): string[][] {
  const rows: string[][] = [];
  for (let step = site; step; step = step.caller)
    rows.push([step === site ? 'at' : 'posted at', showSite(step, definition)]);
  return rows;
}

export function describeCounterexample(definition: Definition, counterexample: Counterexample): string[] {
  const { store, solution, stronger, description, site, removed } = counterexample;
  const places = placesOf(definition, store);
  const shared = [...places.values()].filter((group) => group.length > 1);
  const rows = [
    ['store', showStore(definition, store, store.domains, false) || '(no parameters)'],
    ...shared.map((group) => ['where', `${group.join(' and ')} are the same variable`]),
    ...(solution ? [['solution', showStore(definition, store, solution, true)]] : []),
    ...(stronger ? [['stronger', showStore(definition, store, stronger, false)]] : []),
    ...siteRows(site, definition),
    ...(removed ? [['removes', `${removed.value} from ${places.get(removed.variable.id)![0]}`]] : []),
  ];
  return [
    `${description.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1))}.`,
    ...alignColumns(rows),
  ];
}
