import { MAX_VALUE, type IntVar, type Model } from '../solver/index.js';
import { checkProgram, predicateOf } from './check.js';
import { fault, quoted } from './fault.js';
import { Poster, type Cell, type NativeSolver } from './native.js';
import type { Argument } from './predicates/predicate.js';
import { isArray, isKind, LONG_ARRAY } from './program.js';
import type { Constraint, IntegerSet, Operand, Program, Range, Value, Variable } from './program.js';

const ALL_VALUES: readonly Range[] = [[-MAX_VALUE, MAX_VALUE]];

/** How often the constraints that might overflow are tried again, after the others have narrowed the domains. */
const RETRIES = 4;

interface Refusal {
  readonly constraint: Constraint;
  readonly reason: string;
}

/** A program as a model of the native solver. The constructor throws a `FlatZincError` if it cannot be one. */
export class Instance {
  private readonly poster: Poster;
  private readonly variables: IntVar[];
  private readonly converted = new Map<Value, Argument>();

  constructor(program: Program, solver: NativeSolver) {
    checkProgram(program);
    this.poster = new Poster(solver);
    this.variables = new Array<IntVar>(program.variables.length);
    const constraints = program.constraints.filter((constraint) => !this.mergeBoolean(constraint));
    for (const variable of program.variables) this.variables[variable.position] ??= this.newVariable(variable);
    this.postAll(constraints);
  }

  get model(): Model {
    return this.poster.model;
  }

  variable({ position }: Variable): IntVar {
    return this.variables[position];
  }

  cell(operand: Operand): Cell {
    return typeof operand === 'object' ? this.variable(operand) : Number(operand);
  }

  private newVariable({ type, domain }: Variable): IntVar {
    if (type === 'bool') return this.model.boolVar();
    const ranges = domain ? clipped(domain) : ALL_VALUES;
    return ranges.length === 1 ? this.model.intVar(...ranges[0]) : this.model.intVar(ranges);
  }

  /** A boolean is 0 or 1 already, so `bool2int` can often be one variable under two names. */
  private mergeBoolean({ name, args: [boolean, integer] }: Constraint): boolean {
    if (name !== 'bool2int' || !isKind(boolean, 'variable') || !isKind(integer, 'variable')) return false;
    const admitsBoth = integer.domain?.ranges.some(([low, high]) => low <= 0 && high >= 1) ?? true;
    if (!admitsBoth || this.variables[integer.position]) return false;
    this.variables[integer.position] = this.variables[boolean.position] ??= this.newVariable(boolean);
    return true;
  }

  private postAll(constraints: readonly Constraint[]): void {
    let refusals = constraints.flatMap((constraint) => this.tryToPost(constraint, false) ?? []);
    for (const wide of [false, true]) {
      for (let round = 0; round < RETRIES; round++) {
        refusals = refusals.flatMap(({ constraint }) => this.tryToPost(constraint, wide) ?? []);
      }
    }
    if (refusals.length === 0) return;
    const [{ constraint, reason }] = refusals;
    throw fault(constraint.offset, `${quoted(constraint.name)} cannot be posted: ${reason}`);
  }

  private tryToPost(constraint: Constraint, wide: boolean): Refusal | undefined {
    const { post, postWide = post } = predicateOf(constraint)!;
    try {
      (wide ? postWide : post)(this.poster, constraint.args.map((arg) => this.argument(arg)), constraint);
      return undefined;
    } catch (error) {
      if (error instanceof RangeError) return { constraint, reason: error.message };
      throw error;
    }
  }

  private argument(value: Value): Argument {
    if (isKind(value, 'set')) return clipped(value);
    if (!isArray(value)) return this.cell(value as Operand);
    const cells = this.converted.get(value) ?? value.map((entry) => this.cell(entry as Operand));
    if (value.length >= LONG_ARRAY) this.converted.set(value, Object.freeze(cells));
    return cells;
  }
}

/** The members that a variable can take. */
function clipped({ ranges }: IntegerSet): Range[] {
  const within = ranges.map(([low, high]): Range => [Math.max(low, -MAX_VALUE), Math.min(high, MAX_VALUE)]);
  return within.filter(([low, high]) => low <= high);
}
