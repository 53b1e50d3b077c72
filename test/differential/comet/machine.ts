// What Comet text runs on. Wherever Comet's behaviour is not known, it throws.

type Range = readonly [low: number, high: number];

export class AssertionFailed extends Error {}

function unknown(behaviour: string): never {
  throw new Error(`it is not known what Comet does with ${behaviour}`);
}

export class CometArray<T> {
  constructor(
    private readonly low: number,
    private readonly entries: T[],
  ) {}

  getLow(): number {
    return this.low;
  }

  getHigh(): number {
    return this.low + this.entries.length - 1;
  }

  getSize(): number {
    return this.entries.length;
  }

  getRange(): Range {
    return [this.low, this.getHigh()];
  }

  get(index: number): T {
    return this.entries[index - this.low] ?? unknown(`index ${index} of an array over ${this.getRange().join('..')}`);
  }

  put(index: number, value: T): void {
    this.get(index);
    this.entries[index - this.low] = value;
  }
}

export class CometSet {
  constructor(private readonly values: readonly number[]) {}

  getSize(): number {
    return this.values.length;
  }

  contains(value: number): boolean {
    return this.values.includes(value);
  }

  aggregate(combine: (...values: number[]) => number, body: (value: number) => number): number {
    return this.values.length > 0 ? combine(...this.values.map(body)) : unknown('an aggregate over nothing');
  }
}

export class Machine {
  /** How many more turns loops may take. Running out shows a walk through a wide domain. */
  fuel = Infinity;
  private lastLine = '';

  int(value: number): number {
    return (value | 0) === value ? value | 0 : unknown(`${value}, which does not fit 32 bits`);
  }

  abs(value: number): number {
    return this.int(Math.abs(value));
  }

  divide(dividend: number, divisor: number): number {
    return (dividend - this.remainder(dividend, divisor)) / divisor;
  }

  remainder(dividend: number, divisor: number): number {
    return dividend >= 0 && divisor > 0 ? dividend % divisor : unknown(`${dividend} divided by ${divisor}`);
  }

  filledArray<T>([low, high]: Range, value: T): CometArray<T> {
    return low <= high ? new CometArray(low, Array(high - low + 1).fill(value)) : unknown('an empty local array');
  }

  unchanged(before: Range, now: Range): void {
    if (before[0] !== now[0] || before[1] !== now[1]) unknown('a range that changes during its loop');
  }

  tick(): void {
    if (--this.fuel < 0) throw new Error('the loops took too many turns');
  }

  print(line: string): void {
    this.lastLine = line;
  }

  assert(condition: boolean): void {
    if (!condition) throw new AssertionFailed(this.lastLine);
  }
}
