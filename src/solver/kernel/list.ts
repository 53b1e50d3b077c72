/** A list of safe integers. Unlike an array, it keeps its room when `length` is lowered. */
export class List {
  length = 0;

  constructor(readonly items: number[] = []) {
    this.length = items.length;
  }

  copy(): List {
    return new List(this.items.slice(0, this.length));
  }

  push(value: number): void {
    this.items[this.length++] = value;
  }
}
