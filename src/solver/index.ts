// The modelling API. `idxprove/solver` is this, plus the post functions that the build generates from the corpus.
export { OverflowError, RequiresError } from './errors.js';
export { type IntVar, MAX_VALUE, type SetLike } from './int-var.js';
export { Model } from './model.js';
export type { Branching, SearchOptions } from './search/options.js';
export type { ValueOrder, VariableOrder } from './search/orders.js';
export type { Search, SearchStatus, Statistics } from './search/search.js';
export type { Solution } from './search/solution.js';
