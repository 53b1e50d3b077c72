// Reads formulas in one store. The stores are tiny, so a window of integers stands for all of them.
import { ceilDivide, floorDivide } from '../../src/semantics/integers.js';

export const WINDOW = Array.from({ length: 17 }, (_, at) => BigInt(at - 7));

const total = (values) => values.reduce((sum, value) => sum + value, 0n);

const BUILTINS = {
  true: () => true,
  false: () => false,
  not: (value) => !value,
  iff: (left, right) => left === right,
  '=': (left, right) => left === right,
  '<=': (left, right) => left <= right,
  '+': (...values) => total(values),
  '*': (...values) => values.reduce((product, value) => product * value),
  div: floorDivide,
};

const QUOTIENTS = { down: floorDivide, up: ceilDivide, inward: (dividend, divisor) => dividend / divisor };

export class Model {
  /** `aggregates` gives the sums their meaning. */
  constructor(store, aggregates) {
    Object.assign(this, { store, aggregates });
  }

  /** The formula, for all values of its free variables in the window. */
  holds(formula, values = new Map()) {
    const open = formula.free.find((variable) => !values.has(variable));
    if (!open) return this.value(formula, values);
    return WINDOW.every((value) => this.holds(formula, new Map(values).set(open, value)));
  }

  value(expr, values = new Map()) {
    const value = (arg) => this.value(arg, values);
    const [first, second, third] = expr.args;
    if (expr.kind === 'number') return expr.value;
    if (expr.kind === 'variable') return values.get(expr);
    if (expr.kind === 'scale') return expr.value * value(first);
    if (expr.kind === 'symbol') return this.apply(expr.head, expr.args.map(value));
    if (expr.kind === 'forall') return WINDOW.every((index) => this.value(second, new Map(values).set(first, index)));
    if (expr.head === 'and') return expr.args.every(value);
    if (expr.head === 'or') return expr.args.some(value);
    return expr.head === 'ite' ? value(value(first) ? second : third) : BUILTINS[expr.head](...expr.args.map(value));
  }

  /** The indices that the sum counts, each as values of its variables. */
  counted({ index, guard }, values = new Map()) {
    return WINDOW.map((at) => new Map(values).set(index, at)).filter((inner) => this.value(guard, inner));
  }

  apply(head, args) {
    const sum = this.aggregates?.sums.find((candidate) => candidate.total.head === head);
    if (sum) {
      const values = new Map(sum.total.args.map((variable, at) => [variable, args[at]]));
      return total(this.counted(sum, values).map((inner) => this.value(sum.body, inner)));
    }
    const [kind, name] = head.split('.');
    if (kind === 'times') return args[0] * args[1];
    if (kind === 'round') return args[1] === 0n ? 0n : QUOTIENTS[name](...args);
    const whole = this.store.values.get(name);
    if (kind === 'length') return BigInt(whole.length);
    const entry = Array.isArray(whole) ? whole[Number(args[0])] : whole;
    if (kind === 'int') return entry ?? 0n;
    if (kind === 'set') return entry.has(args.at(-1));
    const domain = (kind === 'sol' ? this.store.setting.solution : this.store.domains)[entry?.id ?? 0];
    return kind === 'dom' ? domain.has(args.at(-1)) : domain[kind === 'max' ? 'max' : 'min'];
  }
}
