import type { QuantifierOptions } from './formula/quantifiers.js';
import type { LemmaGroup } from './lemmas/selection.js';

/** One way to put a claim to Z3. Strategies differ in which true facts they add and in how Z3 searches. */
export interface Strategy extends QuantifierOptions {
  readonly name: string;
  readonly lemmas: readonly LemmaGroup[];
  /** Leave products to Z3's non-linear arithmetic, and not to the lemmas of `products.ts`. */
  readonly nonLinear?: boolean;
  /** Restate the claim as `inductive-form.ts` does. */
  readonly inductiveForm?: boolean;
  /** See `Aggregates`. */
  readonly sumsByValue?: boolean;
  /** Z3's parameters. `rlimit` counts work, so a limit falls at the same point in every run. */
  readonly parameters: Readonly<Record<string, number | boolean>>;
}

const BY_TRIGGERS = { auto_config: false, mbqi: false, 'qi.eager_threshold': 7, 'qi.lazy_threshold': 10 };
/** Z3's older arithmetic solver, with splits led by relevance, takes half the time on linear queries. */
const LINEAR = { ...BY_TRIGGERS, 'arith.solver': 2, case_split: 3 };
const QUICK = { ...LINEAR, rlimit: 400_000 };
const PATIENT = { ...LINEAR, rlimit: 2_000_000, 'qi.eager_threshold': 5 };
/** For lemmas whose instances give rise to further ones without end. */
const SHALLOW = { ...QUICK, 'qi.eager_threshold': 3, 'qi.lazy_threshold': 4 };
const MARKED = { marksEverywhere: true };

/** They settle nearly every claim that can be settled, so they come before a long search for a counterexample. */
const COMMON: readonly Strategy[] = [
  { name: 'plain', lemmas: [], parameters: QUICK },
  { name: 'bounded', lemmas: ['bounds'], parameters: QUICK },
  { name: 'inductive', lemmas: ['chains'], induction: 'outermost', ...MARKED, parameters: QUICK },
  { name: 'non-linear', lemmas: [], nonLinear: true, parameters: { ...BY_TRIGGERS, rlimit: 200_000 } },
  { name: 'distribution', lemmas: ['distribution'], parameters: QUICK },
  { name: 'witnesses', lemmas: [], ...MARKED, marksWitnesses: true, parameters: QUICK },
];

/** Each is for one kind of argument, and costs little. */
const SPECIAL: readonly Strategy[] = [
  { name: 'exchange', lemmas: ['exchange'], parameters: QUICK },
  { name: 'values', lemmas: ['values'], parameters: QUICK },
  { name: 'packing', lemmas: ['packing'], parameters: QUICK },
  { name: 'windows', lemmas: ['windows'], induction: 'outermost', parameters: SHALLOW },
  { name: 'window ends', lemmas: ['window ends'], ...MARKED, parameters: SHALLOW },
  { name: 'loop induction', lemmas: ['windows'], induction: 'outermost', inductiveForm: true, parameters: SHALLOW },
  { name: 'first difference', lemmas: [], induction: 'everywhere', parameters: { ...QUICK, rlimit: 1_500_000 } },
  { name: 'quotients', lemmas: ['quotients'], parameters: QUICK },
  { name: 'residues', lemmas: ['residues'], parameters: QUICK },
  {
    name: 'by value',
    lemmas: [],
    sumsByValue: true,
    parameters: { ...QUICK, rlimit: 1_000_000, 'qi.eager_threshold': 4 },
  },
  { name: 'model-based', lemmas: [], nonLinear: true, parameters: { ...BY_TRIGGERS, mbqi: true, rlimit: 500_000 } },
];

const DEAR: readonly Strategy[] = [
  { name: 'linearity', lemmas: ['linearity'], parameters: PATIENT },
  { name: 'term by term', lemmas: ['bounds', 'pairs'], induction: 'outermost', ...MARKED, parameters: PATIENT },
  { name: 'means', lemmas: ['means', 'bounds'], parameters: PATIENT },
  { name: 'counting', lemmas: ['distribution', 'bounds'], ...MARKED, parameters: PATIENT },
  {
    name: 'wide',
    lemmas: ['bounds', 'linearity'],
    nonLinear: true,
    parameters: { ...BY_TRIGGERS, mbqi: true, rlimit: 1_500_000 },
  },
];

export const STRATEGIES: readonly Strategy[] = [...COMMON, ...SPECIAL, ...DEAR];

/** How many strategies there are up to the end of the first tier, and of the second. */
export const QUICK_STRATEGIES = COMMON.length;
export const CHEAP_STRATEGIES = COMMON.length + SPECIAL.length;
