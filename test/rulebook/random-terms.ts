// Random terms over a small vocabulary, so that their parts bear on each other, and stores to read them in.
import { parseTerm } from '../../src/elaborate/rules.js';
import { bound, pattern } from '../../src/ir/term.js';
import { mapBottomUp, subterms } from '../../src/ir/traverse.js';
import { fill } from '../../src/rewrite/bindings.js';
import { Undefined } from '../../src/semantics/errors.js';
import { Evaluator } from '../../src/semantics/evaluate.js';
import { IntSet } from '../../src/semantics/int-set.js';
import { SampleConstraint, Variable } from '../../src/semantics/store.js';

const PARAMETERS = 'int m, int n, bool flag, set chosen, vint Y, vint Z, vint[] A, int[] w, cstr C, cstr D';
const HOLES = 'int a, int b, int c, bool p, bool q, bool r, set s, set t, vint X, int e(int), bool f(int), set g(int)';

/** Shapes, separated by `|`, in which the names of `HOLES` stand for further random terms. */
export function written(texts) {
  const isHole = ({ op, name }) => op === 'param' && new RegExp(` ${name}\\b`).test(HOLES);
  const withHoles = (term) => mapBottomUp(term, (part) => (isHole(part) ? pattern(part.name, part.type) : part));
  return texts.split('|').map((text) => withHoles(parseTerm(text, `${PARAMETERS}, ${HOLES}`, 'param')));
}

const LEAVES = written(`
  m | n | m | n | 0 | 1 | 2 | -1 | val(Y) | flag | m <= n | m = n | chosen | rng(A) | Y | Z | w`);
LEAVES.push(written('check(C(Y))')[0].args[0]);

/** What the mechanisms reason about. */
export const LINEAR_SHAPES = written(`
  a + b | a - b | 2 * a | -3 * a | a * b | b2i(p) | abs(a) | min(a, b) | max(a, b) | if p then a else b | w[a]
  | floordiv(a, b) | ceildiv(a, b) | min(X) | max(X) | val(X) | A[a] | card(rng(A)) | sum(i in s)(e(i))
  | a <= b | a < b | a = b | a != b | a <= b | a = b | p and q | p and q and r | p or q | not p
  | a memberOf s | ground(X) | and(i in s)(f(i)) | or(i in s)(f(i)) | p and or(i in s)(f(i) and q)
  | and(i in rng(A))(f(i)) and p | opposite(C, D) and (check(D(Y)) or p) | check(C(Y)) | p or opposite(C, D)
  | (0 < b and a <= floordiv(c, b)) | (b < 0 and a <= ceildiv(c, b)) | (b < 0 and floordiv(c, b) < a)
  | (b <= 0 or ceildiv(c, b) <= a) | (ground(X) and a memberOf dom(X) and p)
  | sol(X) | min(at(1, X)) | max(at(1, X)) | sol(X) memberOf dom(at(1, X))
  | dom(X) | a .. b | {a} | {a, b} | s minus t | s inter t | s union t | {i in s : f(i)}`);

export const OTHER_SHAPES = written(`
  inf | sup | a / b | a mod b | min(s) | max(s) | card(s) | min(i in s)(e(i)) | max(i in s)(e(i)) | -a
  | p = q | p != q | p implies q | s subseteq t | s = t | finite(a) | finite(s) | a >= b
  | univ | emptyset | s + t | s - t | -s | union(i in s)(g(i)) | sum(i in s)(g(i)) | if p then s else t`);

/** One of the shapes, with random terms in its holes, under `binders` enclosing binders. */
export function randomInstance(random, shape, shapes, depth, binders = 0) {
  const holes = subterms(shape).filter(({ op }) => op === 'pattern');
  const term = ({ type, args }) => randomTerm(random, type, shapes, depth - 1, binders + args.length);
  return fill(shape, new Map(holes.map((hole) => [hole.name, term(hole)])));
}

export function randomTerm(random, type, shapes, depth, binders = 0) {
  const fitting = shapes.filter((shape) => shape.type === type);
  if (type === 'instr' || (fitting.length > 0 && depth > 0 && random.chance(type === 'bool' ? 0.95 : 0.55))) {
    return randomInstance(random, random.pick(fitting), shapes, depth, binders);
  }
  if (type === 'int' && binders > 0 && random.chance(0.5)) return bound(random.between(0, binders - 1));
  return random.pick(LEAVES.filter((leaf) => leaf.type === type));
}

export function randomStore(random) {
  const int = () => BigInt(random.between(-2, 3));
  const list = (least, entry) => Array.from({ length: random.between(least, 3) }, (_, position) => entry(position));
  const allowed = IntSet.of(list(0, int));
  const values = {
    m: int(),
    n: int(),
    flag: random.chance(0.5),
    chosen: IntSet.of(list(0, int)),
    Y: new Variable(0),
    Z: new Variable(1),
    A: list(0, (position) => new Variable(2 + position)),
    w: list(0, int),
    C: new SampleConstraint(allowed),
    D: new SampleConstraint(random.chance(0.6) ? allowed.complement() : IntSet.of(list(0, int))),
  };
  const domains = Array.from({ length: 5 }, () => IntSet.of(random.chance(0.5) ? [int()] : list(1, int)));
  const solution = domains.map((domain) => IntSet.of([random.pick([...domain.values()])]));
  const stronger = domains.map((domain, id) => solution[id].union(domain.inter(IntSet.of(list(0, int)))));
  return { values: new Map(Object.entries(values)), domains, setting: { solution, stores: new Map([[1, stronger]]) } };
}

/** Gives some value to what the language leaves undefined, as the prover's logic does. */
class TotalEvaluator extends Evaluator {
  value(term) {
    try {
      return super.value(term);
    } catch (error) {
      if (!(error instanceof Undefined)) throw error;
      if (term.op === 'index') return term.type === 'vint' ? new Variable(0) : 5n;
      const largest = ({ id }) => IntSet.of([this.domains[id].max]);
      if (term.op === 'val') return largest(this.value(term.args[0])).max;
      if (term.op === 'holds') return this.applied(term.args[0]).isSatisfiable(largest);
      if (!['div', 'mod', 'floordiv', 'ceildiv'].includes(term.op)) throw error;
      // An operand that stays undefined throws again.
      term.args.forEach((arg) => this.value(arg));
      return 7n;
    }
  }
}

/** The term's value as text, or nothing where it misuses an infinity. */
export function totalValue(term, store) {
  try {
    return String(new TotalEvaluator(store, store.setting).value(term));
  } catch (error) {
    if (error instanceof Undefined) return undefined;
    throw error;
  }
}
