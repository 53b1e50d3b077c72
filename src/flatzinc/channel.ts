// What the command's thread and the solver's thread share.
import type { Diagnostic } from '../syntax/diagnostics.js';
import type { Flags, Outcome } from './search.js';

export interface Job {
  readonly file: string;
  readonly flags: Flags;
  readonly memory: SharedArrayBuffer;
}

export type Message =
  | { readonly kind: 'solution'; readonly text: string; readonly provisional: boolean }
  | { readonly kind: 'warning'; readonly text: string }
  | { readonly kind: 'refused'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'done'; readonly outcome: Outcome };

const STOP = 0;
const UNWRITTEN = 1;

/** The characters of output by which the search may be ahead of a slow reader. */
const BACKLOG = 1 << 18;

/** Signals in shared memory, which reach a thread that is too busy to take messages. */
export class Control {
  private readonly cells: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) {
    this.cells = new Int32Array(memory);
  }

  get aborted(): boolean {
    return Atomics.load(this.cells, STOP) === 1;
  }

  abort(): void {
    Atomics.store(this.cells, STOP, 1);
  }

  /** Blocks the solver's thread while too much of its output is unwritten. */
  sent(characters: number): void {
    let unwritten = Atomics.add(this.cells, UNWRITTEN, characters) + characters;
    while (unwritten > BACKLOG) {
      Atomics.wait(this.cells, UNWRITTEN, unwritten);
      unwritten = Atomics.load(this.cells, UNWRITTEN);
    }
  }

  written(characters: number): void {
    Atomics.sub(this.cells, UNWRITTEN, characters);
    Atomics.notify(this.cells, UNWRITTEN);
  }
}
