import path from 'node:path';
import type { Op } from '../ir/operators.js';
import type { Term } from '../ir/term.js';

/** Each family's bundled rules are in the folder of its name under `rules/`. */
export const FAMILIES = [
  'simplification',
  'monotonicity',
  'entailment',
  'guards',
  'acceptance',
  'transformation',
  'optimisation',
] as const;

export type Family = (typeof FAMILIES)[number];

/** What a transformation is asked to do with a variable. A rule has to hold whatever they say. */
export const REQUESTS: readonly Op[] = ['byBounds', 'byValue', 'grounded'];

const JUDGEMENTS: Partial<Record<Family, readonly Op[]>> = {
  monotonicity: [
    ...(['monotonic', 'antimonotonic', 'increasing', 'decreasing'] as const),
    ...(['growing', 'shrinking', 'fixed', 'monotonicInstr', 'atLeast', 'atMost'] as const),
  ],
  entailment: ['entailed', 'satisfiable', 'lower', 'upper', 'values', 'inner', 'outer'],
  guards: ['guarded', 'surely', 'possibly', 'least', 'most', 'narrowest', 'widest', 'ready', 'defined', 'check'],
  acceptance: ['accepts'],
};

/** Their rules look like simplification rules, so only the folder tells them apart. */
const NAMED_BY_FOLDER: readonly Family[] = ['acceptance', 'transformation', 'optimisation'];

/** The family whose rules rewrite this judgement. */
export function familyOfHead(head: Op): Family | undefined {
  return FAMILIES.find((family) => JUDGEMENTS[family]?.includes(head));
}

export function familyOf(rule: { readonly file: string; readonly left: Term }): Family {
  const folder = path.basename(path.dirname(path.resolve(rule.file)));
  return NAMED_BY_FOLDER.find((family) => family === folder) ?? familyOfHead(rule.left.op) ?? 'simplification';
}
