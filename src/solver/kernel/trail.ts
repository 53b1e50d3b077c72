export interface Restorable {
  /** Undoes a change, from the two numbers that were recorded with it. */
  restore(first: number, second: number): void;
}

/** The changes to undo on backtracking, apart from the two most frequent kinds: see `Store` and `Scheduler`. */
export class Trail {
  /** The number of open choices. */
  level = 0;
  length = 0;
  private readonly owners: Restorable[] = [];
  private readonly numbers: number[] = [];

  record(owner: Restorable, first: number, second: number): void {
    if (this.level === 0) return;
    const position = this.length++;
    this.owners[position] = owner;
    this.numbers[2 * position] = first;
    this.numbers[2 * position + 1] = second;
  }

  undo(length: number): void {
    const { owners, numbers } = this;
    for (let position = this.length - 1; position >= length; position--) {
      owners[position].restore(numbers[2 * position], numbers[2 * position + 1]);
    }
    this.length = length;
  }
}

/** A number of a propagator's own that gets its earlier value back on backtracking. */
export class Cell implements Restorable {
  value = 0;
  private savedAt = 0;

  constructor(
    private readonly trail: Trail,
    value: number,
  ) {
    this.value = value;
  }

  set(value: number): void {
    if (value === this.value) return;
    if (this.savedAt !== this.trail.level) {
      this.trail.record(this, this.value, this.savedAt);
      this.savedAt = this.trail.level;
    }
    this.value = value;
  }

  restore(value: number, savedAt: number): void {
    this.value = value;
    this.savedAt = savedAt | 0;
  }
}
