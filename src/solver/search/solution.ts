import { mismatch } from '../arguments.js';
import type { IntVar } from '../int-var.js';
import type { Store } from '../kernel/store.js';
import { Variable } from '../kernel/variable.js';

/** A value for every variable. It stays as it is when the search goes on. */
export interface Solution {
  value(variable: IntVar | number): number;
  values(variables: readonly (IntVar | number)[]): number[];
}

export class Snapshot implements Solution {
  readonly #store: Store;
  readonly #values: readonly number[];

  constructor(store: Store) {
    this.#store = store;
    this.#values = store.variables.map((variable) => variable.min);
  }

  value(variable: IntVar | number): number {
    if (typeof variable === 'number') return variable;
    if (!(variable instanceof Variable)) throw mismatch('What is read from a solution', 'a variable', variable);
    if (variable.store !== this.#store || variable.index >= this.#values.length) {
      throw new RangeError('The variable was not in the model when this solution was found.');
    }
    return this.#values[variable.index];
  }

  values(variables: readonly (IntVar | number)[]): number[] {
    if (!Array.isArray(variables)) throw mismatch('The argument of values', 'an array', variables);
    return variables.map((variable) => this.value(variable));
  }

  /** What `console.log` shows under Node: all values, in the order in which the variables were made. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return { values: this.#values };
  }
}
