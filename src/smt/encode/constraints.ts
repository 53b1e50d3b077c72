// The `cstr` arguments of a meta-constraint: any constraints whose tests are as the language promises.
import { and, iff, implies, not } from '../formula/boolean.js';
import { freshVariable, symbol, type Expr } from '../formula/expr.js';
import type { Theory } from '../formula/theory.js';
import { inStoreName, type Reference, type Variables } from './variables.js';

/** A variable, or any other argument as a label for its form and the integers that fill it in. */
export interface Argument extends Reference {
  readonly isVariable: boolean;
}

export interface Call {
  readonly constraint: Reference;
  readonly args: readonly Argument[];
}

/** The label of an argument that is one finite integer. */
const FINITE_INTEGER = ':int1';

export type Test = 'entails' | 'admits' | 'decided';

function callName({ constraint, args }: Call): string {
  return `${constraint.name}(${args.map(({ name }) => name)})`;
}

function testOf(test: Test, call: Call, store: number): Expr {
  const indices = [call.constraint, ...call.args].flatMap((reference) => reference.indices);
  return symbol(inStoreName(`${test}.${callName(call)}`, store), 'Bool', indices);
}

function generalised<T extends Reference>(reference: T): T {
  return { ...reference, indices: reference.indices.map(freshVariable) };
}

export class Constraints {
  private readonly calls = new Map<string, { call: Call; stores: Set<number> }>();
  /** For each form of argument list that a constraint was solved with, how many integers it takes. */
  private readonly forms = new Map<string, number>();
  private readonly opposites = new Map<string, readonly [Reference, Reference]>();

  constructor(
    private readonly theory: Theory,
    private readonly variables: Variables,
  ) {}

  test(test: Test, call: Call, store: number): Expr {
    const name = callName(call);
    if (!this.calls.has(name)) this.calls.set(name, { call, stores: new Set() });
    this.calls.get(name)!.stores.add(store);
    return testOf(test, call, store);
  }

  /** Whether a constraint is solved depends on values alone, be they those of variables or integers in their place. */
  solves({ constraint, args }: Call): Expr {
    const form = args.map(({ isVariable, name }) => (isVariable ? FINITE_INTEGER : name)).join();
    const values = args.flatMap((arg) => (arg.isVariable ? [this.variables.solution(arg)] : arg.indices));
    this.forms.set(form, values.length);
    return solvesAt(constraint, form, values);
  }

  opposite(left: Reference, right: Reference): Expr {
    this.opposites.set(`${left.name} ${right.name}`, [left, right]);
    return oppositeOf(left, right);
  }

  /** Call it once everything is encoded, and before the variables are described. */
  describe(): void {
    for (const { call, stores } of this.calls.values()) {
      const general = { constraint: generalised(call.constraint), args: call.args.map(generalised) };
      this.describeTests(
        general,
        [...stores].sort((left, right) => left - right),
      );
    }
    for (const pair of this.opposites.values()) {
      const [left, right] = pair.map(generalised);
      const opposite = oppositeOf(left, right);
      for (const [form, arity] of this.forms) {
        const values = Array.from({ length: arity }, freshVariable);
        const [first, second] = [solvesAt(left, form, values), solvesAt(right, form, values)];
        this.theory.assume(implies(opposite, iff(first, not(second))), [opposite, first], [opposite, second]);
      }
    }
  }

  private describeTests(call: Call, stores: number[]): void {
    const [entails, admits, decided] = (['entails', 'admits', 'decided'] as const).map((test) =>
      stores.map((store) => testOf(test, call, store)),
    );
    const solves = this.solves(call);
    const chain = [...entails, solves, ...admits.toReversed()];
    const facts = chain.slice(1).map((weaker, at) => implies(chain[at], weaker));
    // That its arguments are fixed does not follow: a `check` does not wait for one that the checker ignores.
    decided.forEach((isDecided, at) => {
      facts.push(implies(isDecided, and(iff(entails[at], admits[at]), ...decided.slice(at + 1))));
    });
    this.theory.assume(and(...facts), ...[...entails, ...admits, ...decided].map((test) => [test]));
  }
}

function solvesAt(constraint: Reference, form: string, values: readonly Expr[]): Expr {
  return symbol(`solves.${constraint.name}(${form})`, 'Bool', [...constraint.indices, ...values]);
}

function oppositeOf(left: Reference, right: Reference): Expr {
  return symbol(`opposite.${left.name}.${right.name}`, 'Bool', [...left.indices, ...right.indices]);
}
