import { IntStack } from './int-stack.js';
import { Propagation, Scheduler } from './scheduler.js';
import { Trail } from './trail.js';
import { Variable } from './variable.js';

const SAVED_FIELDS = 5;
const MARKS = 3;

/** The variables and propagators of one model, and the means to return to an earlier state of them. */
export class Store {
  readonly variables: Variable[] = [];
  readonly scheduler = new Scheduler();
  readonly trail = new Trail();
  /** The model has failed before any choice, so for good. */
  failed = false;
  /** Goes up with every `reset`, so that a suspended search can tell that its state is gone. */
  resets = 0;
  /** Earlier states of variables, at most one for each variable and level. */
  private readonly saved = new IntStack();
  /** For each level, the lengths of the three trails when it was opened. */
  private readonly marks = new IntStack();
  private readonly constants = new Map<number, Variable>();

  newVariable(min: number, max: number): Variable {
    const variable = new Variable(this, this.variables.length, min, max);
    this.variables.push(variable);
    return variable;
  }

  constant(value: number): Variable {
    let variable = this.constants.get(value);
    if (variable === undefined) {
      variable = this.newVariable(value, value);
      this.constants.set(value, variable);
    }
    return variable;
  }

  /** Runs at most `budget` propagators. */
  propagate(budget: number): Propagation {
    if (this.failed) return Propagation.Failed;
    const result = this.scheduler.run(budget);
    if (result === Propagation.Failed && this.trail.level === 0) this.failed = true;
    return result;
  }

  save(variable: Variable): void {
    const position = this.saved.extend(SAVED_FIELDS);
    const { items } = this.saved;
    items[position] = variable.index;
    items[position + 1] = variable.min;
    items[position + 2] = variable.max;
    items[position + 3] = variable.holes;
    items[position + 4] = variable.savedAt;
    variable.savedAt = this.trail.level;
  }

  /** Opens a level. The store must be at a fixpoint. */
  push(): void {
    if (this.trail.level === 0) for (const variable of this.variables) variable.rebase();
    const position = this.marks.extend(MARKS);
    const { items } = this.marks;
    items[position] = this.saved.length;
    items[position + 1] = this.trail.length;
    items[position + 2] = this.scheduler.retired.length;
    this.trail.level++;
  }

  /** Returns to the state of the last `push`. */
  pop(): void {
    this.scheduler.undo(this.marks.pop());
    this.trail.undo(this.marks.pop());
    this.restoreVariables(this.marks.pop());
    this.trail.level--;
  }

  /** Takes back every choice, which ends any search that is under way. */
  reset(): void {
    while (this.trail.level > 0) this.pop();
    this.resets++;
  }

  private restoreVariables(length: number): void {
    const { items } = this.saved;
    for (let position = this.saved.length - SAVED_FIELDS; position >= length; position -= SAVED_FIELDS) {
      const variable = this.variables[items[position]];
      variable.min = items[position + 1];
      variable.max = items[position + 2];
      variable.holes = items[position + 3];
      variable.savedAt = items[position + 4];
    }
    this.saved.length = length;
  }
}
