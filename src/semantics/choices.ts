import type { IntSet } from './int-set.js';

interface Choice {
  readonly key: number | string;
  readonly rest: Iterator<bigint>;
  value: bigint;
}

/** Walks through every way of choosing values, but only for the unknowns that an evaluation really asks for. */
export class Choices {
  private readonly made: Choice[] = [];

  choose(key: number | string, among: () => IntSet): bigint {
    let choice = this.made.find((earlier) => earlier.key === key);
    if (!choice) {
      const rest = among().values();
      choice = { key, rest, value: rest.next().value };
      this.made.push(choice);
    }
    return choice.value;
  }

  /** Moves to the next combination; false when there is none. */
  advance(): boolean {
    for (let last = this.made.at(-1); last; last = this.made.at(-1)) {
      const next = last.rest.next();
      if (!next.done) {
        last.value = next.value;
        return true;
      }
      this.made.pop();
    }
    return false;
  }
}
