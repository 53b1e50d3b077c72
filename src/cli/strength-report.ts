// The strength report for people: a row per propagator, then the stores on which one falls short.
import { placesOf } from '../api/stores.js';
import { outcomeOf, type StrengthRow } from '../api/strength.js';
import type { Definition } from '../ir/definition.js';
import { QUALITIES, type Assessment, type Quality, type Shortfall } from '../search/strength.js';
import { showStore } from './counterexample.js';
import { labelsOf } from './report.js';
import { alignColumns } from './table.js';
import { colours } from './terminal.js';

const TITLES: Record<Quality, string> = {
  domain: 'domain consistent',
  bounds: 'bounds consistent',
  idempotent: 'idempotent',
};

const CAVEAT =
  'This is a test on small stores, not a proof: `no` is certain, but a pass may fail on a store not tried.';

function cell(assessment: Assessment): string {
  const outcome = outcomeOf(assessment);
  if (outcome === 'passed') return colours.green('passed');
  return outcome === 'failed' ? colours.yellow('no') : colours.dim('untested');
}

function describeShortfall(definition: Definition, quality: Quality, { store, result, surplus }: Shortfall): string[] {
  const value = surplus && `${surplus.value} in ${placesOf(definition, store).get(surplus.variable.id)![0]}`;
  const lack: Record<Quality, string[]> = {
    domain: ['keeps', `${value}, which no solution has`],
    bounds: ['keeps', `${value}, which no solution within the bounds has`],
    idempotent: ['next pass', value ? `removes ${value.replace(' in ', ' from ')}` : 'fails'],
  };
  return alignColumns([
    ['store', showStore(definition, store, store.domains, false)],
    [quality === 'idempotent' ? 'one pass' : 'fixpoint', showStore(definition, store, result, false)],
    lack[quality],
  ]);
}

export function describeStrength(rows: readonly StrengthRow[]): string {
  const labels = labelsOf(rows);
  const table = alignColumns([
    ['propagator', ...Object.values(TITLES)].map((title) => colours.bold(title)),
    ...rows.map(({ strength }, position) => [labels[position], ...QUALITIES.map((quality) => cell(strength[quality]))]),
  ]);
  const paragraphs = rows.flatMap(({ definition, strength }, position) =>
    QUALITIES.flatMap((quality) => {
      const { shortfall } = strength[quality];
      if (!shortfall) return [];
      const heading = `${colours.bold(labels[position])}: not ${TITLES[quality]}`;
      return [[heading, ...describeShortfall(definition, quality, shortfall)].join('\n  ')];
    }),
  );
  return [table.join('\n'), ...paragraphs, CAVEAT].join('\n\n');
}
