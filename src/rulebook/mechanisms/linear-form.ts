import { isFinite } from '../../ir/finiteness.js';
import { make, num, type Term } from '../../ir/term.js';
import { canonical, chain, operandsOf } from '../../rewrite/chains.js';
import { ceilDivide } from '../../semantics/integers.js';

/** A constant plus multiples of atoms, which are finite integer terms that are not sums. No multiple is zero. */
export class LinearForm {
  constructor(
    readonly constant: bigint,
    readonly multiples: ReadonlyMap<Term, bigint> = new Map(),
  ) {}

  static ofAtom(atom: Term): LinearForm {
    return new LinearForm(0n, new Map([[atom, 1n]]));
  }

  get isConstant(): boolean {
    return this.multiples.size === 0;
  }

  /** The greatest common divisor of the multiples; 1 if there are none. */
  get divisor(): bigint {
    let divisor = 0n;
    for (let other of this.multiples.values()) {
      while (other !== 0n) [divisor, other] = [other, divisor % other];
    }
    return divisor < 0n ? -divisor : divisor || 1n;
  }

  /** `this + factor * other`. */
  plus(other: LinearForm, factor = 1n): LinearForm {
    const multiples = new Map(this.multiples);
    for (const [atom, multiple] of other.multiples) {
      const total = (multiples.get(atom) ?? 0n) + factor * multiple;
      if (total === 0n) multiples.delete(atom);
      else multiples.set(atom, total);
    }
    return new LinearForm(this.constant + factor * other.constant, multiples);
  }

  offset(by: bigint): LinearForm {
    return new LinearForm(this.constant + by, this.multiples);
  }

  times(factor: bigint): LinearForm {
    return new LinearForm(0n).plus(this, factor);
  }

  /** Divided by `divisor`, with the constant rounded up: it is at most zero exactly when this form is. */
  reduced(): LinearForm {
    const { divisor } = this;
    if (divisor === 1n) return this;
    const multiples = new Map([...this.multiples].map(([atom, multiple]) => [atom, multiple / divisor]));
    return new LinearForm(ceilDivide(this.constant, divisor), multiples);
  }

  toTerm(): Term {
    const summands = [...this.multiples].map(([atom, multiple]) => {
      if (multiple === 1n) return atom;
      return multiple === -1n ? make('neg', atom) : chain('mul', [num(multiple), atom]);
    });
    if (this.constant !== 0n || summands.length === 0) summands.push(num(this.constant));
    return chain('add', summands);
  }
}

const forms = new WeakMap<Term, LinearForm>();

/** The term must be finite by its form. */
export function linearForm(term: Term): LinearForm {
  let form = forms.get(term);
  if (!form) {
    form = compute(term);
    forms.set(term, form);
  }
  return form;
}

function compute(term: Term): LinearForm {
  const [first, second] = term.args;
  if (term.op === 'num') return new LinearForm(term.value);
  if (term.op === 'neg') return linearForm(first).times(-1n);
  if (term.op === 'add') return linearForm(first).plus(linearForm(second));
  if (term.op === 'sub') return linearForm(first).plus(linearForm(second), -1n);
  if (term.op === 'mul' && operandsOf(term).every(isFinite)) return product(operandsOf(term).map(linearForm));
  return LinearForm.ofAtom(canonical(term));
}

/** Numerals and signs come out of a product. What remains is an atom, unless it is a single factor. */
function product(factors: readonly LinearForm[]): LinearForm {
  let scale = 1n;
  const remaining: Term[] = [];
  for (const factor of factors) {
    if (factor.isConstant) {
      scale *= factor.constant;
    } else if (factor.constant === 0n && factor.multiples.size === 1) {
      const [[atom, multiple]] = factor.multiples;
      scale *= multiple;
      remaining.push(atom);
    } else {
      remaining.push(factor.toTerm());
    }
  }
  if (remaining.length === 0) return new LinearForm(scale);
  return (remaining.length === 1 ? linearForm(remaining[0]) : LinearForm.ofAtom(chain('mul', remaining))).times(scale);
}

const differences = new WeakMap<Term, LinearForm>();

/** A comparison's left side less its right, if both are finite by their form. */
export function difference(comparison: Term): LinearForm | undefined {
  let form = differences.get(comparison);
  if (!form && comparison.args.every(isFinite)) {
    const [left, right] = comparison.args.map(linearForm);
    form = left.plus(right, -1n);
    differences.set(comparison, form);
  }
  return form;
}
