import type { Located } from '../syntax/ast.js';
import type { Diagnostic } from '../syntax/diagnostics.js';
import { describeLimit, LIMITS } from '../syntax/limits.js';
import { TOO_DEEP } from '../syntax/parser.js';
import type { Source } from '../syntax/source.js';

export const CHAIN_HINT = 'each operator of a chain such as `a + b + c` is a level, as is each inlined call';

/** Unlike a `SourceError`, this is the fault of the outermost def, and not of the callee in which it shows. */
export class BudgetError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Bounds the stack and the time that elaborating one file takes, however its defs call each other. */
export class Budget {
  /** How many constructs are open. */
  depth = 0;
  private spent = 0;

  get exhausted(): boolean {
    return this.spent > LIMITS.fileSize;
  }

  spend(source: Source, node: Located, nodes: number): void {
    this.spent += nodes;
    if (!this.exhausted) return;
    const message = `after inlining, the file is larger than the limit of ${describeLimit(LIMITS.fileSize)} nodes`;
    throw new BudgetError(source.diagnostic(node.at, message));
  }

  descend<Result>(source: Source, node: Located, work: () => Result): Result {
    this.spend(source, node, 1);
    if (this.depth >= LIMITS.depth) throw new BudgetError(source.diagnostic(node.at, TOO_DEEP, CHAIN_HINT));
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
